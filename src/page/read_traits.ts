import { matchesOf } from "../support/matches.ts";
import type { Label, Traits } from "./page.ts";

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
/** What makes parentheses traits, and not the start of the description. */
const TRAIT_WORD =
  /\b(?:requi\w+|optio\w+l|read[- ]?only|output|computed|deprecated|sensitive|forces?|defaults?|conflicts|removed|available|beta|alpha|preview|experimental|string|number|integer|int|bool(?:ean)?|list|set|map|block|attributes|object|dynamic|tuple|variadic)\b/i;
const TRAIT = /[^,;\s*_][^,;]*/g;
const MAX_TRAITS_LENGTH = 600;

/** Reads the traits that start at `from` in a paragraph at `offset`. Returns where the description starts. */
export function readTraits(text: string, from: number, offset: number, traits: Traits): number {
  let at = from;
  while (true) {
    OPENER.lastIndex = at;
    if (!OPENER.test(text)) break;
    const open = OPENER.lastIndex - 1;
    const close = closingBracket(text, open);
    if (close < 0 || (text[open] === "[" && /[([]/.test(text[close + 1] ?? ""))) break;
    const inside = text.slice(open + 1, close);
    if (!TRAIT_WORD.test(inside)) break;
    traits.span ??= { start: offset + open, end: offset + close + 1 };
    addTraits(inside, offset + open + 1, traits);
    const isEmphasized = text[open - 1] === "*" || text[open - 1] === "_";
    for (at = close + 1; isEmphasized && (text[at] === "*" || text[at] === "_");) at++;
  }
  if (at > from) return at;
  BARE_LABEL.lastIndex = at;
  const bare = BARE_LABEL.exec(text);
  if (!bare) return at;
  addTraits(bare[2], offset + at + bare[1].length, traits);
  return BARE_LABEL.lastIndex;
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
