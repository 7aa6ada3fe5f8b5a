import { isCallout } from "../../page/phrases/callout.ts";
import { limitsUse, namesVariant } from "../../page/phrases/condition.ts";
import { deprecationOf, mentionsDeprecation } from "../../page/phrases/deprecation.ts";
import { groupOf } from "../../page/phrases/group.ts";
import { isConfigurable } from "../../schema/schema.ts";
import { isNamed } from "../fitting_paths.ts";
import type { Listed } from "../listing.ts";
import { dottedPath } from "../resolution.ts";
import { schemaLabel } from "../schema_labels.ts";
import { type EntryClaim, lineAt, type Reading } from "./claim.ts";
import { looseNames } from "./loose_names.ts";

/** Another block of the same name has the field as the entry says, so the list may be that block's. */
export function agreesWithNamesake(
  { listed: { entry, list, label, path } }: EntryClaim,
  { resolution }: Reading,
): string | undefined {
  if (!path?.parent || list.opener === "indent" || list.names.some((names) => names.length > 1)) return undefined;
  const namesake = resolution.paths.find((other) => {
    const field = other.name === path.name && other.target === path.target && other.body.fields.get(entry.name);
    return field && schemaLabel(field) === label;
  });
  return namesake && `it is ${label} in \`${dottedPath(namesake)}\`, for which the list may be meant`;
}

/** The entry stands in a part of the list that something sets apart, or its label names a variant. */
export function isRequiredInOneVariant({ listed }: EntryClaim): string | undefined {
  if (!isSaidRequired(listed)) return undefined;
  const { entry, list, path } = listed;
  const run = list.runs.find(({ entries }) => entries.includes(entry));
  const leadIn = run?.intro.findLast((paragraph) => !isCallout(paragraph));
  const isPlainList = list.opener === "section" || list.opener === "indent" || list.opener === "dotted" ||
    (path && isNamed(list, path));
  const isFirstRun = run === list.runs.find(({ entries }) => entries.length > 0);
  const isSetApart = !isPlainList ||
    (run && !isFirstRun && ((leadIn && !groupOf(leadIn.text)) || (run.heading && !groupOf(run.heading.text)))) ||
    (entry.isIndented && list.opener !== "indent") || (leadIn && limitsUse(leadIn.text));
  return isSetApart || entry.others.some(namesVariant)
    ? "it may be required in one variant only, which a schema cannot express"
    : undefined;
}

/** The entry's own words, or a note below it, have a condition or an alternative. */
export function isRequiredOnCondition({ listed }: EntryClaim): string | undefined {
  const { description, notes } = listed.entry;
  return isSaidRequired(listed) && [description, ...notes].some(({ text }) => limitsUse(text))
    ? "its text has a condition, which a schema cannot express"
    : undefined;
}

/** A field that has replaced another, or that the page pairs with one, is optional to the schema and needed all the same. */
export function isRequiredOfTwo({ listed }: EntryClaim, reading: Reading): string | undefined {
  if (!isSaidRequired(listed) || !listed.path) return undefined;
  const { entry, path } = listed;
  const replaced = path.body.fields.values().find((field) =>
    field.deprecated && field.optional && field.name !== entry.name
  );
  if (replaced) return `it may be needed unless the deprecated \`${replaced.name}\` is set`;
  const mention = looseNames(entry.name, path.target, reading).find(({ at, within }) =>
    within !== entry && limitsUse(textAround(reading, at))
  );
  return mention && `${lineAt(reading, mention.at)} sets a condition on it, which a schema cannot express`;
}

/** The entry says that the field will go, though not in that word. */
export function impliesDeprecation({ listed: { entry } }: EntryClaim): string | undefined {
  return deprecationOf(entry) === "implied" ? "its text says as much in other words" : undefined;
}

/** Some other line has both the name and a word of deprecation. */
export function isDeprecatedElsewhere({ listed: { entry, path } }: EntryClaim, reading: Reading): string | undefined {
  const mention = looseNames(entry.name, path?.target ?? "", reading).find(({ at }) =>
    mentionsDeprecation(textAround(reading, at))
  );
  return mention && `${lineAt(reading, mention.at)} may say so`;
}

/** The one contradiction that a provider can make true in its own code. */
function isSaidRequired({ label, fields }: Listed): boolean {
  return label === "Required" && fields.every(isConfigurable);
}

function textAround({ page: { lines } }: Reading, offset: number): string {
  return lines.textOf(lines.locate(offset).line);
}
