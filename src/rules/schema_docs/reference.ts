import { remedyFor } from "../../generated/provenance.ts";
import type { Entry } from "../../page/page.ts";
import { blockOf, type Gap } from "../../resolve/compare/gaps.ts";
import type { SchemaPath } from "../../resolve/field_lists.ts";
import { sideOf } from "../../resolve/gather/gather_lists.ts";
import type { Listed, ResolvedPage } from "../../resolve/resolved_page.ts";
import { withoutBlocks } from "../../resolve/without_blocks.ts";
import type { Details, Fix, Level, Merged, PageContext } from "../rule.ts";
import { type CODES, OPTIONS, type SchemaDocsOptions } from "./declaration.ts";

export type Context = PageContext<SchemaDocsOptions, keyof typeof CODES>;

/** What every sub-check is given: the resolved page less `skip_blocks`, and the rule's means to report. */
export interface ReferenceContext
  extends ResolvedPage, Pick<Context, "options" | "report" | "wants" | "reports" | "common" | "provenance"> {
  /** Whether the page is held to reference style, as generated pages and the index are not. */
  hasHouseStyle: boolean;
}

/** Prepares a page for the sub-checks. */
export function toReference(context: Context): ReferenceContext {
  const { page, type, options } = context;
  // The generator documents timeouts as any other block, and there is no Timeouts section to check instead.
  const skipsByDefault = options.skip_blocks === OPTIONS.skip_blocks.fallback;
  const hasOwnTimeouts = skipsByDefault && page.style === "reference" && listsOwnTimeouts(context);
  const skipsNothing = hasOwnTimeouts || (skipsByDefault && page.style === "tfplugindocs");
  const resolved = withoutBlocks(context.resolved(), skipsNothing ? [] : options.skip_blocks);
  const hasHouseStyle = page.style === "reference" && type.kind !== "provider";
  const { name, common, provenance, wants, reports } = context;
  // Under no heading for them, an index's entries are a summary, and may leave the reference to a guide.
  const isSummary = type.kind === "provider" && !page.sections.some(sideOf);
  const isWarning = (details?: Details): boolean => isSummary || (details?.block || details?.field) === "timeouts";
  const report: Context["report"] = isSummary || hasOwnTimeouts
    ? (code, at, message, details) =>
      context.report(code, at, message, isWarning(details) ? { ...details, level: "warning" } : details)
    : context.report;
  return { ...resolved, name, common, provenance, options, report, wants, reports, hasHouseStyle };
}

/** On the index, `timeouts` may be a block of the provider's own, which no other rule checks. */
function listsOwnTimeouts({ type, resolved }: Context): boolean {
  return type.kind === "provider" && resolved().roots.some(({ children }) => children.get("timeouts")?.lists.length);
}

/** The details that tie a finding to an entry. */
export function about(listed: Listed, fix?: Fix, level?: Level): Details {
  const { entry, path, list } = listed;
  return { field: entry.name, block: path?.dotted, list: list.start, fix, level };
}

/** What is read from traits in an odd form is never more than a warning. */
export function levelOfOdd({ hasOddTraits }: Entry): Level | undefined {
  return hasOddTraits ? "warning" : undefined;
}

/** What to do about a fault at an entry or a list, given what a person would do to a page that is kept by hand. */
export function remedyAt({ provenance, page }: ReferenceContext, at: number | undefined, byHand: string): string {
  return remedyFor(provenance, page, at, byHand);
}

/** A path for a message: the block's name, or what the root is. */
export function placeOf(path: SchemaPath): string {
  return path.parent ? `\`${path.dotted}\`` : "the top level";
}

/** The code, block and field that a gap is reported with. */
export function asFinding(gap: Gap): Merged & { code: "undocumented-block" | "undocumented-field" } {
  return { code: `undocumented-${gap.kind}`, block: (blockOf(gap) ?? gap.path).dotted, field: gap.field.name };
}
