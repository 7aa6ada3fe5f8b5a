import type { Entry, Passage } from "./page.ts";
import { isNumberedName, readNumberedRange } from "./numbered_names.ts";
import { readTraits, readTraitsAsCode } from "./read_traits.ts";

/** Most entries open so: one name, a plain label or none, and then a word that can only start the description. */
const PLAIN_OPENING = /^`[a-z][a-z\d_]*` - (?:\((?:Required|Optional)\) |(?!Required|Optional))[A-Za-z`]/;
/** Nearly all the others open so. */
const USUAL_HEAD = /^`([a-z][a-z\d_]*)` -(?: +|\n\s*|$)/;
/** A name that has lost one of its backticks. */
const HALF_QUOTED_HEAD = /^(?:`([a-z][a-z\d_]*)|([a-z][a-z\d_]*)`) - /;
const ANCHORS = /(?:<a\s[^<>]{0,200}>\s*(?:<\/a>\s*)?)*/y;
/** A name in backticks, in bold or bare, maybe as the text of a link. */
const NAME =
  /\[?(?:(\*\*|__|\*|)`+ ?([^`\n]{1,200}?) ?`+\1|(\*\*|__)([\w.\\-]{1,100}?):?\3|([a-zA-Z](?:[\w.]|\\_){0,100}))(?:\]\([^()\s]{0,300}\))?(?:<\/a>)?/y;
const BETWEEN_NAMES = /(?: ?[,/&|]\s{0,40}(?:(?:and|or)\s{1,40})?|\s{1,40}(?:and|or)\s{1,40})(?=\**`)/y;
const SEPARATOR = /\s{0,40}(?:--?|[–—:=]|&[mn]dash;)\s*/y;
/** As in "`name`: - Text". A dash before a digit is a sign. */
const SECOND_SEPARATOR = /[-–—:](?:\s+|(?=\())/y;
const PATH = /^[a-zA-Z_][\w-]*(?:\.(?:[\w-]+|[*#%]|<\w+>)|\.?\[[\w*"#]*\])*$/;
export const SNAKE_CASE = /^[a-z][a-z\d_]*$/;
const NO_PARENTS: readonly string[] = [];

/** The entries that a paragraph opens with: one for each name, none where it opens with something else. */
export function readEntries(paragraph: Passage, item: Passage, form: Entry["form"]): Entry[] {
  const { text, start: offset } = paragraph;
  if (PLAIN_OPENING.test(text)) return [readPlainEntry(paragraph, item, form)];
  const head = readHead(text);
  if (!head) return [];
  const entry = newEntry(offset + head.start, offset + head.nameEnd, item, form, paragraph);
  entry.isWellFormed = form === "item" && head.isCode && /^ -(?:\s|$)/.test(text.slice(head.nameEnd, head.nameEnd + 3));
  SECOND_SEPARATOR.lastIndex = head.end;
  entry.hasOddTraits = head.end > head.nameEnd && SECOND_SEPARATOR.test(text);
  const from = entry.hasOddTraits ? SECOND_SEPARATOR.lastIndex : head.end;
  entry.markup.quote = head.quote;
  entry.markup.separator = text.slice(head.nameEnd, from);
  const afterCode = readTraitsAsCode(text, from, offset, entry);
  entry.isTypeAsCode = afterCode > from;
  let at = readTraits(text, entry.isTypeAsCode ? skipSeparator(text, afterCode) : from, offset, entry);
  const [hasTraits, traitsEnd] = [at > from, at];
  if (hasTraits) at = skipSeparator(text, at);
  if (head.isBare && !entry.labelText && !text.startsWith(" - ", head.nameEnd)) return [];
  while (at < text.length && text.charCodeAt(at) <= 32) at++;
  if (hasTraits) entry.markup.tail = text.slice(traitsEnd, at);
  else entry.markup.separator = text.slice(head.nameEnd, at);
  entry.description = { text: text.slice(at), start: offset + at, end: paragraph.end };
  if (head.names.length > 1 && /^\W*\w+(?:\/\w+)+\W*$/.test(text.slice(head.start, head.nameEnd))) {
    entry.slashed = head.names;
  }
  // Of alternatives, one is required and none in particular.
  if (head.names.length > 1 && entry.label === "Required" && /\bor\b|[/|]/.test(text.slice(head.start, head.nameEnd))) {
    entry.label = undefined;
  }
  const isSetOff = head.isCode ? head.end > head.nameEnd : text.startsWith(" - ", head.nameEnd);
  const looksLikeEntry = !head.isBare && (isSetOff || hasTraits);
  const entries: Entry[] = [];
  for (const written of head.names) {
    const isFirst = entries.length === 0;
    const named = isFirst ? entry : { ...entry };
    const { name, parents, isCount } = readName(written);
    const isFieldName = SNAKE_CASE.test(name);
    named.name = name;
    named.parents = parents;
    named.isExtra = !isFirst || isCount;
    named.isCertain = entry.labelText !== undefined || (looksLikeEntry && isFieldName);
    named.isPlausible = !head.isBare && isFieldName && entry.description.text !== "";
    entries.push(named);
  }
  return entries;
}

/** The general path gives the same, and makes a whole run 3% longer. */
function readPlainEntry({ text, start, end }: Passage, item: Passage, form: Entry["form"]): Entry {
  const nameEnd = text.indexOf("`", 1) + 1;
  const open = nameEnd + " - ".length;
  const label = text[open] !== "(" ? undefined : text[open + 1] === "R" ? "Required" : "Optional";
  const from = label ? open + label.length + "() ".length : open;
  const entry = newEntry(start, start + nameEnd, item, form, { text: text.slice(from), start: start + from, end });
  entry.name = text.slice(1, nameEnd - 1);
  entry.isCertain = entry.isPlausible = true;
  entry.isWellFormed = form === "item";
  if (label) {
    const labelStart = start + open + 1;
    entry.label = label;
    entry.markup.brackets = { open: "(", inside: label, close: ")" };
    entry.markup.tail = " ";
    entry.labelText = { text: label, start: labelStart, end: labelStart + label.length };
    entry.span = { start: labelStart - 1, end: entry.labelText.end + 1 };
  }
  return entry;
}

function newEntry(start: number, nameEnd: number, item: Passage, form: Entry["form"], description: Passage): Entry {
  return {
    name: "",
    parents: NO_PARENTS,
    slashed: undefined,
    start,
    nameEnd,
    item,
    form,
    markup: { quote: "`", separator: " - ", brackets: undefined, tail: "" },
    label: undefined,
    labelText: undefined,
    isLabelTyped: false,
    isLabelMisspelt: false,
    hasOddTraits: false,
    others: [],
    span: undefined,
    description,
    isCertain: false,
    isPlausible: false,
    isWellFormed: false,
    isTypeAsCode: false,
    isExtra: false,
    isIndented: false,
    isBarelyIndented: false,
    notes: [],
    children: [],
  };
}

interface Head {
  names: string[];
  quote: string;
  start: number;
  nameEnd: number;
  /** After the separator, if there is one. */
  end: number;
  isCode: boolean;
  isBare: boolean;
}

function readHead(text: string): Head | undefined {
  const range = readNumberedRange(text);
  if (range) {
    const { name, end } = range;
    return {
      names: [name],
      quote: "`",
      start: 0,
      nameEnd: end,
      end: skipSeparator(text, end),
      isCode: true,
      isBare: false,
    };
  }
  const usual = USUAL_HEAD.exec(text);
  if (usual) {
    return {
      names: [usual[1]],
      quote: "`",
      start: 0,
      nameEnd: usual[1].length + 2,
      end: usual[0].length,
      isCode: true,
      isBare: false,
    };
  }
  const half = HALF_QUOTED_HEAD.exec(text);
  if (half) {
    return {
      names: [half[1] ?? half[2]],
      quote: "`",
      start: 0,
      nameEnd: half[0].length - 3,
      end: half[0].length,
      isCode: false,
      isBare: false,
    };
  }
  ANCHORS.lastIndex = 0;
  ANCHORS.test(text);
  const head: Head = {
    names: [],
    quote: "",
    start: ANCHORS.lastIndex,
    nameEnd: 0,
    end: 0,
    isCode: false,
    isBare: false,
  };
  for (NAME.lastIndex = head.start; head.names.length < 50; NAME.lastIndex = BETWEEN_NAMES.lastIndex) {
    const match = NAME.exec(text);
    const names = (match?.[2] ?? match?.[4] ?? match?.[5])?.replaceAll("\\", "").replace(/^\.{3}|\.{3}$|:$/, "").split(
      / ?[/,|] ?/,
    );
    if (!match || !names?.every((name) => PATH.test(name) || isNumberedName(name))) break;
    // A new entry has nothing to link to, and sets its name as code instead.
    if (head.names.length === 0) head.quote = match[0][0] === "[" ? "`" : match[2] ? `${match[1]}\`` : match[3] ?? "";
    head.names.push(...names);
    head.isCode ||= match[2] !== undefined;
    head.isBare ||= match[5] !== undefined;
    BETWEEN_NAMES.lastIndex = head.nameEnd = NAME.lastIndex;
    if (!BETWEEN_NAMES.test(text)) break;
  }
  head.end = skipSeparator(text, head.nameEnd);
  return head.names.length > 0 ? head : undefined;
}

function skipSeparator(text: string, at: number): number {
  SEPARATOR.lastIndex = at;
  return SEPARATOR.test(text) ? SEPARATOR.lastIndex : at;
}

function readName(written: string): Pick<Entry, "name" | "parents"> & { isCount: boolean } {
  if ((!written.includes(".") && !written.includes("[")) || isNumberedName(written)) {
    return { name: written, parents: NO_PARENTS, isCount: false };
  }
  const names = written.replace(/\[[^\]]*\]/g, "").split(".").filter((name) =>
    /^[a-zA-Z_<]/.test(name) && !/^(?:N|<(?:[inN]|index)>)$/.test(name)
  );
  if (names.at(-1)?.startsWith("<")) names.pop();
  return { name: names.pop() ?? written, parents: names, isCount: /\.[#%]$/.test(written) };
}
