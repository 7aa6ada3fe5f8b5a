import { borrowersOf } from "../project/common_links.ts";
import type { CommonPage } from "../project/common_page.ts";
import type { Project } from "../project/project.ts";
import type { Target } from "../schema/schema.ts";
import { hasEntry } from "./field_lists.ts";
import { resolve } from "./resolve.ts";
import type { ResolvedPage } from "./resolved_page.ts";

/** A common page read as if it were a target's own. Undefined where most of its list is not about that target. */
export function resolveCommonPage({ page, path, type, project }: CommonPage, target: Target): ResolvedPage | undefined {
  const resolved = resolve({ page, file: { path }, type, name: target.name, targets: [target], project }, [], () => []);
  const [root] = resolved.roots;
  const listed = new Set(root.lists.flatMap(({ byName }) => [...byName.keys()]));
  const fitting = [...root.body.fields.keys()].filter((name) => hasEntry(root, name));
  return fitting.length > 0 && fitting.length * 2 >= listed.size ? resolved : undefined;
}

/** Whether some page links to this one for its fields. */
export function isBorrowedFrom(common: CommonPage, project: Project): boolean {
  return borrowersOf(common.path, project).some(({ target }) => resolveCommonPage(common, target));
}
