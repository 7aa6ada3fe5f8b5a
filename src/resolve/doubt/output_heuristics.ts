import { isConfigurable } from "../../schema/schema.ts";
import { blockOf } from "../compare/gaps.ts";
import { isArgument } from "../compare/schema_labels.ts";
import type { SchemaPath } from "../field_lists.ts";
import type { ResolvedPage } from "../resolved_page.ts";
import type { EntryEvidence, GapEvidence } from "./evidence.ts";

// A data source that shares its resource's schema has blocks that nobody is meant to write.

/** A data source that can be given this many of its resource's options, and this share, has the whole schema. */
const BORROWED = { fields: 5, share: 0.75 };

/** Such a block needs no list. */
export function isBlockAmongAttributes({ gap }: GapEvidence): string | undefined {
  const block = blockOf(gap);
  return block && hasEntryAsAttribute(block) ? "the page has it as an attribute, whose fields need no list" : undefined;
}

/** A field of such a block that the provider never fills in has nothing to tell. */
export function isInputOfOutput({ gap: { path, field } }: GapEvidence): string | undefined {
  return isConfigurable(field) && !field.computed && isArgument(path, field) && isOutput(path)
    ? "the page has its block as an attribute, and it may be one that is only ever sent"
    : undefined;
}

/** With the whole schema come options that steer only the resource, such as a password or what to do on delete. */
export function isOptionOfSameNameResource(
  { gap: { path, field } }: GapEvidence,
  resolved: ResolvedPage,
): string | undefined {
  const isOption = resolved.type.kind === "data_source" && !path.parent && field.optional && !field.computed;
  const resource = isOption ? resolved.project.provider.body("resource", path.target) : undefined;
  if (!resource?.fields.get(field.name)?.optional) return undefined;
  const options = [...resource.fields.values()].filter(({ optional }) => optional);
  const shared = options.filter(({ name }) => path.body.fields.get(name)?.optional);
  return shared.length >= Math.max(BORROWED.fields, options.length * BORROWED.share)
    ? "the data source has its resource's options, and this one may do nothing here"
    : undefined;
}

/** In such a block, and on an argument that the attributes repeat, a label may only say whether the value is there. */
export function isLabelOfOutput({ listed: { entry, list, path } }: EntryEvidence): string | undefined {
  if (!path || list.side !== "attributes") return undefined;
  return isOutput(path) || path.lists.some(({ side, byName }) => side === "arguments" && byName.has(entry.name))
    ? "it stands among the attributes, where a label may say whether the value is always there"
    : undefined;
}

function isOutput(path: SchemaPath): boolean {
  if (!path.parent || path.lists.some(({ side }) => side === "arguments")) return false;
  return hasEntryAsAttribute(path) || path.entries.length === 0 || isOutput(path.parent);
}

function hasEntryAsAttribute({ name, parent }: SchemaPath): boolean {
  const lists = parent?.lists.filter(({ byName }) => byName.has(name)) ?? [];
  return lists.length > 0 && lists.every(({ side }) => side === "attributes");
}
