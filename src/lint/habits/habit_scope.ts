import { compareText } from "../../support/collections.ts";

/** Names that start alike are a family from this many on. */
const FAMILY_SIZE = 3;

/** Some of one type's targets, as the config's scoping keys give them. */
export interface Cover {
  prefixes: string[];
  targets: string[];
  ignore_targets: string[];
}

/**
 * The scope that takes in just the followers among all of today's names. Where they are most of a family, it is that
 * family's prefix less the others, so that a new member may follow too.
 *
 * ```ts
 * import assert from "node:assert/strict";
 *
 * const followers = ["a_link_ftp", "a_link_ldap", "a_link_smtp", "a_pipe"];
 * assert.deepEqual(narrowestCover(followers, [...followers, "a_link_ssh", "a_queue"]), {
 *   prefixes: ["a_link_"],
 *   targets: ["a_pipe"],
 *   ignore_targets: ["a_link_ssh"],
 * });
 * ```
 */
export function narrowestCover(followers: readonly string[], all: readonly string[]): Cover {
  const isFollower = new Set(followers);
  const coverOf = (names: string[]): Cover => {
    if (names.length < FAMILY_SIZE) return { prefixes: [], targets: names, ignore_targets: [] };
    const prefix = sharedWords(names);
    const nextWord = (name: string): string => name.slice(prefix.length).match(/^[^_]*_/)?.[0] ?? name;
    const parts = Array.from(Map.groupBy(names, nextWord).values(), coverOf);
    const [prefixes, targets] = [parts.flatMap((part) => part.prefixes), parts.flatMap((part) => part.targets)];
    const others = all.filter((name) => name.startsWith(prefix) && !isFollower.has(name));
    const isFamily = prefix !== "" && targets.length >= FAMILY_SIZE && others.length < targets.length;
    return isFamily
      ? { prefixes: [prefix], targets: [], ignore_targets: others.sort(compareText) }
      : { prefixes, targets, ignore_targets: parts.flatMap((part) => part.ignore_targets) };
  };
  return coverOf([...isFollower].sort(compareText));
}

/** The whole words, with their underscores, that all of the names start with. */
function sharedWords(names: readonly string[]): string {
  let prefix = "";
  for (const word of names[0].match(/[^_]*_/g) ?? []) {
    if (!names.every((name) => name.startsWith(prefix + word))) break;
    prefix += word;
  }
  return prefix;
}
