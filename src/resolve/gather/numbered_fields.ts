import { isNumberedName, numberedPattern } from "../../page/numbered_names.ts";
import type { Entry, Run } from "../../page/page.ts";
import type { SchemaIndex } from "../schema_index.ts";

/** A run in which an entry such as `shelf_<N>` is one for each field that it stands for. */
export function withNumberedFields(run: Run, schema: SchemaIndex): Run {
  return run.entries.some(hasNumberedName) ? { ...run, entries: expanded(run.entries, schema) } : run;
}

function hasNumberedName({ name, isPlausible, children }: Entry): boolean {
  return (!isPlausible && isNumberedName(name)) || (children.length > 0 && children.some(hasNumberedName));
}

function expanded(entries: Entry[], schema: SchemaIndex): Entry[] {
  return entries.flatMap((written) => {
    if (!hasNumberedName(written)) return [written];
    const entry = { ...written, children: expanded(written.children, schema) };
    const pattern = numberedPattern(entry.name);
    if (!pattern) return [entry];
    const names = new Set(
      schema.paths.flatMap(({ body }) => [...body.fields.keys()].filter((name) => pattern.test(name))),
    );
    if (names.size === 0) return [{ ...entry, isCertain: false, isPlausible: entry.isCertain }];
    // One block may have fewer of them than another, so none is certain.
    return Array.from(names, (name) => ({ ...entry, name, isCertain: false, isExtra: true, hasOddTraits: true }));
  });
}
