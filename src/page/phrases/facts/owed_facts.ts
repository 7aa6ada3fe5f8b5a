import { ENTRY_FACTS, type EntryFact, type FactKind } from "../../../schema/fact_style.ts";
import type { Literal } from "../../../schema/facts.ts";
import { type Field, isConfigurable } from "../../../schema/schema.ts";

/** A longer list need not be stated. */
const MAX_LISTED = 20;
/** Nor a longer value, which is a document or a script. */
const MAX_VALUE_LENGTH = 100;

/** A fact that an entry should state. */
export interface OwedFact {
  kind: EntryFact;
  /** The default, the values, or the names of the other fields. None for replacement. */
  items: Literal[];
  /** Whether the values are those of a collection's elements. */
  isOfElements?: boolean;
  /** Whether one of the conflicting fields must be set. Then `items` has the field's own name too. */
  isOneNeeded?: boolean;
}

/** What there is to say of a field in the block at a dotted path, of these kinds. */
export function owedFacts(field: Field, block: string, kinds: readonly FactKind[]): OwedFact[] {
  const { facts, name, type, sensitive } = field;
  if (!facts || !isConfigurable(field)) return [];
  const values = facts.values?.filter((value) => value !== "" && typeof value !== "boolean") ?? [];
  const inside = block ? `${block}.` : "";
  const named = (paths: string[] = []): string[] =>
    paths.map((path) => path.startsWith(inside) ? path.slice(inside.length) : path);
  const byKind: Record<EntryFact, Omit<OwedFact, "kind"> | undefined> = {
    values: values.length > 0 ? { items: values, isOfElements: "element" in type } : undefined,
    // A zero value goes without saying, and a secret is not ours to publish.
    default: facts.default && !sensitive ? { items: [facts.default] } : undefined,
    conflicts: facts.exactlyOneOf
      ? { items: [name, ...named(facts.exactlyOneOf)].sort(), isOneNeeded: true }
      : facts.conflictsWith && { items: named(facts.conflictsWith) },
    replacement: facts.replacement === "always" ? { items: [] } : undefined,
  };
  return ENTRY_FACTS.filter((kind) => kinds.includes(kind)).flatMap((kind) => {
    const fact = byKind[kind];
    const isShort = fact && fact.items.length <= MAX_LISTED &&
      fact.items.every((item) => String(item).length <= MAX_VALUE_LENGTH);
    return isShort ? [{ kind, ...fact }] : [];
  });
}
