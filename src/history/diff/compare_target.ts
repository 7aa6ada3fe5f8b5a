import type { Body, SchemaKind } from "../../schema/schema.ts";
import { codeSpan } from "./code_span.ts";
import { compareBodies, type Place } from "./compare_bodies.ts";
import { compareFlag } from "./compare_field.ts";
import { compareSignatures } from "./compare_signatures.ts";
import type { FieldChange } from "./schema_change.ts";

/** The paths of a change to a target as a whole. */
export const WHOLE = { path: "", oldPath: "" };
const ROOT: Place = { ...WHOLE, hasFacts: false, wasSettable: true };

/** The changes to a target that both schemas have. */
export function* compareTarget(kind: SchemaKind, name: string, before: Body, after: Body): Generator<FieldChange> {
  const subject = codeSpan(name);
  for (const change of compareFlag("deprecated", before.deprecated, after.deprecated, subject)) {
    yield { ...WHOLE, ...change };
  }
  const [could, can] = [before.facts?.importable, after.facts?.importable];
  if (could === true && can === false) {
    yield { ...WHOLE, code: "import-removed", isBreaking: true, phrase: `${subject} can no longer be imported` };
  } else if (could === false && can === true) {
    yield { ...WHOLE, code: "import-added", isBreaking: false, phrase: `${subject} can now be imported` };
  }
  if (kind === "function") yield* compareSignatures(before, after, ROOT);
  else yield* compareBodies(before, after, { ...ROOT, hasFacts: Boolean(before.facts && after.facts) });
}

/** The changes to a resource's identity. They are the target's own, since its fields are no arguments. */
export function* compareIdentity(name: string, before?: Body, after?: Body): Generator<FieldChange> {
  const change = (isBreaking: boolean, phrase: string): FieldChange => (
    { ...WHOLE, code: "identity-changed", isBreaking, phrase }
  );
  if (before && after) {
    for (const { isBreaking, phrase } of compareBodies(before, after, ROOT)) {
      yield change(isBreaking, `in the identity, ${phrase}`);
    }
  } else if (before) yield change(true, `${codeSpan(name)} lost its identity`);
  else if (after) yield change(false, `${codeSpan(name)} now has an identity`);
}
