import { onlyAddsToOthers } from "../../page/phrases/deferral.ts";
import type { CommonPage } from "../../project/common_page.ts";
import { misspeltDeferrals } from "../../project/misspelt_types.ts";
import { blockOf, type Gap } from "../../resolve/compare/gaps.ts";
import { isArgument, schemaLabel } from "../../resolve/compare/schema_labels.ts";
import { isDocumented, namesTo, pathBelow } from "../../resolve/field_lists.ts";
import { resolveCommonPage } from "../../resolve/resolve_common_page.ts";
import type { ResolvedPage } from "../../resolve/resolved_page.ts";
import { counted } from "../../support/wording.ts";
import { commonGapsOf, keyOfGap } from "./common_gaps.ts";
import { asFinding, type Context, placeOf, type ReferenceContext } from "./reference.ts";

/** A page's gaps, less what the pages of common arguments that it links to document. */
export function withoutBorrowed({ common: { linked }, targets }: ReferenceContext, gaps: Gap[]): Gap[] {
  if (linked.length === 0 || gaps.length === 0) return gaps;
  const readings = linked.flatMap((common) => targets.flatMap((target) => resolveCommonPage(common, target) ?? []));
  return gaps.filter((gap) => gap.flattened || !readings.some((reading) => fills(reading, gap)));
}

/** Whether a page of common arguments that a page links to has a top-level field among its arguments. */
export function isArgumentOnCommonPage({ common: { linked } }: ReferenceContext, { path, field }: Gap): boolean {
  return !path.parent &&
    linked.some((common) =>
      resolveCommonPage(common, { name: path.target, body: path.body })?.roots[0].lists
        .some(({ side, byName }) => side === "arguments" && byName.has(field.name))
    );
}

/** Whether a gap of a page is told on a page of common arguments that it links to. */
export function isReportedOnCommonPage(
  { common: { linked }, file, project, options }: ReferenceContext,
  gap: Gap,
): boolean {
  return !gap.flattened &&
    linked.some((common) => commonGapsOf(common, project, options).get(keyOfGap(gap))?.lacking.includes(file.path));
}

/** Whether a page takes another type's fields by a passing phrase, or under a misspelt name. */
export function defersLoosely({ roots, page, project }: ReferenceContext): boolean {
  return roots.some(({ deferredTo }) => deferredTo) &&
    page.sections.some(({ paragraphs }) =>
      paragraphs.some(({ text }) => onlyAddsToOthers(text) || misspeltDeferrals(text, project.provider).length > 0)
    );
}

/** Reports, on a page of common arguments, what it leaves out for the pages that link to it. */
export function checkCommonPage(common: CommonPage, { page, project, options, report }: Context): void {
  for (const { gap, lacking } of commonGapsOf(common, project, options).values()) {
    const { code, block, field } = asFinding(gap);
    const at = blockOf(gap)?.entries[0]?.start ?? gap.list?.start ?? page.title?.start ?? 0;
    const where = `here or on ${counted(lacking.length, "page")} that ${lacking.length > 1 ? "link" : "links"} here`;
    const remedy = gap.kind === "block" ? "list its fields here" : "add an entry for it here";
    report(code, at, `${describe(gap)} is not documented ${where}, such as ${lacking[0]}; ${remedy}`, {
      field,
      block,
      list: gap.list?.start ?? at,
      // Those pages were read by their text alone, which is too little to fail a build on.
      level: "warning",
      isDraftable: true,
      merges: lacking.map((ownPath) => ({ code, block, field, ownPath })),
    });
  }
}

function describe({ kind, path, field }: Gap): string {
  const label = isArgument(path, field) ? schemaLabel(field)?.toLowerCase() : undefined;
  const what = kind === "block" ? kind : label ? `${label} argument` : "attribute";
  return `the ${what} \`${field.name}\`${path.parent ? ` of ${placeOf(path)}` : ""}`;
}

function fills({ roots: [root] }: ResolvedPage, { kind, path, field }: Gap): boolean {
  if (root.target !== path.target) return false;
  const same = pathBelow(root, namesTo(path));
  const inner = same?.children.get(field.name);
  const hasFields = inner !== undefined && (inner.lists.length > 0 || inner.described !== undefined);
  return hasFields || (kind === "field" && same !== undefined && isDocumented(same, field.name));
}
