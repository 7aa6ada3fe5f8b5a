import { matchesOf } from "../support/matches.ts";
import { nearest } from "../support/nearest.ts";
import type { Entry, Label, Traits } from "./page.ts";
import { statedType } from "./phrases/stated_type.ts";

const LABEL_WORD = /^(?:required|optional|read[- ]?only|output(?: only)?|computed)\b/i;
const CONDITION =
  /\b(?:if|when|unless|only|except|for|otherwise|either|one of|with|without|depend\w*|conditional\w*)\b/i;
/** After a label, these go on to say something else. */
const ASIDE = /^(?:\.|:|\s+[-–—]|\s*\(?\s*(?:forces?|default|deprecated|sensitive))/i;
const TYPE_ALONE =
  /^ +(?:(?:list|set|map)s? of )*(?:string|number|int(?:eger)?|float|bool(?:ean)?|list|set|map|block|object)s?$/i;
const OPENER = /[\s*_]{0,40}[([]/y;
/** A label with no parentheses, as in `Required. The name.` */
const BARE_LABEL = /(\*\*|_|)(Required|Optional)(?:\1[.:,]|[.:]\1|\1 +[-–](?= ))\s*/y;
/** The same as a sentence's first word, in `required, the name.` */
const FIRST_WORD_LABEL = /()(required|optional)[,;] +(?!(?:if|when|unless|only|except|but|for|with|without)\b)/y;
/** A label that has lost a parenthesis, or has the wide ones of another script. */
const UNPAIRED_LABEL = /([(（]?)(Required|Optional)(?:[)）]|(?<=\(\w+)[.,]? (?=[A-Z]))\s*/y;
/** As in "`cpu` `(int: 0)` - Text". The type may be a link, which breaks the code in two. */
const TRAITS_AS_CODE = /( ?`[(<])((?:[^`\n]|`\[[^\]\n]{1,80}\]\([^()\s]{1,200}\)`){1,200})[)>]`(\s*[-–—:])?/y;
/** A type, and after it a label or a default. */
const TYPE_AND_VALUE = /^([^:,]{1,200}): ?(<?)(.+?)>?$/;
const FIRST_WORD = /^[OoRr][a-z]{5,9}(?=,|$)/;
/** What makes parentheses traits, and not the start of the description. */
const TRAIT_WORD =
  /\b(?:requi\w+|optio\w+l|read[- ]?only|output|computed|deprecated|sensitive|forces?|defaults?|conflicts|removed|available|beta|alpha|preview|experimental|string|number|integer|int|bool(?:ean)?|list|set|map|block|attributes|object|dynamic|tuple|variadic)\b/i;
const TRAIT = /[^,;\s*_][^,;]*/g;
const MAX_TRAITS_LENGTH = 600;

/** Traits, and where to note how they are written. */
type Marked = Traits & Pick<Entry, "markup">;

/** Reads the traits that start at `from` in a paragraph at `offset`. Returns where the description starts. */
export function readTraits(text: string, from: number, offset: number, traits: Marked): number {
  let at = from;
  while (true) {
    const start = OPENER.lastIndex = at;
    if (!OPENER.test(text)) break;
    const open = OPENER.lastIndex - 1;
    const close = closingBracket(text, open);
    if (close < 0 || (text[open] === "[" && /[([]/.test(text[close + 1] ?? ""))) break;
    const inside = text.slice(open + 1, close);
    const isMisspelt = !traits.labelText && addMisspeltLabel(inside, offset + open + 1, traits);
    if (!isMisspelt && !TRAIT_WORD.test(inside)) break;
    traits.span ??= { start: offset + open, end: offset + close + 1 };
    if (!isMisspelt && !addTypeAndLabel(inside, offset + open + 1, traits)) {
      addTraits(inside, offset + open + 1, traits);
    }
    const isEmphasized = text[open - 1] === "*" || text[open - 1] === "_";
    for (at = close + 1; isEmphasized && (text[at] === "*" || text[at] === "_");) at++;
    const opening = text.slice(start, open + 1);
    noteBrackets(traits, opening.trimStart(), inside, text.slice(close, at), opening);
  }
  if (at > from) return at;
  for (const pattern of [BARE_LABEL, FIRST_WORD_LABEL, UNPAIRED_LABEL]) {
    pattern.lastIndex = at;
    const bare = pattern.exec(text);
    if (!bare) continue;
    addTraits(bare[2], offset + at + bare[1].length, traits);
    traits.hasOddTraits ||= pattern !== BARE_LABEL;
    if (pattern !== UNPAIRED_LABEL) {
      noteBrackets(traits, bare[1], bare[2], bare[0].slice(bare[1].length + bare[2].length));
    }
    return pattern.lastIndex;
  }
  return at;
}

/** The same for traits that are set as code. There a default in the label's place says Optional. */
export function readTraitsAsCode(text: string, from: number, offset: number, traits: Marked): number {
  TRAITS_AS_CODE.lastIndex = from;
  const [whole, opener, inside, separator] = TRAITS_AS_CODE.exec(text) ?? [];
  if (whole === undefined || !(separator || TRAIT_WORD.test(inside) || statedType(inside))) return from;
  const start = offset + from + opener.length;
  traits.hasOddTraits = true;
  noteBrackets(traits, opener.trimStart(), inside, whole.slice(opener.length + inside.length), opener);
  if (addTypeAndLabel(inside, start, traits)) return from + whole.length;
  const [, type, angle, value] = TYPE_AND_VALUE.exec(inside) ?? [];
  addTraits(type ?? inside, start, traits);
  if (type && !angle && !traits.labelText && !LABEL_WORD.test(value)) {
    setLabel("Optional", value, start + inside.lastIndexOf(value), traits);
  }
  return from + whole.length;
}

/** Only the first are noted. What `opening` has before `open` still belongs to the separator. */
function noteBrackets({ markup }: Marked, open: string, inside: string, close: string, opening = open): void {
  if (markup.brackets) return;
  markup.separator += opening.slice(0, -open.length || undefined);
  markup.brackets = { open, inside, close };
}

/** Takes `string: <required>`, and says whether the text was of that form. */
function addTypeAndLabel(inside: string, offset: number, traits: Traits): boolean {
  const [, type, angle, word] = inside.includes(":") && TYPE_AND_VALUE.exec(inside) || [];
  const label = word && (angle || statedType(type)) ? labelSuggestedBy(word) : undefined;
  if (!label) return false;
  traits.others.push(type);
  setLabel(label, word, offset + inside.lastIndexOf(word), traits);
  return true;
}

/** Takes traits that open with a label that has a typo in it, and says whether they did. */
function addMisspeltLabel(inside: string, offset: number, traits: Traits): boolean {
  const word = LABEL_WORD.test(inside) ? undefined : FIRST_WORD.exec(inside)?.[0];
  const label = word && labelSuggestedBy(word);
  if (!label) return false;
  setLabel(label, word, offset, traits);
  traits.isLabelMisspelt = true;
  addTraits(inside.slice(word.length), offset + word.length, traits);
  return true;
}

function setLabel(label: Label, text: string, start: number, traits: Traits): void {
  traits.label = label;
  traits.labelText = { text, start, end: start + text.length };
  traits.hasOddTraits = true;
}

function labelSuggestedBy(word: string): Label | undefined {
  const suggestion = nearest(word, ["required", "optional"]);
  return suggestion === undefined ? undefined : labelOf(suggestion);
}

/** The label that a word stands for. */
export function labelOf(word: string): Label {
  return /^req/i.test(word) ? "Required" : /^opt/i.test(word) ? "Optional" : "Read-Only";
}

function closingBracket(text: string, open: number): number {
  const opener = text[open];
  const closer = opener === "(" ? ")" : "]";
  const limit = Math.min(text.length, open + MAX_TRAITS_LENGTH);
  for (let at = open, depth = 0; at < limit; at++) {
    if (text[at] === opener) depth++;
    else if (text[at] === closer && --depth === 0) return at;
  }
  return -1;
}

function addTraits(inside: string, offset: number, traits: Traits): void {
  for (const part of matchesOf(inside, TRAIT)) {
    const trait = part[0].replace(/[\s*_]+$/, "");
    const word = LABEL_WORD.exec(trait)?.[0];
    const start = offset + part.index;
    if (word && !traits.labelText) {
      const rest = trait.slice(word.length).replace(/^[*_]+/, "");
      traits.labelText = { text: word, start, end: start + word.length };
      traits.isLabelTyped = TYPE_ALONE.test(rest);
      traits.label = rest === "" || traits.isLabelTyped || (ASIDE.test(rest) && !CONDITION.test(rest))
        ? labelOf(word)
        : undefined;
      if (rest) traits.others.push(rest);
      continue;
    }
    traits.others.push(trait);
    if (word && traits.label === "Read-Only" && word === trait) {
      // `Computed, Optional` is Optional, as the other order is.
      traits.label = labelOf(word);
      traits.labelText = { text: word, start, end: start + word.length };
    } else if (/\b(?:required|optional)\b/i.test(trait) && !traits.labelText) {
      traits.labelText = { text: trait, start, end: start + trait.length };
    } else if (/\b(?:required|optional)\b/i.test(trait) || (traits.label === "Required" && CONDITION.test(trait))) {
      traits.label = undefined;
    }
  }
}
