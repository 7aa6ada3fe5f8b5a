import type { Provider } from "../schema/schema.ts";
import { matchesOf } from "../support/matches.ts";
import { memoizeFor } from "../support/memoize.ts";
import { destinationOf } from "./destination.ts";
import { query } from "./dependency_tracker.ts";
import { stemOf } from "./match_pages.ts";
import { addressOf, FOLDERS, type PageAddress, type Project } from "./project.ts";

const LINK = /\]\(([^)\s]+)/g;
/** The index also lists the provider's own arguments, so only a link to a part of it counts. */
const LINK_INTO_INDEX = /\]\([^)\s]*\b(?:index[.\w]*|docs\/?)#(?!argument)/;
const INDEX = /^(?:website\/)?docs\/index\./;

/** The texts of the pages that a text links to and that are no target's: guides, and lists that several pages share. */
export function sharedTextsLinkedIn(text: string, from: string, project: Project): string[] {
  const paths = matchesOf(text, LINK).flatMap(([, url]) => targetlessPagesAt(url, from, project));
  const index = LINK_INTO_INDEX.test(text) ? indexPaths(project.paths()).filter((path) => path !== from) : [];
  return [...paths, ...index].map((path) => project.textOf(path));
}

/** The pages that a link leads to, where they have no target's name. */
export function targetlessPagesAt(url: string, from: string, project: Project): readonly string[] {
  const address = destinationOf(url, from, project.provider)?.address;
  return !address || isOfTarget(address, project.provider)
    ? []
    : pathsByAddress(project.paths()).get(keyOf(address)) ?? [];
}

/** The provider's index, in whichever layout. */
export function indexPagesOf(project: Project): { path: string; text: string }[] {
  return indexPaths(project.paths()).map((path) => ({ path, text: project.textOf(path) }));
}

const indexPaths = memoizeFor((paths: readonly string[]) => paths.filter((path) => INDEX.test(path)));

/** Another page that links to this one, if any does. */
export const pageLinkingTo: (path: string, project: Project) => string | undefined = query(
  "page linking to",
  (path, project) => {
    const own = addressOf(path);
    return own && project.paths().find((other) =>
      other !== path && project.textOf(other).includes(own.slug) &&
      addressesIn(project.textOf(other), other, project).some((address) => keyOf(address) === keyOf(own))
    );
  },
);

function addressesIn(text: string, from: string, { provider }: Project): PageAddress[] {
  return matchesOf(text, LINK).flatMap(([, url]) => destinationOf(url, from, provider)?.address ?? []);
}

/** Whether the page at an address has the name of something in the schema. */
export function isOfTarget({ folder, slug }: PageAddress, provider: Provider): boolean {
  const kind = FOLDERS.get(folder);
  return kind !== undefined && provider.names(kind).has(`${provider.prefix}_${stemOf(slug, provider)}`);
}

const pathsByAddress = memoizeFor((paths: readonly string[]) => Map.groupBy(paths, (path) => keyOf(addressOf(path))));

function keyOf(address: PageAddress | undefined): string {
  return `${address?.folder}/${address?.slug}`;
}
