import { type Provider, SCHEMA_KEYS, type SchemaKind } from "../../schema/schema.ts";
import { once } from "../../support/memoize.ts";
import { codeSpan } from "./code_span.ts";
import { compareIdentity, compareTarget, WHOLE } from "./compare_target.ts";
import { type Candidate, findRenames, type Rename } from "./find_renames.ts";
import { type SameJson, sameJson } from "./same_json.ts";
import type { FieldChange, SchemaChange } from "./schema_change.ts";
import { targetShape } from "./shape.ts";

const KINDS = Object.keys(SCHEMA_KEYS) as SchemaKind[];

/** The difference of two schemas. A target is compared when it is first asked for, by its old name or its new. */
export class SchemaDiff {
  readonly before: Provider;
  readonly after: Provider;
  readonly #sameJson: () => SameJson;
  readonly #renames = new Map<SchemaKind, Rename[]>();
  readonly #changes = new Map<string, readonly SchemaChange[]>();

  constructor(before: Provider, after: Provider) {
    this.before = before;
    this.after = after;
    this.#sameJson = once(() => before === after ? () => true : sameJson(before, after));
  }

  /** Every change, by kind and then by target. */
  all(): SchemaChange[] {
    return KINDS.flatMap((kind) => {
      const olds = Array.from(this.before.names(kind), (name) => this.#renameOf(kind, name)?.after ?? name);
      return [...new Set([...olds, ...this.after.names(kind)])].sort().flatMap((name) => this.of(kind, name));
    });
  }

  /** The changes to a target and its fields. */
  of(kind: SchemaKind, name: string): readonly SchemaChange[] {
    const rename = this.#renameOf(kind, name);
    const [oldTarget, target] = [rename?.before ?? name, rename?.after ?? name];
    const key = `${kind} ${target}`;
    let changes = this.#changes.get(key);
    if (!changes) {
      const found = this.#compare(kind, target, rename);
      this.#changes.set(key, changes = Array.from(found, (change) => ({ kind, target, oldTarget, ...change })));
    }
    return changes;
  }

  /**
   * The changes that bear on a dotted path, old or new: its own first, then the coming, going or renaming of what is
   * around it, from the inside out. The empty path is the target's.
   */
  at(kind: SchemaKind, name: string, path: string): SchemaChange[] {
    const isAround = (outer: string): boolean => outer === "" || path.startsWith(`${outer}.`);
    const depthOf = (change: SchemaChange): number => change.path ? change.path.split(".").length : 0;
    return this.of(kind, name).filter((change) =>
      change.path === path || change.oldPath === path ||
      (["added", "removed", "renamed"].includes(change.code) && (isAround(change.path) || isAround(change.oldPath)))
    ).sort((a, b) => depthOf(b) - depthOf(a));
  }

  /** What an old target and path are called now, through all renames. */
  follow(kind: SchemaKind, oldTarget: string, oldPath = ""): { target: string; path: string } {
    const target = this.#renameOf(kind, oldTarget)?.after ?? oldTarget;
    const rename = this.at(kind, target, oldPath).find((change) =>
      change.code === "renamed" && change.path !== "" && `${oldPath}.`.startsWith(`${change.oldPath}.`)
    );
    return { target, path: rename ? rename.path + oldPath.slice(rename.oldPath.length) : oldPath };
  }

  *#compare(kind: SchemaKind, name: string, rename: Rename | undefined): Generator<FieldChange> {
    const oldName = rename?.before ?? name;
    const [was, is] = [this.before.names(kind).has(oldName), this.after.names(kind).has(name)];
    if (was !== is) {
      const code = is ? "added" : "removed";
      yield { ...WHOLE, code, isBreaking: was, phrase: `${codeSpan(name)} was ${code}` };
      return;
    }
    if (rename) {
      const phrase = `${codeSpan(oldName)} was renamed to ${codeSpan(name)}`;
      yield { ...WHOLE, code: "renamed", isBreaking: true, phrase, ...rename };
    } else if (this.#sameJson()(kind, name)) return;
    const [before, after] = [this.before.body(kind, oldName), this.after.body(kind, name)];
    if (before && after) yield* compareTarget(kind, name, before, after);
    if (kind === "resource") yield* compareIdentity(name, this.before.identity(oldName), this.after.identity(name));
  }

  #renameOf(kind: SchemaKind, name: string): Rename | undefined {
    const [olds, news] = [this.before.names(kind), this.after.names(kind)];
    if (olds.has(name) === news.has(name)) return undefined;
    let renames = this.#renames.get(kind);
    if (!renames) {
      const [removed, added] = [olds.difference(news), news.difference(olds)];
      renames = removed.size > 0 && added.size > 0
        ? findRenames(candidatesOf(this.before, kind, removed), candidatesOf(this.after, kind, added))
        : [];
      this.#renames.set(kind, renames);
    }
    return renames.find(({ before, after }) => before === name || after === name);
  }
}

function candidatesOf(provider: Provider, kind: SchemaKind, names: Iterable<string>): Candidate[] {
  return [...names].flatMap((name) => {
    const body = provider.body(kind, name);
    return body ? [{ name, shape: targetShape(body), description: body.description || (body.summary ?? "") }] : [];
  });
}
