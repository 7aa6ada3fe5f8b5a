import { optionsFor } from "../../config/check_settings.ts";
import type { Config } from "../../config/config.ts";
import { mayOmit } from "../../config/omit.ts";
import { inScope, namesTarget } from "../../config/scope.ts";
import { type Borrower, borrowersOf, withoutFences } from "../../project/common_links.ts";
import { type CommonPage, typeOfKind } from "../../project/common_page.ts";
import { sharedByPages } from "../../project/dependency_tracker.ts";
import { stemOf } from "../../project/match_pages.ts";
import { addressOf, type Project } from "../../project/project.ts";
import { findGaps, type Gap } from "../../resolve/compare/gaps.ts";
import { namesTo } from "../../resolve/field_lists.ts";
import { resolveCommonPage } from "../../resolve/resolve_common_page.ts";
import { withoutBlocks } from "../../resolve/without_blocks.ts";
import { append } from "../../support/collections.ts";
import { memoize } from "../../support/memoize.ts";
import type { SchemaDocsOptions } from "./declaration.ts";
import { asFinding } from "./reference.ts";

/** What a page of common arguments lacks for the pages that link to it. */
export interface CommonGap {
  /** As the common page has it, read for the first of them. */
  gap: Gap;
  /** The paths of those that do not describe it either. */
  lacking: string[];
}

/** A borrower with the gaps that the common page would have as its page. */
interface Held extends Borrower {
  gaps: Gap[];
  /** The name of its page's type. */
  type: string;
  /** Whether its own page must document its fields, by the config and by its waivers. */
  mustDocument: boolean;
}

const WAIVES_ANY_GAP = /swissshepherd-ignore[^>]*\bundocumented-(?:field|block|schema)(?!:)/;

/** The same for one gap on any page. */
export function keyOfGap(gap: Gap): string {
  const { code, block, field } = asFinding(gap);
  return `${code} ${block} ${field}`;
}

/**
 * The gaps that are told on a common page, by `keyOfGap`. That page reports just these, and the pages in `lacking`
 * leave out just these, so none is lost between them.
 */
export function commonGapsOf(common: CommonPage, project: Project, options: SchemaDocsOptions): Map<string, CommonGap> {
  const { known, project: shared } = gapsByPage(project);
  const gaps = known.get(common.path) ?? findCommonGaps(common, shared, options);
  known.set(common.path, gaps);
  return gaps;
}

const gapsByPage = sharedByPages((project) => ({ project, known: new Map<string, Map<string, CommonGap>>() }));

function findCommonGaps(common: CommonPage, project: Project, options: SchemaDocsOptions): Map<string, CommonGap> {
  const found = new Map<string, CommonGap>();
  if (!isChecked(common, project)) return found;
  const borrowers = borrowersOf(common.path, project).flatMap((borrower) =>
    hold(borrower, common, project, options) ?? []
  );
  const byKey = new Map<string, { gap: Gap; borrower: Held }[]>();
  for (const borrower of borrowers) for (const gap of borrower.gaps) append(byKey, keyOfGap(gap), { gap, borrower });

  // Data sources may borrow the resources' page, and then it is the resources that it must be true of.
  const ofOwnKind = borrowers.filter(({ kind }) => kind === common.type.kind);
  const subjects = new Set(ofOwnKind.length > 0 ? ofOwnKind : borrowers);
  const wordsOn = memoize((path) => new Set(withoutFences(project.textOf(path)).replaceAll("\\_", "_").match(/\w+/g)));
  const lacks = ({ path, type, target, mustDocument }: Held, gap: Gap): boolean => {
    const names = [...namesTo(gap.path), gap.field.name];
    return mustDocument && names.some((name) => !wordsOn(path).has(name)) &&
      !mayOmit(common.config.omits, names.join("."), type, [target.name]);
  };

  for (const [key, having] of byKey) {
    const [{ gap }] = having;
    const isOfAll = having.filter(({ borrower }) => subjects.has(borrower)).length === subjects.size;
    // What a block lacks is lacked by the one list that it has, whichever types have the block.
    const isNested = gap.path.parent !== undefined;
    if (!isOfAll && !isNested) continue;
    const lacking = having.filter(({ borrower }) => lacks(borrower, gap)).map(({ borrower }) => borrower.path);
    const isOfMost = lacking.length > 1 && lacking.length * 2 > having.length;
    if (isNested ? lacking.length > 0 : isOfMost) found.set(key, { gap, lacking });
  }
  return found;
}

function hold(borrower: Borrower, common: CommonPage, project: Project, options: SchemaDocsOptions): Held | undefined {
  const { path, kind, target } = borrower;
  const resolved = resolveCommonPage(common, target);
  if (!resolved) return undefined;
  const gaps = findGaps(withoutBlocks(resolved, options.skip_blocks), {
    needsObjects: options.nested_object_attributes,
    ignoresDeprecated: options.ignore_deprecated,
    implicit: options.implicit_attributes,
  });
  const type = typeOfKind(common.config, kind)?.name ?? "";
  const mustDocument = isHeldToSchema(common.config, type, target.name) && !WAIVES_ANY_GAP.test(project.textOf(path));
  return { ...borrower, gaps, type, mustDocument };
}

/** A gap may move only to a page on which it will be reported. */
function isChecked({ path, type, config }: CommonPage, project: Project): boolean {
  const slug = addressOf(path)?.slug ?? "";
  const name = type.kind ? `${project.provider.prefix}_${stemOf(slug, project.provider)}` : slug;
  return project.typedPaths().has(path) && isHeldToSchema(config, type.name, name);
}

function isHeldToSchema(config: Config, type: string, name: string): boolean {
  const settings = config.checks.get("schema_docs");
  return settings !== undefined && inScope(settings, type, name) &&
    !namesTarget(config.ignore_contents_check, type, name) && optionsFor(settings, type, name).coverage === true;
}
