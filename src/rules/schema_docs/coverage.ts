import { isGatedEntry } from "../../page/phrases/edition.ts";
import { countUnlistedBelow, findGaps, type Gap } from "../../resolve/gaps.ts";
import { fillFirstTemplate } from "../../resolve/heading_templates.ts";
import type { Listed } from "../../resolve/listing.ts";
import { DEFAULT_HEADING_STYLES } from "../../resolve/naming.ts";
import {
  dottedPath,
  type FieldList,
  introOf,
  isInReferenceSection,
  type SchemaPath,
} from "../../resolve/resolution.ts";
import { looseKey } from "../../resolve/schema_index.ts";
import { isArgument, schemaLabel } from "../../resolve/schema_labels.ts";
import { didYouMean, isOneSlip, nearest } from "../../support/nearest.ts";
import { counted } from "../../support/wording.ts";
import { isRegionArgument } from "../region_argument.ts";
import { addEntryFix } from "./add_entry.ts";
import { about, placeOf, type Reference } from "./reference.ts";

/** Holds the page's entries and the schema's fields against each other, both ways. */
export function checkCoverage(reference: Reference): void {
  const { options, page } = reference;
  const gaps = new Set(findGaps(reference, {
    needsObjects: options.nested_object_attributes || page.style === "tfplugindocs",
    ignoresDeprecated: options.ignore_deprecated,
    implicit: options.implicit_attributes,
  }));
  for (const listed of reference.listed) if (isPhantom(reference, listed)) reportPhantom(reference, listed, gaps);
  for (const gap of gaps) {
    if (gap.kind === "block") reportBlock(reference, gap);
    else if (!isLeftToRegionRule(reference, gap)) reportField(reference, gap);
  }
  for (const list of reference.lists) {
    if (list.fault && list.side === "arguments" && isInReferenceSection(list)) reportOpener(reference, list);
  }
}

/** The heading that house style gives a block. */
export function headingFor({ options, page }: Reference, names: string[]): string {
  const styles = page.style === "tfplugindocs"
    ? ["Nested Schema for `{Path}`"]
    : [...options.prefer_block_heading_styles, ...options.block_heading_styles, ...DEFAULT_HEADING_STYLES];
  return `### ${fillFirstTemplate(styles, names)}`;
}

function isPhantom({ options }: Reference, { entry, fields, list }: Listed): boolean {
  if (fields.length > 0 || list.paths.length === 0 || options.allow_phantoms.includes(entry.name)) return false;
  if (!isInReferenceSection(list) && list.section.kind !== "schema" && !entry.labelText && list.names.length === 0) {
    return false;
  }
  return !isGatedEntry(entry);
}

/** An entry that is misspelt, or in the wrong list, also explains the gap that it was meant to fill. */
function reportPhantom(reference: Reference, listed: Listed, gaps: Set<Gap>): void {
  const { entry, list } = listed;
  const own = [...gaps].filter((gap) => gap.kind === "field" && list.paths.includes(gap.path));
  const near = nearest(entry.name, own.map(({ field }) => field.name));
  const meant = own.find(({ field }) => field.name === near) ??
    [...gaps].find(({ kind, field }) => kind === "field" && field.name === entry.name);
  // A block's fields that are listed as its parent's need the block's heading, and that is reported.
  const isFlattened = (gap: Gap): boolean =>
    gap.kind === "block" && list.paths.includes(gap.path) && gap.field.body?.fields.has(entry.name) === true;
  if (!meant && [...gaps].some(isFlattened)) return;
  const [path] = list.paths;
  const relatives = [...path.parent ? [path.parent] : [], ...path.children.values(), ...reference.paths];
  const owner = relatives.find(({ body }) => body.fields.has(entry.name));
  const similar = near ?? (meant ? undefined : nearest(entry.name, path.body.fields.keys()));
  const hint = similar
    ? `; did you mean \`${similar}\`?`
    : meant
    ? `; it belongs in the list of ${placeOf(meant.path)}`
    : owner
    ? `, but of ${placeOf(owner)}; move or remove the entry`
    : "; remove the entry";
  if (meant && (!near || isMisspelling(entry.name, near))) gaps.delete(meant);
  else if (meant) meant.mayBeRenamed = true;
  const place = path.parent ? placeOf(path) : `\`${reference.name}\``;
  reference.report("phantom-field", entry.start, `\`${entry.name}\` is not a field of ${place}${hint}`, about(listed));
}

/** A name further off than one slip, or made of the same words in another form, may be a field that was replaced. */
function isMisspelling(written: string, name: string): boolean {
  return isOneSlip(written, name) &&
    (looseKey(written) !== looseKey(name) || written.toLowerCase().replaceAll("-", "_") === name);
}

function isLeftToRegionRule(reference: Reference, { path, field }: Gap): boolean {
  return !path.parent && isRegionArgument(reference, field) &&
    reference.reports("region_argument", "undocumented-region");
}

function reportField(reference: Reference, gap: Gap): void {
  const { path, field, list } = gap;
  const label = isArgument(path, field) ? schemaLabel(field) : undefined;
  const what = field.form === "member" ? "field" : label ? `${label.toLowerCase()} argument` : "attribute";
  const remedy = reference.page.style === "tfplugindocs" ? "regenerate the page" : "add an entry for it";
  const message = `the ${what} \`${field.name}\`${
    path.parent ? ` of ${placeOf(path)}` : ""
  } is not documented; ${remedy}`;
  reference.report("undocumented-field", list?.start ?? whereNamed(reference, path), message, {
    field: field.name,
    block: dottedPath(path),
    level: field.deprecated ? "warning" : undefined,
    target: targetOf(reference, gap),
    fix: addEntryFix(reference, gap),
  });
}

function reportBlock(reference: Reference, gap: Gap): void {
  const { path, field } = gap;
  const block = path.children.get(field.name) ?? path;
  const below = countUnlistedBelow(block);
  const rest = below > 0 ? ` (nor for ${counted(below, "block")} below it)` : "";
  const heading = headingFor(reference, dottedPath(block).split("."));
  const message = `there is no list of the fields of ${placeOf(block)}${rest}; add one under "${heading}"`;
  reference.report("undocumented-block", whereNamed(reference, block), message, {
    field: field.name,
    block: dottedPath(block),
    level: field.deprecated ? "warning" : undefined,
    target: targetOf(reference, gap),
  });
}

function targetOf(reference: Reference, { path, field }: Gap): string | undefined {
  const isEverywhere = reference.targets.every(({ body }) =>
    body.fields.has(dottedPath(path).split(".")[0] || field.name)
  );
  return isEverywhere ? undefined : path.target;
}

/** The block's own entry, else the list where that belongs, else the title. */
function whereNamed(reference: Reference, path: SchemaPath | undefined): number {
  if (!path) return reference.page.title?.start ?? 0;
  return path.entries[0]?.start ?? path.lists[0]?.start ?? whereNamed(reference, path.parent);
}

function reportOpener(reference: Reference, list: FieldList): void {
  const [path] = list.paths;
  const name = list.names[0]?.at(-1);
  const written = name && list.isNameExact ? `\`${name}\`` : `"${list.heading?.text ?? introOf(list).at(-1)?.text}"`;
  const blockNames = reference.paths.map((candidate) => candidate.name);
  const remedy = !path
    ? (name && didYouMean(name, blockNames)) || "; remove the list, or name its block"
    : list.opener === "heading"
    ? `; its fields are those of ${placeOf(path)}, so write "${headingFor(reference, [path.name])}"`
    : `; its fields are those of ${placeOf(path)}, so write \`${path.name}\``;
  const problem = list.isOutOfStyle ? "follows none of `block_heading_styles`" : "names no block of the schema";
  reference.report("phantom-block", list.start, `the ${list.opener} ${written} ${problem}${remedy}`, {
    field: name ?? list.heading?.text.toLowerCase().replace(/\W+/g, "_"),
    block: path && dottedPath(path),
  });
}
