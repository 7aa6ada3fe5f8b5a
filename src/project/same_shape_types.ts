import type { Body, Provider } from "../schema/schema.ts";
import { memoizeFor, once } from "../support/memoize.ts";
import { stemOf, type TypeMatches } from "./match_pages.ts";

/**
 * For a target with no page, finds the documented one of which it seems to be another name: one with the very same
 * schema whose name differs by a version or by one word more; or, for a deprecated target, one with the same fields
 * that shares a word with it. Both are look-ups, since a provider may have thousands of alike types.
 */
export function sameShapeFinder(
  { type: { kind }, pageless }: TypeMatches,
  provider: Provider,
): (name: string) => string | undefined {
  if (!kind) return () => undefined;
  const isDocumented = (name: string): boolean => !pageless.has(name);
  const wordsOf = (name: string): string[] => stemOf(name, provider).replace(/_v\d+$/, "").split("_").sort();
  const whole = (name: string): string[] => [wordsOf(name).join()];
  const lessOneWord = (name: string): string[] => wordsOf(name).map((_, at, words) => words.toSpliced(at, 1).join());
  const indexOf = memoizeFor((sameShaped: readonly string[]) => {
    const documented = sameShaped.filter(isDocumented);
    return { byWhole: firstByKey(documented, whole), byPart: firstByKey(documented, lessOneWord) };
  });
  const formerKeys = (name: string): string[] => {
    const fields = fieldsOf(provider.body(kind, name));
    return wordsOf(name).map((word) => `${word} ${fields}`);
  };
  const successors = once(() => firstByKey([...provider.names(kind)].filter(isDocumented), formerKeys));

  return (name) => {
    const { byWhole, byPart } = indexOf(provider.sameSchemaAs(kind, name));
    return lookUp(byWhole, [...whole(name), ...lessOneWord(name)]) ?? lookUp(byPart, whole(name)) ??
      (provider.body(kind, name)?.deprecated ? lookUp(successors(), formerKeys(name)) : undefined);
  };
}

function fieldsOf(body: Body | undefined): string {
  return Array.from(body?.fields.values() ?? [], ({ name, body }) => `${name}(${fieldsOf(body)})`).sort().join();
}

function firstByKey(names: string[], keysOf: (name: string) => string[]): Map<string, string> {
  return new Map(names.toReversed().flatMap((name) => keysOf(name).map((key) => [key, name])));
}

function lookUp(index: Map<string, string>, keys: string[]): string | undefined {
  return keys.map((key) => index.get(key)).find((name) => name);
}
