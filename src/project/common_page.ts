import type { Config } from "../config/config.ts";
import type { DocType } from "../config/doc_type.ts";
import type { Page } from "../page/page.ts";
import { LimitError } from "../support/errors.ts";
import { memoize, memoizeFor } from "../support/memoize.ts";
import { commonPagesLinkedIn, mayBeCommonPage } from "./common_links.ts";
import { sharedByPages } from "./dependency_tracker.ts";
import type { Job } from "./discovery.ts";
import { parsePage } from "./load_page.ts";
import { addressOf, FOLDERS, type Project } from "./project.ts";
import { targetlessPagesAt } from "./shared_pages.ts";

/** A page that is no target's, and lists arguments for the pages that link to it. */
export interface CommonPage {
  path: string;
  type: DocType;
  page: Page;
  config: Config;
  project: Project;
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
    return mayBeCommonPage(path, page.source, project)
      ? { linked: [], own: { path, type, page, config, project } }
      : NO_TIES;
  }
  const linked = await Promise.all(commonPagesLinkedIn(page.source, path, project).map(parserFor(project)(config)));
  return { linked: linked.filter((common) => common !== undefined), own: undefined };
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
    return type && { path, type, config, project, page: await parsePage(project.textOf(path), path, type, config) };
  } catch (error) {
    // Its own check reports that, and it documents nothing.
    if (error instanceof LimitError) return undefined;
    throw error;
  }
}
