import { SINCE } from "../../generated/releases.ts";
import type { Entry, Label } from "../../page/page.ts";
import {
  givesDefault,
  letsBeLeftOut,
  mayBeLeftOut,
  offersVariable,
  speaksOfNeed,
} from "../../page/phrases/condition.ts";
import { groupOf } from "../../page/phrases/group.ts";
import { runsOn } from "../../page/phrases/runs_on.ts";
import { isConditional } from "../../resolve/compare/entry_statements.ts";
import { hasStaticDefault, isInsideReadOnly, schemaLabel, sharedLabel } from "../../resolve/compare/schema_labels.ts";
import { introOfEntry } from "../../resolve/field_lists.ts";
import { isUnder, type Listed } from "../../resolve/resolved_page.ts";
import { type Field, isConfigurable } from "../../schema/schema.ts";
import type { Edit, Fix } from "../rule.ts";
import { isMisplaced } from "./placement.ts";
import { about, levelOfOdd, type ReferenceContext, remedyAt } from "./reference.ts";

/** Compares each entry's label with the schema and with its section. */
export function checkLabels(reference: ReferenceContext): void {
  for (const listed of reference.listed) {
    const { entry, fields } = listed;
    if (isWrong(reference, listed)) reportWrong(reference, listed);
    else if (!reference.hasHouseStyle || entry.isExtra || fields.length === 0) continue;
    else if (entry.labelText && isUnder("attributes", listed)) {
      if (entry.isTypeAsCode || (reference.options.coverage && isMisplaced(reference, listed))) continue;
      const message = `\`${entry.name}\` stands under the attributes; remove its label "${entry.labelText.text}"`;
      reference.report(
        "label-on-attribute",
        entry.labelText.start,
        message,
        about(listed, removeLabel(listed), levelOfOdd(entry)),
      );
    } else if (!entry.labelText && !listed.label && isUnder("arguments", listed)) reportMissing(reference, listed);
    else if (entry.isLabelMisspelt && isUnder("arguments", listed)) reportMisspelt(reference, listed);
  }
}

/** Adds a trait to an entry: first or last in its parentheses, or in new ones. */
export function addTrait(entry: Entry, trait: string, place: "first" | "last"): Fix | undefined {
  const { span, description } = entry;
  const isNameAlone = !span && description.text === "" && !entry.isWellFormed;
  if (!ownsItsTraits(entry) || isNameAlone || (!span && runsOn(entry))) return undefined;
  if (span && place === "first") return () => [{ start: span.start + 1, end: span.start + 1, text: `${trait}, ` }];
  if (span) return () => [{ start: span.end - 1, end: span.end - 1, text: `, ${trait}` }];
  return () => [{
    start: description.start,
    end: description.start,
    text: description.text ? `(${trait}) ` : ` (${trait})`,
  }];
}

/** Not a table row, not traits set as code, and not an item that names several fields, where an edit would speak for them all. */
function ownsItsTraits({ form, isTypeAsCode, isExtra, item, start, nameEnd }: Entry): boolean {
  return form !== "row" && !isTypeAsCode && !isExtra &&
    !/\s/.test(item.text.slice(start - item.start, nameEnd - item.start));
}

function isWrong({ project }: ReferenceContext, listed: Listed): boolean {
  const { entry, label, fields, path } = listed;
  if (!label || fields.length === 0) return false;
  for (const field of fields) if (!contradicts(listed, label, field)) return false;
  // The SDK makes every root `id` optional, though none can be set.
  if (entry.name === "id" && !path?.parent && label === "Read-Only") return false;
  // The SDK calls an argument required or optional by whether its variable was set when the schema was written.
  const isSettable = label !== "Read-Only" && fields.every(isConfigurable);
  if (isSettable && entry.labelText && offersVariable(entry.description.text, project.provider.prefix)) return false;
  return !isInsideReadOnly(path) && !(label === "Required" && entry.labelText && isConditional(listed));
}

function contradicts(listed: Listed, label: Label, field: Field): boolean {
  const truth = schemaLabel(field);
  if (!truth || truth === label) return false;
  // Validators can require a block, and a provider can fill one in, without the schema showing either.
  if (field.form === "block") return truth === "Required";
  // Among attributes, a label may say whether the value is always there.
  if (
    listed.list.side === "attributes" &&
    (label === "Read-Only" ? field.computed : truth !== "Required" || listed.entry.isLabelTyped)
  ) return false;
  return !(field.computed && /^computed$/i.test(listed.entry.labelText?.text ?? ""));
}

function reportWrong(reference: ReferenceContext, listed: Listed): void {
  const { entry, fields, label } = listed;
  const truth = sharedLabel(fields);
  const labelText = entry.label === label ? entry.labelText : undefined;
  const actual = truth ?? [...new Set(fields.map(schemaLabel))].join(" or ");
  const byHand = truth === "Read-Only" && isUnder("arguments", listed)
    ? "move it to the attributes"
    : labelText
    ? entry.isTypeAsCode ? "say so after its type" : `write "${actual}"`
    : `move it to that group`;
  const remedy = isFiledAsReadOnly(reference, listed)
    ? "give it a description in the schema, since tfplugindocs before 0.19.2 files every `id` that has none there"
    : remedyAt(reference, entry.start, byHand);
  const message = `\`${entry.name}\` is documented as ${label}, but the schema makes it ${actual}; ${remedy}`;

  // A field may be needed in practice though the schema lets it be absent, so only a person may write Optional.
  const canRelabel = truth === "Required" && labelText && ownsItsTraits(entry) && !mayBeLeftOut(entry) &&
    readsRightAs(truth, listed, reference);
  const fix = canRelabel
    ? () => [{ start: labelText.start, end: labelText.end, text: inCaseOf(labelText.text, truth) }]
    : undefined;
  const isGenerated = reference.provenance.listsBy === "generator";
  reference.report("wrong-label", labelText?.start ?? entry.start, message, {
    ...about(listed, fix),
    variant: `${label}/${actual}`,
    level: entry.isLabelTyped ? "warning" : levelOfOdd(entry),
    needsStrict: label === "Required" && !isGenerated && !givesDefault(entry.description.text) &&
      fields.every(hasStaticDefault),
    evidence: { kind: "label", listed, isGenerated },
    merges: entry.hasOddTraits ? [{ code: "missing-label", ...about(listed) }] : undefined,
  });
}

function inCaseOf(written: string, label: Label): string {
  return written === written.toLowerCase() ? label.toLowerCase() : label;
}

/** Another generation with the same release would file it there again. */
function isFiledAsReadOnly({ provenance, project }: ReferenceContext, { entry, label, fields }: Listed): boolean {
  return provenance.listsBy === "generator" && entry.name === "id" && label === "Read-Only" &&
    fields.every(({ description }) => description === "") && (project.generatorRelease() ?? 0) < SINCE.nestedIds;
}

function reportMissing(reference: ReferenceContext, listed: Listed): void {
  const { entry, fields, path } = listed;
  const truth = sharedLabel(fields);
  if (truth === "Read-Only" || isInsideReadOnly(path)) return;
  // A block with no minimum may still be required, and the text may say so in its own words.
  const isSure = truth && (truth === "Required" || fields[0].form !== "block") &&
    !speaksOfNeed(entry) && readsRightAs(truth, listed, reference);
  const message = `\`${entry.name}\` has no label; write ${
    truth ? `"(${truth})"` : '"(Required)" or "(Optional)"'
  } before its description`;
  reference.report(
    "missing-label",
    entry.start,
    message,
    about(listed, isSure ? addTrait(entry, truth, "first") : undefined),
  );
}

function reportMisspelt(reference: ReferenceContext, listed: Listed): void {
  const { name, start, label, labelText } = listed.entry;
  if (!label || !labelText) return;
  const fix = (): Edit[] => [{ start: labelText.start, end: labelText.end, text: label }];
  const message = `the label of \`${name}\` is misspelt; write "${label}" for "${labelText.text}"`;
  reference.report("missing-label", start, message, about(listed, fix));
}

/** A label would belie words that give another. On `block.field`, Required would read as said of the block too. */
function readsRightAs(label: Label, { entry, list, path }: Listed, { type }: ReferenceContext): boolean {
  // A data source often shares its resource's blocks, and nobody sets what it exports.
  const isExported = type.kind === "data_source" && list.side === "attributes";
  if (label === "Required" && (isExported || letsBeLeftOut(entry.description.text))) return false;
  if (list.opener === "dotted") return label !== "Required" || path?.field?.required === true;
  return introOfEntry(list, entry).every(({ text }) => (groupOf(text)?.label ?? label) === label);
}

function removeLabel({ entry, fields }: Listed): Fix | undefined {
  const { span, labelText, description } = entry;
  const isAlone = span && labelText && span.start + 1 === labelText.start && span.end - 1 === labelText.end &&
    entry.others.length === 0;
  if (!isAlone || entry.form !== "item" || description.text === "" || sharedLabel(fields) === "Required") {
    return undefined;
  }
  const between = (start: number, end: number): string =>
    entry.item.text.slice(start - entry.item.start, end - entry.item.start);
  const around = `${between(entry.nameEnd, span.start)}()${between(span.end, description.start)}`;
  // The dash stays, on whichever side of the label it stands.
  const [start, end] = /^ -\s+\(\)/.test(around) ? [span.start, description.start] : [entry.nameEnd, span.end];
  return /^\s*(?:[-–—:]\s*\(\)\s*|\(\)\s*[-–—:]?\s*)$/.test(around) ? () => [{ start, end, text: "" }] : undefined;
}
