import type { SchemaChange } from "../history/diff/schema_change.ts";
import type { SchemaDiff } from "../history/diff/schema_diff.ts";
import type { DetailedFinding } from "../lint/finding.ts";
import type { Merged } from "../rules/rule.ts";
import type { SchemaKind } from "../schema/schema.ts";
import { memoizeFor } from "../support/memoize.ts";

/** Codes whose field may be of any type that the file uses, or may be such a type. */
const OF_ANY_TYPE = /^(?:example-(?!name)|unknown-type$)/;

/**
 * The changes to the schema at the place that a finding is about. That alone does not show that they brought it.
 * `text` is that of its file.
 */
export function changesAt(
  finding: DetailedFinding,
  kind: SchemaKind | undefined,
  targets: readonly string[],
  text: string,
  diff: SchemaDiff,
): SchemaChange[] {
  const { code, field, subject, merges = [] } = finding;
  if (OF_ANY_TYPE.test(code)) {
    const [name, address = []] = [field, subject?.split(".")];
    const ofType = everyChange(diff).filter(({ path, oldTarget }) =>
      !path && (oldTarget === name || address.includes(oldTarget))
    );
    const used = everyChange(diff).filter((change) =>
      change.path && isNamed(change, name) && text.includes(change.target)
    );
    return [...ofType, ...closestTo(pathOf(finding), used)];
  }
  if (!kind) return [];
  const changes = targets.flatMap((target) => diff.of(kind, target));
  if (code === "undocumented-schema") {
    return changes.filter(({ path }) => merges.some((merged) => pathOf(merged) === path));
  }
  const path = pathOf(finding);
  const own = closestTo(
    path,
    changes.filter((change) => path ? isNamed(change, path.split(".").at(-1)) : !change.path),
  );
  const around = targets.flatMap((target) => diff.at(kind, target, path));
  return own.length > 0 ? own : around.slice(0, 1);
}

const everyChange = memoizeFor((diff: SchemaDiff) => diff.all());

/** A list may serve several blocks, or have been taken for another's, so the name counts where no path is the same. */
function closestTo(dotted: string, changes: SchemaChange[]): SchemaChange[] {
  const exact = changes.filter(({ path, oldPath }) => path === dotted || oldPath === dotted);
  return exact.length > 0
    ? exact
    : changes.filter(({ path, target }) => path === changes[0].path && target === changes[0].target);
}

function isNamed({ path, oldPath }: SchemaChange, name: string | undefined): boolean {
  return [path, oldPath].some((dotted) => `.${dotted}`.endsWith(`.${name}`));
}

/** The dotted path that a finding is about; empty for its target as a whole. */
function pathOf({ code, block, field }: Merged): string {
  if (code.endsWith("-timeouts")) return "timeouts";
  if (code.endsWith("-timeout")) return `timeouts.${field}`;
  if (code.endsWith("-block") && block) return block;
  return [block, field].filter(Boolean).join(".");
}
