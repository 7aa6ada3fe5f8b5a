import { refersToSameNameType } from "../page/phrases/deferral.ts";
import type { Snippet } from "../page/read_snippets.ts";
import type { Body, Provider, SchemaKind } from "../schema/schema.ts";
import { memoize } from "../support/memoize.ts";
import { misspeltDeferrals } from "./misspelt_types.ts";

/** The two places that the registry takes pages from. */
export type Layout = "docs" | "website/docs";

/** The folders that the registry publishes, by their name in its addresses, with the kind that each documents. */
export const FOLDERS: ReadonlyMap<string, SchemaKind | undefined> = new Map([
  ["resources", "resource"],
  ["data-sources", "data_source"],
  ["ephemeral-resources", "ephemeral"],
  ["list-resources", "list_resource"],
  ["actions", "action"],
  ["state-stores", "state_store"],
  ["functions", "function"],
  ["guides", undefined],
]);

const LEGACY_FOLDERS = new Map([["r", "resources"], ["d", "data-sources"]]);
const PAGE_EXTENSION = /(?:\.html?)?\.(?:md|markdown|mdx|mdown|mkd|txt|rst|adoc|html?)$|\.html\.[a-z]+$/i;

/** A line of a file, whose path is relative to the provider's directory. */
export interface Place {
  path: string;
  line: number;
}

/** The file that tfplugindocs makes a page from. */
export interface Template {
  /** Relative to the provider's directory. */
  path: string;
  /** With `\n` for every line end. Empty where it cannot be read, so that nothing is found in it. */
  text: string;
  /** Whether it serves every page of a folder, so that an edit for one would change them all. */
  isShared: boolean;
}

/** What generated pages are made from. Every answer is plain data. */
export interface GeneratorInputs {
  /** The template that stands where the generator looks for a page's. `provenanceOf` tells whether it makes the page. */
  templateOf(path: string): Template | undefined;
  /** The files directly in a folder. */
  filesIn(folder: string): readonly string[];
  /** Of the folders in one such as `examples/resources`: how many are named for a target, and the names of the others. */
  exampleFoldersIn(parent: string): { ofTargets: number; strays: readonly string[] };
  /** Whether `examples/` is laid out for the generator. */
  hasTypeExamples(): boolean;
  /** Whether a page that has none in `templates/` has no template. That is unknown of a copy of the docs alone. */
  hasAllTemplates(): boolean;
  /** The minor release of tfplugindocs that a `go.mod` pins. */
  generatorRelease(): number | undefined;
  /** Where a description's text at an offset stands, if just once, in the Go source. The first call reads all of that. */
  placeOfText(description: string, offset: number): Place | undefined;
}

/** What is known of the provider beyond the page at hand. */
export interface Project extends GeneratorInputs {
  provider: Provider;
  /** Every page under the two layouts and the types' own paths, relative to the provider's directory. */
  paths(): readonly string[];
  /** The text of any file there; empty where it cannot be read. Each is kept, so ask only where a finding needs it. */
  textOf(path: string): string;
  /** Those that some type's paths take in. */
  typedPaths(): ReadonlySet<string>;
  /** The names by which the pages of one of the registry's folders can be linked to. */
  slugsIn(folder: string): ReadonlySet<string>;
  /** Whether the provider shows signs of running tfplugindocs. It may read every page, so ask only for a finding. */
  usesTfplugindocs(): boolean;
  hasExampleFiles: boolean;
  /** Whether this text is, in whole, one of the run's example files. */
  isExampleFile(code: string): boolean;
  /** The code of every example file in one folder with this one, whether or not the run checks it. */
  examplesBeside(path: string): readonly Snippet[];
  /** Whether the example files in a folder make one configuration, and do not each stand alone. */
  isModule(folder: string): boolean;
}

/** Where a page stands in the registry. */
export interface PageAddress {
  folder: string;
  slug: string;
}

/** The extension of a file that may be a page; empty for any other file. */
export function pageExtension(path: string): string {
  return path.endsWith(".html.markdown") ? ".html.markdown" : PAGE_EXTENSION.exec(path)?.[0] ?? "";
}

/** The registry's folder for the pages of a kind. */
export function folderOfKind(kind: SchemaKind | undefined): string | undefined {
  return kind && FOLDERS.keys().find((folder) => FOLDERS.get(folder) === kind);
}

/** The layout that a path is in, if any. */
export function layoutOf(path: string): Layout | undefined {
  return path.startsWith("docs/") ? "docs" : path.startsWith("website/docs/") ? "website/docs" : undefined;
}

/** The address that a path ends in, where its last folder is one that the registry publishes. */
export function addressOf(path: string): PageAddress | undefined {
  return addresses(path).found;
}

/** Several checks go through every path. */
const addresses = memoize((path) => ({ found: findAddress(path) }));

function findAddress(path: string): PageAddress | undefined {
  const slash = path.lastIndexOf("/");
  const file = path.slice(slash + 1);
  const parent = slash < 0 ? "" : path.slice(path.lastIndexOf("/", slash - 1) + 1, slash);
  const folder = LEGACY_FOLDERS.get(parent) ?? parent;
  return FOLDERS.has(folder) ? { folder, slug: file.slice(0, file.length - pageExtension(file).length) } : undefined;
}

/** The words in a text that have the form of this provider's type names. */
export function typeNamesIn(text: string, { prefix }: Provider): string[] {
  if (!text.includes(prefix)) return [];
  const opening = `${prefix}_`;
  return (text.replaceAll("\\_", "_").match(/\w+/g) ?? []).filter((word) => word.startsWith(opening));
}

/** The schemas of the targets, other than `own`, that a text names or links to. */
export function targetsIn(text: string, provider: Provider, own: { name: string; bodies: Body[] }): Body[] {
  const linked = Array.from(
    text.matchAll(/\]\(([^)#\s]+)/g),
    ([, url]) => `${provider.prefix}_${/([\w-]*)[.\w]*\/?$/.exec(url.slice(-200))?.[1]}`,
  );
  const misspelt = misspeltDeferrals(text, provider).map(({ suggestion }) => suggestion);
  const names = new Set([...typeNamesIn(text, provider), ...misspelt, ...linked]);
  if (names.size === 0 && refersToSameNameType(text)) names.add(own.name);
  // A resource's page that gives its own name means itself, unless it says otherwise.
  const mayBeDataSource = (name: string): boolean =>
    name !== own.name || linked.includes(name) || /\bdata[ -]?source/i.test(text);
  const bodies = [...names].flatMap((name) => [
    provider.body("resource", name),
    mayBeDataSource(name) ? provider.body("data_source", name) : undefined,
  ]);
  return bodies.filter((body): body is Body => body !== undefined && !own.bodies.includes(body));
}
