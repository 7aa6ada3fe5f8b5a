import type { Fence } from "../../page/page.ts";
import { isCallout } from "../../page/phrases/callout.ts";
import { isNamed } from "../bind/fitting_paths.ts";
import type { FieldList, SchemaPath } from "../field_lists.ts";
import { holderOf } from "./holder_of.ts";

/** Takes each list of a field's values or keys away from the paths that it was placed at, so that no rule sees it. */
export function releaseLists(lists: FieldList[], roots: readonly SchemaPath[], fences: readonly Fence[]): void {
  for (const list of lists) {
    if (list.opener === "section" || list.opener === "indent" || !isOdd(list)) continue;
    const blocks = list.paths.filter((path) => isNamed(list, path));
    const openers = blocks.length > 0 ? [list] : [list, ...headingsAround(list)];
    const holder = holderOf({
      names: [...list.byName.keys()],
      titles: openers.map(({ heading }) => heading?.text ?? "").join(" "),
      leadIn: openers.toReversed().map(leadInOf).join(" ").trim(),
      places: blocks.length > 0 ? blocks : [...new Set([...list.paths, ...list.context?.paths ?? [], ...roots])],
    }, fences);
    if (!holder) continue;
    for (const path of list.paths.splice(0)) path.lists.splice(path.lists.indexOf(list), 1);
    list.fault = undefined;
    if (holder.isNamed) (holder.path.described ??= new Set()).add(holder.field.name);
  }
}

/** Whether most of a list is no field. A name that the path has in another list is here by chance. */
function isOdd(list: FieldList): boolean {
  const isField = (name: string): boolean =>
    list.paths.some((path) =>
      path.body.fields.has(name) &&
      (isNamed(list, path) || path.lists.every((other) => other === list || !other.byName.has(name)))
    );
  let fields = 0;
  for (const name of list.byName.keys()) if (isField(name) && ++fields * 2 >= list.byName.size) return false;
  return list.byName.size > 0;
}

/** The headings around a list that have no entries of their own, and so speak for what is below them. */
function headingsAround({ context }: FieldList): FieldList[] {
  return context?.opener === "heading" && context.byName.size === 0 ? [context, ...headingsAround(context)] : [];
}

function leadInOf({ runs }: FieldList): string {
  return runs.at(0)?.intro.findLast((paragraph) => !isCallout(paragraph))?.text ?? "";
}
