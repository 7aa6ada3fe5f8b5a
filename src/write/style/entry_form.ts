import type { Brackets, Entry, Page } from "../../page/page.ts";
import { isArgument } from "../../resolve/compare/schema_labels.ts";
import type { Listed, ResolvedPage } from "../../resolve/resolved_page.ts";
import { memoizeFor } from "../../support/memoize.ts";
import { remembered } from "./sample_pages.ts";
import { commonest, holdsForMost } from "./vote.ts";

/** How an entry is put together, from its name on. A line break in it stands for one with the item's indent. */
export interface EntryForm {
  /** Before the name, and in reverse after it. */
  quote: string;
  separator: string;
  /** The label and the type, with placeholders, between `open` and `close`. Empty where entries have neither. */
  traits: string;
  open: string;
  /** With all that stands before the description. */
  close: string;
  /** Whether the type stands after the description. */
  endsWithType: boolean;
}

/** An entry that shows how its page writes one. */
export interface ModelEntry extends Listed {
  page: Page;
  form: EntryForm;
  isArgument: boolean;
  /** The type, in the page's words. */
  typeWords: string | undefined;
}

export const BUILTIN_ENTRY: EntryForm = {
  quote: "`",
  separator: " - ",
  traits: "«Label»",
  open: "(",
  close: ") ",
  endsWithType: false,
};

const TYPE_WORD =
  "(?:string|number|int(?:eger|32|64)?|float(?:64)?|bool(?:ean)?|dynamic|list|set|map|array|object|block|attribute)s?";
const TYPE = new RegExp(
  `(?:configuration |\\[\\])?\\b${TYPE_WORD}(?:(?: of | |: ?\\[|[(\\[<\\]])${TYPE_WORD}(?:[)>]|\\](?!\\w))?)*`,
  "i",
);
const LAST_TYPE = new RegExp(` \\((${TYPE.source})\\)\\.?$`, "i");
const NO_BRACKETS: Brackets = { open: "", inside: "", close: "" };
const READ_ONLY = /^(?:read[- ]?only|output(?: only)?|computed)$/i;

/** The entries of some pages that a new one could be written like. */
export const modelEntriesOf: (samples: readonly ResolvedPage[]) => ModelEntry[] = memoizeFor((samples) =>
  samples.flatMap(({ page, listed }) => listed.flatMap((one) => toModel(page, one) ?? []))
);

/** The form that most of these entries have, page by page. One with a label wins unless it is rare, since it tells more. */
export const formOf: (models: readonly ModelEntry[]) => EntryForm | undefined = remembered((models) => {
  const labelled = models.filter(({ form }) => hasLabel(form));
  const byPage = Map.groupBy(labelled.length * 3 >= models.length ? labelled : models, ({ page }) => page);
  return usualOf(Array.from(byPage.values(), (own) => usualOf(own.map(({ form }) => form)) ?? []).flat());
});

function usualOf(forms: readonly EntryForm[]): EntryForm | undefined {
  // Forms that differ only in their spaces are one way of writing, and must not split its vote.
  const signsOf = ({ separator, open }: EntryForm): string => separator.replace(/\s/g, "") + open;
  const signs = commonest(forms.map(signsOf));
  return commonest(forms.filter((form) => signsOf(form) === signs));
}

/** Whether most of these entries end with a full stop. */
export const endsWithStop: (models: readonly ModelEntry[]) => boolean = memoizeFor((models) =>
  models.length === 0 || holdsForMost(models, ({ entry }) => entry.description.text.endsWith("."))
);

/** Whether a form has a place for Required or Optional. */
export function hasLabel({ traits }: EntryForm): boolean {
  return /«label»/i.test(traits);
}

/** Whether these entries have their own label even where the title of their group gives it. */
export function repeatsLabel(models: readonly ModelEntry[]): boolean {
  const grouped = models.filter(({ list }) => list.groups.some(({ label }) => label));
  return holdsForMost(grouped, ({ form }) => hasLabel(form));
}

/** The same form with no such place. */
export function withoutLabel(form: EntryForm): EntryForm {
  return { ...form, traits: form.traits.replace(/[,;:] ?<?«label»>?|<?«label»>?[,;]? ?/i, "") };
}

/** The width to which these entries pad their names, where they line up their dashes. */
export function alignedWidth(text: string, entries: readonly Entry[]): number | undefined {
  const paddingOf = ({ nameEnd }: Entry): number =>
    /^ *(?= [-–—:(])/.exec(text.slice(nameEnd, nameEnd + 80))?.[0].length ?? 0;
  const widthOf = (entry: Entry): number => entry.nameEnd - entry.start + paddingOf(entry);
  const width = commonest(entries.map(widthOf));
  const lined = entries.filter((entry) => widthOf(entry) === width);
  return lined.length > 1 && lined.length * 2 > entries.length && lined.some(paddingOf) ? width : undefined;
}

function toModel(page: Page, listed: Listed): ModelEntry | undefined {
  const { entry, list, path, fields: [field] } = listed;
  if (!path || !field || entry.form === "row" || entry.isExtra) return undefined;
  // With no words after it, a head has lost its last space.
  if (entry.description.text === "" && page.style !== "tfplugindocs") return undefined;
  const { quote, separator, brackets: { open, inside, close } = NO_BRACKETS, tail } = entry.markup;
  const parts = inside.split(/(?=[,;])/).flatMap((part) => generalizeTrait(part, entry) ?? []);
  const traits = parts.join("").replace(/^[,;]\s*/, "");
  if (!traits && entry.span) return undefined;
  const lastType = LAST_TYPE.exec(entry.description.text)?.[1];
  return {
    ...listed,
    page,
    isArgument: isArgument(path, field) && list.side === "arguments",
    typeWords: traits.includes("«type»") ? TYPE.exec(inside)?.[0] : lastType,
    form: {
      quote,
      separator: traits ? tidy(separator) : spaced(separator),
      traits,
      open: traits ? open : BUILTIN_ENTRY.open,
      close: traits ? spaced(close + tail) : BUILTIN_ENTRY.close,
      endsWithType: lastType !== undefined && !traits.includes("«type»"),
    },
  };
}

/** A trait with placeholders. Undefined for one that says more than a label or a type, as `ForceNew` does. */
function generalizeTrait(part: string, { label }: Entry): string | undefined {
  if (READ_ONLY.test(part.replace(/^[,;]/, "").trim())) return label === "Read-Only" ? part : undefined;
  const general = part.replace(/\b(?:required|optional)\b/i, (word) => /^[ro]/.test(word) ? "«label»" : "«Label»")
    .replace(TYPE, "«type»")
    // What follows a type and a colon is the field's default.
    .replace(/(?<=«type»):(?! ?<?«).*/, "");
  const isBare = general.includes("«") && !/[a-z\d]/i.test(general.replace(/«\w+»|\btype:/gi, ""));
  return isBare ? general : /^\W*«label»/i.exec(general)?.[0];
}

function tidy(punctuation: string): string {
  return punctuation.replace(/\s*\n\s*/g, "\n").replace(/[ \t]+/g, " ");
}

function spaced(punctuation: string): string {
  return tidy(punctuation).replace(/(?<!\s)$/, " ");
}
