import { Buffer } from "node:buffer";
import { type Outline, outlineJson } from "../../schema/outline_json.ts";
import { type Provider, SCHEMA_KEYS, type SchemaKind } from "../../schema/schema.ts";

/** Whether a target that two providers have is written alike in both, and so need not be parsed. */
export type SameJson = (kind: SchemaKind, name: string) => boolean;

const SCHEMAS = "provider_schemas";
/** The file, its providers, one provider, and one kind. */
const LEVELS = 4;
const SHARED_KEYS = new Set(["format_version", SCHEMAS, ...Object.values(SCHEMA_KEYS), "resource_identity_schemas"]);

/** Compares the bytes of targets. Where any key that Terraform does not write differs, such as facts, none is alike. */
export function sameJson(before: Provider, after: Provider): SameJson {
  const isSame = (old: Outline | undefined, now: Outline | undefined): boolean =>
    old && now
      ? Buffer.compare(before.json.subarray(old.start, old.end), after.json.subarray(now.start, now.end)) === 0
      : old === now;
  const [oldFile, file] = [before, after].map(({ json }) => outlineJson(json, LEVELS, Infinity));
  const [oldKinds, kinds] = [at(oldFile, SCHEMAS, before.source), at(file, SCHEMAS, after.source)];
  const hasSameExtras = (old: Outline | undefined, now: Outline | undefined): boolean =>
    [...old?.members?.keys() ?? [], ...now?.members?.keys() ?? []]
      .every((key) => SHARED_KEYS.has(key) || isSame(at(old, key), at(now, key)));
  if (!oldKinds || !kinds || !hasSameExtras(oldFile, file) || !hasSameExtras(oldKinds, kinds)) return () => false;
  const isSameAt = (...keys: string[]): boolean => isSame(at(oldKinds, ...keys), at(kinds, ...keys));
  return (kind, name) =>
    kind === "provider"
      ? isSameAt("provider")
      : isSameAt(SCHEMA_KEYS[kind], name) && (kind !== "resource" || isSameAt("resource_identity_schemas", name));
}

function at(outline: Outline | undefined, ...keys: string[]): Outline | undefined {
  return keys.reduce((outer, key) => outer?.members?.get(key), outline);
}
