import { conditionOfNeed, givesDefault } from "../../page/phrases/condition.ts";
import { deprecationOf, mentionsDeprecation } from "../../page/phrases/deprecation.ts";
import { speaksOfBlock } from "../../page/phrases/lead_in.ts";
import { isConfigurable } from "../../schema/schema.ts";
import { isNamed } from "../bind/fitting_paths.ts";
import { sharedWords, significantWords } from "../bind/opener_words.ts";
import { hasStaticDefault, schemaLabel } from "../compare/schema_labels.ts";
import type { ResolvedPage } from "../resolved_page.ts";
import { type EntryEvidence, lineAt } from "./evidence.ts";
import { looseNames } from "./loose_names.ts";

/** Another block of the same name has the field as the entry says, so the list may be that block's. */
export function agreesWithSameNameBlock(
  { listed: { entry, list, label, path } }: EntryEvidence,
  resolved: ResolvedPage,
): string | undefined {
  if (!path?.parent || list.opener === "indent" || list.names.some((names) => names.length > 1)) return undefined;
  const sameName = resolved.paths.find((other) => {
    const field = other.name === path.name && other.target === path.target && other.body.fields.get(entry.name);
    return field && schemaLabel(field) === label;
  });
  return sameName && `it is ${label} in \`${sameName.dotted}\`, for which the list may be meant`;
}

/** A list for several blocks may call a field optional because only some of them have it. */
export function isOptionalAmongBlocks({ listed: { list, label, fields, path } }: EntryEvidence): string | undefined {
  return path && label === "Optional" && fields.length < list.paths.length && fields.every(({ required }) => required)
    ? `the list serves ${list.paths.length} blocks, and not all have it as \`${path.dotted}\` does`
    : undefined;
}

/**
 * A provider can require in its own code what its schema leaves optional: in one mode, or as one of two. So Required
 * is surely wrong only where the entry or the Go code gives a default, or the generator wrote it.
 */
export function mayBeRequiredInCode(
  { listed: { entry, list, label, fields }, isGenerated }: EntryEvidence,
): string | undefined {
  if (label !== "Required" || !fields.every(isConfigurable)) return undefined;
  const isGenerators = isGenerated && list.section.kind === "schema" &&
    (list.opener === "section" || list.paths.some((path) => isNamed(list, path)));
  return isGenerators || givesDefault(entry.description.text) || fields.every(hasStaticDefault)
    ? undefined
    : "it may be required in a way that a schema cannot express";
}

/** "Optional. Required if `vent` is given" says of a field of `vent` what the schema does. */
export function isRequiredWithBlock({ listed: { entry, label, path, fields } }: EntryEvidence): string | undefined {
  if (label !== "Optional" || !path?.parent || !fields.every(({ required }) => required)) return undefined;
  const condition = conditionOfNeed([...entry.others, entry.description.text].join(". "));
  return condition && (speaksOfBlock(condition) || sharedWords(significantWords(condition), path.name) > 0)
    ? "its text says that it is required where its block is given"
    : undefined;
}

/** The entry says that the field will go, though not in that word. */
export function impliesDeprecation({ listed: { entry } }: EntryEvidence): string | undefined {
  return deprecationOf(entry) === "implied" ? "its text says as much in other words" : undefined;
}

/** A notice above the entry speaks of deprecation, or some other line does so with the name. */
export function isDeprecatedElsewhere(
  { listed: { entry, list, path } }: EntryEvidence,
  resolved: ResolvedPage,
): string | undefined {
  const above = list.runs.find(({ entries, heading }) => heading && entries[0] === entry)?.intro ?? [];
  const at = above.find(({ text }) => mentionsDeprecation(text))?.start ??
    looseNames(entry.name, path?.target ?? "", resolved).find(({ at }) => mentionsDeprecation(textAround(resolved, at)))
      ?.at;
  return at === undefined ? undefined : `${lineAt(resolved, at)} may say so`;
}

function textAround({ page: { lines } }: ResolvedPage, offset: number): string {
  return lines.textOf(lines.locate(offset).line);
}

/** A value that is written as JSON is a string to the schema, and anything to its author. */
export function mayBeEncoded({ listed: { entry, fields } }: EntryEvidence): string | undefined {
  return fields[0].type.kind === "string" && /json|yaml/i.test(entry.item.text)
    ? "it may give the type of what the string encodes"
    : undefined;
}

/** The SDK makes every root `id` a string, whatever the service keeps in it. */
export function mayTypeTheId({ listed: { entry, path, fields } }: EntryEvidence): string | undefined {
  return entry.name === "id" && !path?.parent && fields[0].type.kind === "string"
    ? "it may give the type of the ID that the string holds"
    : undefined;
}
