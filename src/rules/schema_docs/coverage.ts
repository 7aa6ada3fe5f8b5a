import { blockOf, countUnlistedBelow, type Gap } from "../../resolve/compare/gaps.ts";
import { findMismatches, type Phantom } from "../../resolve/compare/mismatches.ts";
import { isArgument, schemaLabel } from "../../resolve/compare/schema_labels.ts";
import { namesTo, type SchemaPath } from "../../resolve/field_lists.ts";
import { memoizeFor } from "../../support/memoize.ts";
import { counted, someOf } from "../../support/wording.ts";
import { addEntryFix } from "../../write/add_entry.ts";
import { adviceOnPlace } from "../../write/block_opener.ts";
import { isRegionArgument } from "../region_argument.ts";
import { defersLoosely, isReportedOnCommonPage, withoutBorrowed } from "./common_coverage.ts";
import { checkOpeners } from "./openers.ts";
import { reportPhantom } from "./phantoms.ts";
import { about, asFinding, placeOf, type ReferenceContext, remedyAt } from "./reference.ts";
import { writeContextOf } from "./write_context_of.ts";

/** Releases before `strict` passed a block with this many gaps. */
const MANY_GAPS = 10;

/** Compares the page's entries and the schema's fields with each other, both ways. */
export function checkCoverage(reference: ReferenceContext): void {
  const { options, page, type } = reference;
  const { phantoms, gaps: all } = findMismatches(reference, {
    needsObjects: options.nested_object_attributes || (page.style === "tfplugindocs" && type.kind !== "function"),
    ignoresDeprecated: options.ignore_deprecated,
    implicit: options.implicit_attributes,
  }, options.allow_phantoms);
  const unborrowed = withoutBorrowed(reference, all);
  const borrows = unborrowed.length < all.length;
  if (!borrows && documentsNothing(reference) && (all.length > 1 || type.kind === "provider")) {
    return reportNothing(reference, all, phantoms);
  }
  const gaps = unborrowed.filter((gap) =>
    !isLeftToRegionRule(reference, gap) && !isReportedOnCommonPage(reference, gap)
  );
  for (const phantom of phantoms) reportPhantom(reference, phantom, phantoms);
  const isLoose = gaps.length > 0 && defersLoosely(reference);
  for (const gap of gaps) {
    const isWarning = isLoose || (gaps.length < all.length && borrowsMost(reference, gap, all));
    reportGap(isWarning ? withWarnings(reference) : reference, gap, gaps);
  }
  checkOpeners(reference);
}

/** Whether no entry of the page is for a field of its schema, and it sends the reader nowhere else. */
export function documentsNothing({ listed, roots }: ReferenceContext): boolean {
  return roots.every(({ deferredTo }) => !deferredTo) && listed.every(({ fields }) => fields.length === 0);
}

/** Whether the list of a gap leaves most of its fields to a common page. */
function borrowsMost(reference: ReferenceContext, gap: Gap, all: Gap[]): boolean {
  return reference.common.linked.length > 0 &&
    (documentsNothing(reference) || isOneOfMany(gap, all));
}

function isOneOfMany(gap: Gap, all: Gap[]): boolean {
  return all.length >= MANY_GAPS && (gapsByPath(all).get(gap.path)?.length ?? 0) >= MANY_GAPS;
}

const gapsByPath = memoizeFor((gaps: Gap[]) => Map.groupBy(gaps, ({ path }) => path));

/** Where a list leaves much to another page, what it still lacks is a warning. */
function withWarnings(reference: ReferenceContext): ReferenceContext {
  const report: ReferenceContext["report"] = (code, at, message, details) =>
    reference.report(code, at, message, { ...details, level: "warning" });
  return { ...reference, report };
}

function reportNothing(reference: ReferenceContext, gaps: Gap[], phantoms: Phantom[]): void {
  const { page, type, name, wants } = reference;
  if (gaps.length === 0 || !wants("undocumented-field")) return;
  const names = gaps.map(({ field }) => field.name);
  const subject = type.kind === "provider" ? "the provider's arguments" : `the fields of \`${name}\``;
  const remedy = page.style === "tfplugindocs" && reference.provenance.listsBy !== "hand"
    ? "put `{{ .SchemaMarkdown }}` in its template"
    : "list them";
  reference.report(
    "undocumented-schema",
    page.title?.start ?? 0,
    `the page documents none of ${subject} (${someOf(names)}); ${remedy}`,
    {
      // It stands for findings that are errors each. An index may leave the arguments to a guide.
      level: type.kind !== "provider" && gaps.some(({ field }) => !field.deprecated) ? "error" : undefined,
      isDraftable: true,
      evidence: { kind: "silence", target: gaps[0].path.target, names },
      merges: [...gaps.map(asFinding), ...phantoms.map(({ listed }) => ({ code: "phantom-field", ...about(listed) }))],
    },
  );
}

function isLeftToRegionRule(reference: ReferenceContext, { path, field }: Gap): boolean {
  return !path.parent && isRegionArgument(reference, field) &&
    reference.reports("region_argument", "undocumented-region");
}

function reportGap(reference: ReferenceContext, gap: Gap, others: Gap[]): void {
  const { path, field, list, flattened } = gap;
  const { code, block } = asFinding(gap);
  const inner = blockOf(gap);
  const at = inner ? whereNamed(reference, inner) : list?.start ?? whereNamed(reference, path);
  const message = flattened
    ? `${someOf(flattened.map(({ name }) => name))} ${flattened.length > 1 ? "are" : "is"} listed as of ${
      placeOf(path)
    }, and inside \`${field.name}\` in the schema; give \`${field.name}\` a list of its own`
    : inner
    ? describeBlockGap(reference, inner)
    : describeFieldGap(reference, gap);
  reference.report(code, at, message, {
    field: field.name,
    block,
    list: list?.start ?? at,
    level: field.deprecated || gap.isOnlyNeeded ? "warning" : undefined,
    needsStrict: isOneOfMany(gap, others),
    target: targetOf(reference, gap),
    evidence: { kind: "gap", gap, others },
    omission: mayBeOnPurpose(reference, gap) ? [...namesTo(path), field.name].join(".") : undefined,
    merges: flattened?.map(({ name }) => ({ code: "phantom-field", block: path.dotted, field: name })) ??
      (listsOnlyBlocks(reference, path) ? [{ code: "undocumented-schema" }] : undefined),
    isDraftable: !flattened,
    fix: inner ? undefined : addEntryFix(writeContextOf(reference), gap),
  });
}

/** Earlier releases took a page that opens with a block's list, and has none for the root, to document nothing. */
function listsOnlyBlocks({ lists }: ReferenceContext, path: SchemaPath): boolean {
  return !path.parent && path.lists.length === 0 && lists.some(({ section }) => section.kind === "title");
}

/** A resource cannot be used without its required arguments, and the generator leaves out nothing by choice. */
function mayBeOnPurpose({ type, provenance }: ReferenceContext, { field, flattened }: Gap): boolean {
  return (!field.required || type.kind === "data_source") && !flattened && provenance.listsBy !== "generator";
}

function describeFieldGap(reference: ReferenceContext, { path, field, list }: Gap): string {
  const label = isArgument(path, field) ? schemaLabel(field) : undefined;
  const what = field.form === "member" ? "field" : label ? `${label.toLowerCase()} argument` : "attribute";
  const remedy = remedyAt(reference, list?.start, "add an entry for it");
  return `the ${what} \`${field.name}\`${path.parent ? ` of ${placeOf(path)}` : ""} is not documented; ${remedy}`;
}

function describeBlockGap(reference: ReferenceContext, block: SchemaPath): string {
  const below = countUnlistedBelow(block);
  const rest = below > 0 ? ` (nor for ${counted(below, "block")} below it)` : "";
  const remedy = remedyAt(
    reference,
    block.entries.at(0)?.start,
    `add one ${adviceOnPlace(writeContextOf(reference), block)}`,
  );
  return `there is no list of the fields of ${placeOf(block)}${rest}; ${remedy}`;
}

function targetOf(reference: ReferenceContext, { path, field }: Gap): string | undefined {
  const isEverywhere = reference.targets.every(({ body }) => body.fields.has(path.dotted.split(".")[0] || field.name));
  return isEverywhere ? undefined : path.target;
}

/** The block's own entry, else the list where that belongs, else the title. */
function whereNamed(reference: ReferenceContext, path: SchemaPath | undefined): number {
  if (!path) return reference.page.title?.start ?? 0;
  return path.entries[0]?.start ?? path.lists[0]?.start ?? whereNamed(reference, path.parent);
}
