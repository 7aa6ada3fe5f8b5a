import type { Page, Section } from "../../page/page.ts";
import type { SchemaKind, Target } from "../../schema/schema.ts";
import type { FieldList } from "../field_lists.ts";
import type { ResolvedPage } from "../resolved_page.ts";

/** What the schema and the page have of timeouts. Two rules work from this. */
export interface Timeouts {
  /** Undefined where the schema has no `timeouts`. */
  actions: string[] | undefined;
  section: Section | undefined;
  /** Whether the page documents them as a block among its arguments. */
  isInReference: boolean;
  /** The list that it gives them there. */
  list?: FieldList;
}

/** Looks up the timeouts of a page's targets. */
export function timeoutsOf(
  { page, targets, resolved }: { page: Page; targets: readonly Target[]; resolved(): ResolvedPage },
): Timeouts {
  const fields = targets.map(({ body }) => body.fields.get("timeouts")).filter((field) => field !== undefined);
  const section = page.sections.find(({ kind }) => kind === "timeouts");
  if (fields.length === 0) return { actions: undefined, section, isInReference: false };
  const actions = [...new Set(fields.flatMap(({ body }) => [...body?.fields.keys() ?? []]))];
  const isInReference = !section && resolved().roots.some((root) => {
    const path = root.children.get("timeouts");
    return !path || path.lists.length > 0 || path.described !== undefined;
  });
  const list = isInReference ? resolved().roots[0].children.get("timeouts")?.lists.at(0) : undefined;
  return { actions, section, isInReference, list };
}

/** A data source only reads, whatever other timeouts its schema has kept. */
export function timeoutsUsedBy(kind: SchemaKind | undefined, actions: readonly string[]): string[] {
  return actions.filter((action) => kind !== "data_source" || !/^(?:create|update|delete)$/.test(action));
}
