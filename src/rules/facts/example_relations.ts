import { quoted } from "../../support/wording.ts";
import type { Context } from "./declaration.ts";
import { type Scope, stateOf } from "./settings.ts";

/** Fields that break a rule of the code together. */
interface Breach {
  paths: string[];
  message: string;
  /** Whether something is left out, and not set too much. */
  isOmission: boolean;
}

/** Finds what one declaration's blocks set against their conflicts, and where it `isWhole`, what they lack. */
export function checkRelations(scopes: Scope[], isWhole: boolean, report: Context["report"]): void {
  const reported = new Set<string>();
  for (const scope of scopes) {
    for (const name of scope.body.fields.keys()) {
      for (const { paths, message, isOmission } of breachesOf(name, scope)) {
        // Each field of a relation declares it, and one field too many may conflict with several.
        const keys = paths.map((path) => `${isOmission} ${path}`);
        if ((isOmission && !isWhole) || keys.some((key) => reported.has(key))) continue;
        for (const key of keys) reported.add(key);
        const at = scope.settings.find(({ field }) => field.name === name)?.start ?? scope.start;
        report("example-conflict", at, message, {
          field: name,
          block: scope.path.join("."),
          variant: paths.toSorted().join(),
          doubt: isOmission && isPartial(scope) ? "the example may show only part of the block" : undefined,
        });
      }
    }
  }
}

function breachesOf(name: string, scope: Scope): Breach[] {
  const { conflictsWith = [], exactlyOneOf, atLeastOneOf, requiredWith = [] } = scope.body.fields.get(name)?.facts ??
    {};
  const own = [...scope.path, name].join(".");
  const being = (state: string, paths: string[]): string[] => paths.filter((path) => stateOf(path, scope) === state);
  const breaches: Breach[] = [];
  const group = exactlyOneOf ?? atLeastOneOf;
  if (group && being("unset", [own, ...group]).length > group.length) {
    const paths = [own, ...group];
    breaches.push({ paths, message: `the example sets none of ${quoted(paths)}; set one`, isOmission: true });
  }
  if (conflictsWith.length + requiredWith.length === 0 && !exactlyOneOf || stateOf(own, scope) !== "set") {
    return breaches;
  }
  const rivals = being("set", [...new Set([...conflictsWith, ...exactlyOneOf ?? []])]);
  if (rivals.length > 0) {
    const message = `\`${own}\` cannot be set together with ${quoted(rivals)}; keep one`;
    breaches.push({ paths: [own, ...rivals], message, isOmission: false });
  }
  const needed = being("unset", requiredWith);
  if (needed.length > 0) {
    breaches.push({
      paths: [own, ...needed],
      message: `\`${own}\` needs ${quoted(needed)}; set that too`,
      isOmission: true,
    });
  }
  return breaches;
}

/** A block that is empty, or lacks what the schema requires, is a sketch. */
function isPartial({ body, settings, parent, isElided }: Scope): boolean {
  const lacksRequired = body.fields.values().some((field) =>
    field.required && !settings.some((set) => set.field === field)
  );
  return isElided || lacksRequired || (parent ? isPartial(parent) : settings.length === 0);
}
