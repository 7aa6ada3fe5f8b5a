import { speaksOfFields, titlesCommonFields, titlesFields } from "../page/phrases/deferral.ts";
import type { SchemaKind, Target } from "../schema/schema.ts";
import { append } from "../support/collections.ts";
import { matchesOf } from "../support/matches.ts";
import { query, sharedByPages } from "./dependency_tracker.ts";
import { stemOf } from "./match_pages.ts";
import { targetlessPagesAt } from "./shared_pages.ts";
import { addressOf, FOLDERS, type Project, typeNamesIn } from "./project.ts";

// All of this goes by text alone, so that a run on one file need not parse the others.

/** A target's page that leaves some of its fields to a page of common arguments. */
export interface Borrower {
  path: string;
  kind: SchemaKind;
  target: Target;
}

const FENCE = /^[ \t]*(`{3,}|~{3,})[^]*?^[ \t]*\1/gm;
const HEADING = /^#{1,6} +(.*)/gm;
const TITLE = /^# +(.*)/m;
const LINK = /\]\(([^)\s]+)|^\[[^\]]+\]: *(\S+)/g;
/** An entry, what hangs on one, or a lead-in. Its links are about one field. */
const ABOUT_ONE_FIELD = /^(?:[*+|-] *[`*]|[ \t]{2})|` block/;

/** The pages of common arguments that a page's own top-level list links to. */
export function commonPagesLinkedIn(text: string, from: string, project: Project): string[] {
  const paths = new Set<string>();
  let isAmongFields = false;
  for (const line of withoutFences(text).split("\n")) {
    if (line.startsWith("#")) isAmongFields = titlesFields(line);
    if (!line.includes("]") || ABOUT_ONE_FIELD.test(line)) continue;
    for (const [, inline, defined] of matchesOf(line, LINK)) {
      if (!isAmongFields && !speaksOfFields(line)) continue;
      for (const path of targetlessPagesAt(inline ?? defined, from, project)) paths.add(path);
    }
  }
  return [...paths].filter((path) => path !== from && mayBeCommonPage(path, project.textOf(path), project));
}

/** Whether a page is about no one type: it is not named for one, nor titled so, and a guide must say that it has fields. */
export function mayBeCommonPage(path: string, text: string, { provider }: Pick<Project, "provider">): boolean {
  const address = addressOf(path);
  if (!address) return false;
  const kind = FOLDERS.get(address.folder);
  const name = `${provider.prefix}_${stemOf(address.slug, provider)}`;
  if (kind === "function" || (kind && provider.names(kind).has(name))) return false;
  const title = TITLE.exec(withoutFences(text))?.[1] ?? "";
  if (typeNamesIn(title, provider).length > 0) return false;
  return kind
    ? !text.includes(`"${name}"`)
    : matchesOf(withoutFences(text), HEADING).some(([, heading]) => titlesCommonFields(heading));
}

/** The pages whose lists link to a page of common arguments. It reads the text of every page. */
export function borrowersOf(path: string, project: Project): readonly Borrower[] {
  return pathsLinkingTo(path, project).flatMap((other) => asBorrower(other, project) ?? []);
}

/** A page's text less its examples, which show a field and do not document it. */
export function withoutFences(text: string): string {
  return text.replace(FENCE, "");
}

const pathsLinkingTo = query("borrowers", (path, project) => linkersByPage(project).get(path) ?? []);

const linkersByPage = sharedByPages((project) => {
  const byPage = new Map<string, string[]>();
  for (const path of project.typedPaths()) {
    for (const common of commonPagesLinkedIn(project.textOf(path), path, project)) append(byPage, common, path);
  }
  return byPage;
});

function asBorrower(path: string, { provider, textOf }: Project): Borrower | undefined {
  const address = addressOf(path);
  const kind = address && FOLDERS.get(address.folder);
  if (!kind) return undefined;
  const titled = typeNamesIn(TITLE.exec(textOf(path))?.[1] ?? "", provider);
  const name = [`${provider.prefix}_${stemOf(address.slug, provider)}`, ...titled].find((name) =>
    provider.names(kind).has(name)
  );
  const body = name && provider.body(kind, name);
  return body ? { path, kind, target: { name, body } } : undefined;
}
