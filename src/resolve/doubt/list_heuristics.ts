import { hasEntry, type SchemaPath } from "../field_lists.ts";
import type { ResolvedPage } from "../resolved_page.ts";
import { lineAt, type PhantomEvidence } from "./evidence.ts";
import { pointerAmong } from "./pointers.ts";

/** The target has the name in another place, which lacks an entry for it or has more of this list's phantoms. */
export function isFieldElsewhere(
  { phantom: { listed, suggestion, nearMiss }, others }: PhantomEvidence,
  resolved: ResolvedPage,
): string | undefined {
  const { entry, list } = listed;
  if (nearMiss ? "spelling" in nearMiss : suggestion && suggestion.field.name !== entry.name) return undefined;
  const beside = others.filter((other) => other.listed.list === list && other.listed !== listed);
  const mayBeIntended = (path: SchemaPath): boolean =>
    path.target === list.paths[0].target && path.body.fields.has(entry.name) &&
    (nearMiss !== undefined || !hasEntry(path, entry.name) ||
      beside.some((other) => path.body.fields.has(other.listed.entry.name)));
  return resolved.paths.some(mayBeIntended)
    ? "the schema has the name in another place, for which the page may mean it"
    : undefined;
}

/** The block's own entry points to another target that has the name, and may be telling how they differ. */
export function isFieldOfLinkedTarget(
  { phantom: { listed: { entry, path } } }: PhantomEvidence,
  resolved: ResolvedPage,
): string | undefined {
  const pointer = pointerAmong(path?.entries.map(({ description }) => description) ?? [], [entry.name], resolved);
  return pointer && `${lineAt(resolved, pointer.start)} points to another type that has it`;
}

/** Nothing tells a wrong name from that of a topic, a variant or a type. */
export function mayOnlyGroup(): string {
  return "it may name a topic or a type, and no block";
}
