import { type Body, fieldAt, isConfigurable } from "../../schema/schema.ts";

/**
 * The dotted paths that the smallest valid example sets: what is required, one of each group that needs one, and what
 * those need in turn.
 */
export function exampleFieldsOf(root: Body): Set<string> {
  const chosen = new Set<string>();
  const groups: string[][] = [];
  const at = (path: string): ReturnType<typeof fieldAt> => fieldAt(root, path.split("."));
  const enter = ({ fields }: Body, prefix: string): void => {
    for (const field of fields.values()) {
      const others = field.facts?.exactlyOneOf ?? field.facts?.atLeastOneOf;
      if (others) groups.push([prefix + field.name, ...others]);
      if (field.required) choose(prefix + field.name);
    }
  };
  const choose = (path: string): void => {
    const field = at(path);
    if (!field || chosen.has(path)) return;
    chosen.add(path);
    if (path.includes(".")) choose(path.slice(0, path.lastIndexOf(".")));
    if (field.body) enter(field.body, `${path}.`);
    for (const needed of field.facts?.requiredWith ?? []) choose(needed);
  };
  const rivalsOf = (
    path: string,
  ): string[] => [...at(path)?.facts?.conflictsWith ?? [], ...at(path)?.facts?.exactlyOneOf ?? []];
  const clashes = (path: string): boolean =>
    chosen.values().some((other) => rivalsOf(path).includes(other) || rivalsOf(other).includes(path));
  const costOf = (path: string): number => {
    const field = at(path);
    if (!field || !isConfigurable(field)) return Number.MAX_SAFE_INTEGER;
    const needed = field.facts?.requiredWith ?? [];
    return Number([path, ...needed].some(clashes)) * 1000 + Number(field.deprecated) * 100 + needed.length +
      Number(field.body !== undefined);
  };

  enter(root, "");
  // A choice may enter a block, and so add to the groups.
  for (const group of groups) {
    if (!group.some((path) => chosen.has(path))) choose(group.toSorted((a, b) => costOf(a) - costOf(b))[0]);
  }
  return chosen;
}
