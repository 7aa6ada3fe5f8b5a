import type { Label } from "../../page/page.ts";
import { sendsToArguments } from "../../page/phrases/see_arguments.ts";
import type { Gap } from "../../resolve/compare/gaps.ts";
import { isInsideReadOnly, schemaLabel, sharedLabel } from "../../resolve/compare/schema_labels.ts";
import { type FieldList, hasListOn, isInReferenceSection } from "../../resolve/field_lists.ts";
import { isUnder, type Listed } from "../../resolve/resolved_page.ts";
import type { Body, Field } from "../../schema/schema.ts";
import { quoted } from "../../support/wording.ts";
import { adviceOnPlace } from "../../write/block_opener.ts";
import { isArgumentOnCommonPage } from "./common_coverage.ts";
import { about, type ReferenceContext } from "./reference.ts";
import { writeContextOf } from "./write_context_of.ts";

/** Finds entries in the wrong section or listed twice, and lists that serve unlike blocks. */
export function checkPlacement(reference: ReferenceContext): void {
  for (const listed of reference.listed) {
    const { entry, list, fields } = listed;
    if (fields.length === 0) continue;
    const first = list.byName.get(entry.name);
    if (first && first !== entry && !entry.isExtra && !first.isExtra) {
      const { line } = reference.page.lines.locate(first.start);
      reference.report(
        "duplicate-field",
        entry.start,
        `\`${entry.name}\` is already listed on line ${line}; merge the two entries`,
        about(listed),
      );
    } else if (isMisplaced(reference, listed)) {
      reportMisplaced(reference, listed);
      // Where house style is not checked, this much of it still misleads.
      if (!reference.wants("misplaced-field") && hidesArgument(listed)) reportHidden(reference, listed);
    }
  }
  for (const list of reference.lists) checkAmbiguity(reference, list);
}

/** Whether a field stands only in the section that is not its own. */
export function isMisplaced({ options, type, hasHouseStyle }: ReferenceContext, listed: Listed): boolean {
  const { entry: { name }, list, fields, path } = listed;
  if (!hasHouseStyle || !isInReferenceSection(list)) return false;
  const label = sharedLabel(fields);
  if (!label || (label === "Read-Only" || isInsideReadOnly(path)) === (list.side === "attributes")) return false;
  const either = options.allow_either_section;
  if (options.implicit_attributes.includes(name) || either.includes(name) || either.includes(`${type.name}/${name}`)) {
    return false;
  }
  if (list.side === "arguments" && options.allow_inline_read_only && listed.label === "Read-Only") return false;
  return !path?.lists.some((other) => other.side !== list.side && other.byName.has(name));
}

function reportMisplaced(reference: ReferenceContext, listed: Listed): void {
  const { entry, fields } = listed;
  const isComputed = fields.some((field) => field.computed);
  const [problem, level] = isUnder("arguments", listed)
    ? ["is read-only; move it to the attributes", undefined]
    : isComputed
    ? ["can also be set; list it under the arguments", "warning" as const]
    : ["is an argument; move it to the arguments", undefined];
  reference.report("misplaced-field", entry.start, `\`${entry.name}\` ${problem}`, { ...about(listed), level });
}

/** Whether a reader of the arguments would not learn of a field that must be set, or is sent there for it in vain. */
function hidesArgument({ entry, list, label, fields, path }: Listed): boolean {
  if (list.side !== "attributes" || label || !path || path.deferredTo) return false;
  if (!fields.every(({ required }) => required) && !sendsToArguments(entry.description.text)) return false;
  return !path.described?.has(entry.name) && (!path.parent || hasListOn(path, "arguments"));
}

function reportHidden(reference: ReferenceContext, listed: Listed): void {
  const { entry, path, fields: [field] } = listed;
  const gap: Gap | undefined = path && { kind: "field", path, field, list: undefined };
  if (gap && isArgumentOnCommonPage(reference, gap)) return;
  reference.report(
    "undocumented-field",
    entry.start,
    field.required
      ? `the required argument \`${entry.name}\` stands only among the attributes; list it under the arguments`
      : `the entry of \`${entry.name}\` sends the reader to the arguments, which lack it; list it there`,
    {
      ...about(listed),
      level: "warning",
      isDraftable: true,
      evidence: gap && { kind: "gap", gap, others: [gap] },
      merges: [{ code: "misplaced-field", ...about(listed) }],
    },
  );
}

function checkAmbiguity(reference: ReferenceContext, list: FieldList): void {
  if (list.paths.length < 2) return;
  const [first] = list.paths;
  if (!first.parent || list.isBorrowed || list.opener === "indent" || list.opener === "dotted") return;
  const sameNamed = list.paths.filter(({ name, target }) => name === first.name && target === first.target);

  const other = sameNamed.find(({ body, field }) => field?.form === first.field?.form && !isAlike(body, first.body));
  if (!other) return;
  const paths = [first, other].map(({ dotted }) => dotted);
  const message = `this list serves ${quoted(paths)}, whose fields differ; give the second its own, ${
    adviceOnPlace(writeContextOf(reference), other)
  }`;
  reference.report("ambiguous-section", list.start, message, { field: first.name, block: paths[0] });
}

/** Whether one list can be true of both. */
function isAlike(one: Body, other: Body): boolean {
  if (one.fields.size !== other.fields.size) return false;
  for (const field of one.fields.values()) {
    const sameShape = other.fields.get(field.name);
    if (!sameShape || standingOf(sameShape) !== standingOf(field)) return false;
  }
  return true;
}

function standingOf(field: Field): Label | boolean | undefined {
  return field.form === "block" ? field.required : schemaLabel(field);
}
