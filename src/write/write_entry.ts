import {
  BUILTIN_ENTRY,
  endsWithStop,
  type EntryForm,
  formOf,
  hasLabel,
  modelEntriesOf,
  type ModelEntry,
  repeatsLabel,
  withoutLabel,
} from "./style/entry_form.ts";
import { type EntrySort, modelsAmong, modelsOfSort } from "./style/entry_sort.ts";
import { nearest } from "./style/sample_pages.ts";
import { fill } from "./style/template.ts";
import { typeWordsFor } from "./style/type_words.ts";
import { MARK } from "../page/mark.ts";
import type { Entry } from "../page/page.ts";
import { isArgument } from "../resolve/compare/schema_labels.ts";
import type { SchemaPath, Side } from "../resolve/field_lists.ts";
import { generatorType } from "../schema/generator_type.ts";
import type { Field } from "../schema/schema.ts";
import { adviceOf } from "./as_text.ts";
import { draftFacts, marksFor } from "./facts/draft_facts.ts";
import type { WriteContext } from "./write_context.ts";

/** Where an entry is to stand. */
export interface Spot {
  side: Side;
  /** Its neighbours, if it has any. */
  peers: readonly Entry[];
  /** Whether the title of its group gives its label. */
  isUnderLabel: boolean;
  /** All that stands before a name on its line. */
  lead: string;
  /** The width to which names are padded there. */
  width?: number;
  /** The path that names are written after, with its dot. */
  namePrefix?: string;
}

/** What an entry says. */
export interface Content {
  path: SchemaPath;
  field: Field;
  /** As Markdown. */
  words: string;
  /** The sentence that leads to the field's own list. */
  pointer?: string;
}

/** A remark in brackets after the last stop needs none of its own. */
const UNSTOPPED_END = /[\w`)]$(?<!\. \([^()]*\))/;
const GENERATED_ENTRY: EntryForm = { ...BUILTIN_ENTRY, separator: " ", traits: "«type»" };

/** Required or Optional, where an entry on this side is to say so. Among the attributes, nothing is. */
export function labelFor(path: SchemaPath, field: Field, side: Side): "Required" | "Optional" | undefined {
  // The SDK makes every root `id` optional, though none can be set.
  if (!path.parent && field.name === "id" && field.computed) return undefined;
  if (side === "attributes" || field.form === "member" || !isArgument(path, field)) return undefined;
  return field.required ? "Required" : "Optional";
}

/** A field's entry from its name on, with the markup, the punctuation and the kinds of trait that its neighbours have. */
export function writeEntry(context: WriteContext, content: Content, spot: Spot): string {
  const { path, field } = content;
  const label = labelFor(path, field, spot.side);
  const models = modelsFor(context, spot, content);
  const form = formFor(context, models, spot.side, spot.isUnderLabel && !repeatsLabel(models) ? undefined : label);
  const type = `${form.traits}${form.endsWithType && "«type»"}`.includes("«type»")
    ? typeFor(context, field, models)
    : "";
  // Inside code or with no brackets, a further trait would not read as one.
  const takesMore = /^[([]$/.test(form.open);
  const deprecated = !field.deprecated ? [] : [context.hasGeneratorShape ? "Deprecated" : "**Deprecated**"];
  const stated = fill(form.traits, { Label: label ?? "", label: label?.toLowerCase() ?? "", type });
  const described = describedWith(context, content, models);
  const facts = spot.side === "arguments"
    ? draftFacts(context, { path, field, words: described }, takesMore && stated !== "" && !context.hasGeneratorShape)
    : { words: described, traits: [] };
  const marks = marksFor(context, field).filter((mark) => !stated.includes(mark));
  const traits = [stated, ...takesMore ? [...marks, ...facts.traits, ...deprecated] : []].filter(Boolean).join(", ");

  const name = `${form.quote}${spot.namePrefix ?? ""}${field.name}${[...form.quote].reverse().join("")}`.padEnd(
    spot.width ?? 0,
  );
  const head = traits ? form.separator + form.open + traits + form.close : plainSeparatorOf(form);
  const words = [
    ...takesMore ? [] : deprecated,
    withPointer(context, facts.words, content.pointer),
    form.endsWithType && `(${type})`,
  ];
  const lineBreak = context.asks("single lines") ? " " : `\n${spot.lead.replace(/\S/g, " ")}`;
  return name + head.replaceAll("\n", lineBreak) + words.filter(Boolean).join(" ");
}

/** The nearest entries of the same sort, argument or not; failing those, the nearest of any. */
function modelsFor(context: WriteContext, { peers, side }: Spot, { path, field }: Content): readonly ModelEntry[] {
  const own = modelEntriesOf(context.models[0]);
  const near = modelsAmong(own, peers);
  function* tiers(): Iterable<readonly ModelEntry[]> {
    yield near;
    for (const samples of context.models) yield modelEntriesOf(samples);
  }
  const those = (sort: EntrySort): readonly ModelEntry[] | undefined =>
    Iterator.from(tiers()).map((models) => modelsOfSort(models, sort)).find(({ length }) => length > 0);
  const ofUse = { isArgument: side === "arguments" && isArgument(path, field), side };
  // Some pages write a block's entry in another way than a value's.
  const alike = { ...ofUse, isBlock: field.form === "block" };
  const isShownHere = modelsOfSort(own, alike).length > 0 || modelsOfSort(own, ofUse).length === 0;
  return (isShownHere ? those(alike) : undefined) ?? those(ofUse) ?? those({ isArgument: ofUse.isArgument }) ??
    those({}) ?? [];
}

function formFor(
  context: WriteContext,
  models: readonly ModelEntry[],
  side: Side,
  label: string | undefined,
): EntryForm {
  if (context.hasGeneratorShape) {
    // A list that is kept by hand may have the generator's groups, and entries of another form.
    const own = (models[0]?.page === context.page && formOf(models)) || GENERATED_ENTRY;
    if (own.traits.startsWith("«type»")) return { ...own, traits: "«type»" };
  }
  if (context.type.kind === "function") return withoutLabel(formOf(models) ?? GENERATED_ENTRY);
  let form = formOf(models) ?? BUILTIN_ENTRY;
  if (context.asks("plain entries")) form = { ...BUILTIN_ENTRY, traits: form.traits, endsWithType: form.endsWithType };
  // A form that was learned from attributes may call its field read-only.
  const isBare = label !== undefined || (side === "attributes" && context.asks("bare attributes"));
  if (models[0]?.isArgument === false && isBare) form = { ...form, traits: form.traits.match(/«type»/)?.[0] ?? "" };
  if (!label) return withoutLabel(form);
  // A reader must learn what is required, even on a page that tells it of nothing else.
  const needsLabel = label === "Required" || context.asks("labels") || !models[0]?.isArgument;
  if (hasLabel(form) || !needsLabel) return form;
  return formOf(models.filter(({ form }) => hasLabel(form))) ??
    { ...form, traits: form.traits ? `«Label», ${form.traits}` : "«Label»" };
}

function plainSeparatorOf({ separator, close }: EntryForm): string {
  return (/\S/.test(separator) ? separator : /[\s:–—-]+$/.exec(close)?.[0] ?? " ").replace(/(?<!\s)$/, " ");
}

function typeFor(
  { models: tiers, hasGeneratorShape }: WriteContext,
  field: Field,
  models: readonly ModelEntry[],
): string {
  const generated = generatorType(field);
  if (hasGeneratorShape) {
    const isMany = field.form === "block" && field.type.kind !== "object";
    const bounds = Object.entries({ Min: field.minItems, Max: field.maxItems }).filter(([, count]) => isMany && count);
    return [generated, ...bounds.map((bound) => bound.join(": ")), ...field.sensitive ? ["Sensitive"] : []].join(", ");
  }
  const isLowerCase = /^[a-z]/.test(models.find(({ typeWords }) => typeWords)?.typeWords ?? "");
  const plain = field.form === "block" ? "Block" : generated;
  return nearest(tiers, (samples) => typeWordsFor(samples, field)) ?? (isLowerCase ? plain.toLowerCase() : plain);
}

function describedWith(
  context: WriteContext,
  { field, words, pointer }: Content,
  models: readonly ModelEntry[],
): string {
  const advice = adviceOf(field, words);
  const isStopped = advice !== "" ||
    (!context.hasGeneratorShape && (pointer !== undefined || (words !== MARK && endsWithStop(models))));
  const described = (context.reword(words) ?? words).replace(UNSTOPPED_END, isStopped ? "$&." : "$&");
  return `${described} ${advice}`.trim();
}

function withPointer({ hasGeneratorShape }: WriteContext, words: string, pointer: string | undefined): string {
  const own = pointer && !hasGeneratorShape ? words.replace(UNSTOPPED_END, "$&.") : words;
  return own && pointer ? `${own} ${pointer.charAt(0).toUpperCase()}${pointer.slice(1)}` : own || (pointer ?? "");
}
