import type { SchemaKind } from "../schema/schema.ts";
import { memoizeFor } from "../support/memoize.ts";
import { stemOf } from "./match_pages.ts";
import { addressOf, type Project } from "./project.ts";

/** Words that say what a file is, and so are no part of a name even on a folder's only file. */
const KIND_WORDS = /^_?(?:data_?source|data|resource|ds?|r)_?$/;

/** Whether a file's name differs from its target's as most names of its folder do: by a prefix, a suffix or hyphens. */
export function isConventionalFileName(path: string, name: string, kind: SchemaKind, project: Project): boolean {
  const { provider } = project;
  const address = addressOf(path);
  // No menu shows a folder that the registry does not publish.
  if (!address) return true;
  const [written, stem] = [address.slug.replaceAll("-", "_"), stemOf(name, provider)];
  const isLonger = written.length > stem.length;
  const affixes = isLonger ? affixesOf(written, stem) : affixesOf(stem, written);
  if (!affixes) return false;
  const [before, after] = affixes;
  if (isLonger && KIND_WORDS.test(before + after)) return true;
  const slugs = project.slugsIn(address.folder);
  const habits = habitsOf(slugs);
  const key = `${isLonger} ${before} ${after}`;
  const isTarget = (slug: string): boolean =>
    provider.names(kind).has(slug) || provider.names(kind).has(`${provider.prefix}_${slug}`);
  const differsAlike = (slug: string): boolean => {
    const own = slug.replaceAll("-", "_");
    return !isTarget(slug) &&
      (isLonger ? own.startsWith(before) && own.endsWith(after) : isTarget(before + own + after));
  };
  const alike = habits.get(key) ?? [...slugs].filter(differsAlike).length;
  habits.set(key, alike);
  return alike > 1 && alike * 2 > slugs.size;
}

/** For a folder, how many of its files differ from their targets in each way that was asked about. */
const habitsOf = memoizeFor((_slugs: ReadonlySet<string>) => new Map<string, number>());

/** What stands before and after the words of a short name in a long one. */
function affixesOf(long: string, short: string): [string, string] | undefined {
  const at = `_${long}_`.indexOf(`_${short}_`);
  return at < 0 ? undefined : [long.slice(0, at), long.slice(at + short.length)];
}
