import type { Config } from "../config/config.ts";
import type { DocType } from "../config/doc_type.ts";
import type { Page } from "../page/page.ts";
import { hasEntry, type Resolution } from "../resolve/field_lists.ts";
import { resolve } from "../resolve/resolve.ts";
import type { Target } from "../schema/schema.ts";
import { LimitError } from "../support/errors.ts";
import { memoize, memoizeFor } from "../support/memoize.ts";
import { borrowersOf, commonPagesLinkedIn, mayBeCommonPage } from "./common_links.ts";
import { sharedByPages } from "./dependency_tracker.ts";
import { parsePage } from "./load_page.ts";
import { targetlessPagesAt } from "./shared_pages.ts";
import { addressOf, FOLDERS, type Project } from "./project.ts";
import type { Job } from "./discovery.ts";

/** A page that is no target's, and lists arguments for the pages that link to it. */
export interface CommonPage {
  path: string;
  type: DocType;
  page: Page;
  config: Config;
}

/** How the page under check stands to pages of common arguments. */
export interface CommonTies {
  /** Those that its list links to. */
  linked: readonly CommonPage[];
  /** Set where it may be one itself. */
  own: CommonPage | undefined;
}

export const NO_TIES: CommonTies = { linked: [], own: undefined };

/** A quick look at whether `readCommonTies` can find anything. */
export function mayHaveCommonTies({ path, targets, standing }: Job, { links }: Page, project: Project): boolean {
  return targets.length === 0
    ? standing !== "example"
    : links.some(({ url }) => targetlessPagesAt(url, path, project).length > 0);
}

/** Parses the pages of common arguments that a page links to, and no other. */
export async function readCommonTies(job: Job, page: Page, project: Project, config: Config): Promise<CommonTies> {
  const { path, type, targets } = job;
  if (targets.length === 0) {
    return mayBeCommonPage(path, page.source, project) ? { linked: [], own: { path, type, page, config } } : NO_TIES;
  }
  const linked = await Promise.all(commonPagesLinkedIn(page.source, path, project).map(parserFor(project)(config)));
  return { linked: linked.filter((common) => common !== undefined), own: undefined };
}

/** The common page read as if it were a target's own. Undefined where most of its list is not about that target. */
export function readingFor({ page }: CommonPage, target: Target): Resolution | undefined {
  const resolution = resolve(page, { targets: [target], headingStyles: [], findTargets: () => [] });
  const [root] = resolution.roots;
  const listed = new Set(root.lists.flatMap(({ byName }) => [...byName.keys()]));
  const fitting = [...root.body.fields.keys()].filter((name) => hasEntry(root, name));
  return fitting.length > 0 && fitting.length * 2 >= listed.size ? resolution : undefined;
}

/** Whether some page links to this one for its fields. */
export function isBorrowedFrom(common: CommonPage, project: Project): boolean {
  return borrowersOf(common.path, project).some(({ target }) => readingFor(common, target));
}

/** The type of the pages that document a kind; with none, that of guides. */
export function typeOfKind({ types }: Config, kind: DocType["kind"]): DocType | undefined {
  return types.find((type) => kind ? type.kind === kind : type.name === "guide");
}

const parserFor = sharedByPages((project) =>
  memoizeFor((config: Config) => memoize((path) => parseCommonPage(path, project, config)))
);

async function parseCommonPage(path: string, project: Project, config: Config): Promise<CommonPage | undefined> {
  const type = typeOfKind(config, FOLDERS.get(addressOf(path)?.folder ?? ""));
  try {
    return type && { path, type, config, page: await parsePage(project.textOf(path), path, type, config) };
  } catch (error) {
    // Its own check reports that, and it documents nothing.
    if (error instanceof LimitError) return undefined;
    throw error;
  }
}
