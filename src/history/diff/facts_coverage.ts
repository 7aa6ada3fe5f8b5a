import type { SchemaKind } from "../../schema/schema.ts";
import type { SchemaDiff } from "./schema_diff.ts";

/** Of the targets that both schemas have and that can have facts, those whose facts could and could not be compared. */
export interface FactsCoverage {
  compared: number;
  lacking: { kind: SchemaKind; target: string }[];
}

const KINDS_WITH_FACTS: SchemaKind[] = ["resource", "data_source", "provider"];

/** Tells where a change of default, replacement, values or import would go unseen. */
export function factsCoverage(diff: SchemaDiff): FactsCoverage {
  const coverage: FactsCoverage = { compared: 0, lacking: [] };
  for (const kind of KINDS_WITH_FACTS) {
    for (const name of diff.before.names(kind)) {
      const { target } = diff.follow(kind, name);
      const body = diff.after.body(kind, target);
      // With no fields, only a resource has anything to declare: its import.
      if (!body || (kind !== "resource" && body.fields.size === 0)) continue;
      if (body.facts && diff.before.body(kind, name)?.facts) coverage.compared++;
      else coverage.lacking.push({ kind, target });
    }
  }
  return coverage;
}
