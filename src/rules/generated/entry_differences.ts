import {
  completeDescription,
  factsToAdd,
  mayBeCompleted,
  wordForExport,
} from "../../generated/facts/complete_description.ts";
import type { TargetSchema } from "../../generated/facts/export_forms.ts";
import { NO_ORIGIN } from "../../generated/origin.ts";
import { SINCE } from "../../generated/releases.ts";
import type { WrittenEntry } from "../../generated/written_list.ts";
import type { Page } from "../../page/page.ts";
import { factStyleOf } from "../../schema/fact_style.ts";
import { agreeUpTo, respacingsOf } from "../../support/white_space.ts";
import type { Context } from "./declaration.ts";
import { contrast, type Difference, formatterDoubt, isRespacedProse, respaced } from "./difference.ts";

/** Where entries differ from their fields. A field's presence, group, type and deprecation have codes of their own. */
export function entryDifferences(entries: WrittenEntry[], context: Context): Difference[] {
  const differences: Difference[] = [];
  for (const entry of entries) {
    const found = [
      inSensitivity(entry),
      inNullability(entry),
      inBounds(entry),
      inWords(entry, context),
      inFacts(entry, context),
      inWriteOnly(entry, context),
    ];
    for (const difference of found) {
      if (difference) differences.push({ field: entry.field.name, block: entry.block, ...difference });
    }
  }
  return differences;
}

function inSensitivity(entry: WrittenEntry): Difference | undefined {
  const isMarked = entry.traits.includes(", Sensitive");
  return isMarked === entry.field.sensitive ? undefined : inMark(entry, "Sensitive", isMarked);
}

function inNullability(entry: WrittenEntry): Difference | undefined {
  const isMarked = entry.traits.includes(", Nullable");
  return isMarked === (entry.field.nullable ?? isMarked) ? undefined : inMark(entry, "Nullable", isMarked);
}

/** Another `Max` than the entry's is a wrong type, and a `Min` that comes or goes puts it in the wrong group. */
function inBounds(entry: WrittenEntry): Difference | undefined {
  const { traits, field: { form, type, minItems, maxItems } } = entry;
  if (form !== "block" || type.kind === "object" || !traits.startsWith("Block ")) return undefined;
  if (maxItems > 0 && !traits.includes("Max: ")) return inMark(entry, `"Max: ${maxItems}"`, false);
  const min = Number(/Min: (\d+)/.exec(traits)?.[1] ?? minItems);
  return minItems > 0 && min !== minItems ? inMark(entry, `"Min: ${minItems}"`, false) : undefined;
}

function inWriteOnly(entry: WrittenEntry, { project, provenance }: Context): Difference | undefined {
  const isMarked = entry.traits.includes("Write-only");
  if (isMarked === entry.field.writeOnly) return undefined;
  const difference = inMark(entry, "write-only", isMarked);
  if (!isMarked) return (project.generatorRelease() ?? Infinity) < SINCE.writeOnly ? undefined : difference;
  // Ephemeral resources came one release before, and so are the nearest sign of a schema from a Terraform that knows.
  const mayBeUntold = project.provider.names("ephemeral").size === 0 &&
    !provenance.list?.entries.some(({ field }) => field.writeOnly);
  return { ...difference, doubt: mayBeUntold ? "Terraform before 1.11 leaves that out of a schema" : undefined };
}

function inMark(entry: WrittenEntry, mark: string, isMarked: boolean): Difference {
  const [has, lacks] = isMarked ? ["the page", "the schema"] : ["the schema", "the page"];
  return {
    at: entry.start,
    what: `${has} makes ${nameOf(entry)} ${mark}, and ${lacks} does not`,
    key: mark,
    origin: NO_ORIGIN,
  };
}

function inWords(entry: WrittenEntry, { page, project: { provider }, targets }: Context): Difference | undefined {
  const target = { root: targets[0].body, provider };
  if (entry.agrees) return inSpacing(entry, target, page);
  const { field, block, words: { start, end } } = entry;
  const style = factStyleOf(provider);
  const [words, inGo] = [page.source.slice(start, end), field.description.trim()];
  const description = completeDescription(field, factsToAdd(field, block, style?.leftToExport ?? []), target).trim();
  const mayBeExported = style && !provider.hasFacts && mayBeCompleted(words, inGo);
  const { at, from } = agreeUpTo(words, 0, description);
  const [own, theirs] = [{ text: words, at }, { text: description, at: from }];
  return {
    at: start + at,
    what: contrast(own, theirs, `the description of ${nameOf(entry)}`),
    key: description,
    doubt: mayBeExported ? "the export may have added facts, which this schema lacks" : formatterDoubt(own, theirs),
    origin: { kind: "description", text: inGo, offset: Math.min(from, inGo.length) },
  };
}

/** Kinds that were only inferred may be fewer than those that the page was generated with. */
function inFacts(entry: WrittenEntry, { project, targets }: Context): Difference | undefined {
  const { field, block, agrees, added, words } = entry;
  const style = factStyleOf(project.provider);
  const lacking = agrees && style ? factsToAdd(field, block, style.leftToExport) : [];
  const missing = lacking.find(({ kind }) => !added.some((fact) => fact.kind === kind));
  const fact = missing ?? added.find(({ kind }) => !style?.isInferred && !style?.kinds.includes(kind));
  if (!fact) return undefined;
  const { text } = wordForExport(fact, { root: targets[0].body, provider: project.provider });
  const what = missing
    ? `${nameOf(entry)} lacks "${text}", which \`swissshepherd schema --export\` adds`
    : `${nameOf(entry)} has "${text}", which neither its description nor \`state_facts\` asks for`;
  return { at: words.start, what, key: text, origin: NO_ORIGIN };
}

function inSpacing(entry: WrittenEntry, target: TargetSchema, page: Page): Difference | undefined {
  const text = completeDescription(entry.field, entry.added, target).trim();
  const found = respacingsOf(page.source, entry.words.start, text).find((respacing) =>
    isRespacedProse(respacing, page)
  );
  return found && {
    at: found.at,
    what: respaced(`the description of ${nameOf(entry)}`),
    key: text,
    origin: { kind: "description", text, offset: found.from },
  };
}

function nameOf({ block, field }: WrittenEntry): string {
  return `\`${block ? `${block}.` : ""}${field.name}\``;
}
