import { isConfigurable } from "../../schema/schema.ts";
import { entriesOf, introOf } from "../resolution.ts";
import { shapeOf } from "../schema_index.ts";
import type { Claim, Reading, Sign } from "./claim.ts";
import { looseNamesOf } from "./loose_names.ts";

export const GAP_SIGNS: Sign<"gap">[] = [
  namedElsewhere,
  fieldsNamedElsewhere,
  pointsToTarget,
  siblingHasList,
  muchIsMissing,
];
export const PHANTOM_SIGNS: Sign<"phantom">[] = [elsewhereInSchema, muchIsPhantom, looksLikeValue];
export const LABEL_SIGNS: Sign<"label">[] = [mayBeConditional];
export const ENTRY_SIGNS: Sign<"entry">[] = [];
export const NOTHING_SIGNS: Sign<"nothing">[] = [];
export const OPENER_SIGNS: Sign<"opener">[] = [
  ({ list }) => list.fault === "mistitled" ? undefined : "it may only group the entries",
];

function lineOf({ page }: Reading, at: number): number {
  return page.lines.locate(at).line;
}

function namedElsewhere({ gap }: Claim & { kind: "gap" }, reading: Reading): string | undefined {
  if (gap.kind === "block") return undefined;
  const loose = looseNamesOf(reading).get(gap.field.name)?.find(({ within }) =>
    !within || gap.path.entries.includes(within)
  );
  return loose &&
    `line ${lineOf(reading, loose.at)} names it, ${
      loose.opensItem ? "in a list that fits no block" : "outside an entry of its own"
    }`;
}

function fieldsNamedElsewhere({ gap }: Claim & { kind: "gap" }, reading: Reading): string | undefined {
  if (gap.kind !== "block" || gap.flattened) return undefined;
  const names = [...gap.field.body?.fields.keys() ?? []];
  const found = names.flatMap((name) => looseNamesOf(reading).get(name)?.[0] ?? []);
  return found.length * 2 >= names.length && found.length > 0
    ? `line ${lineOf(reading, found[0].at)} names its fields`
    : undefined;
}

function pointsToTarget({ gap, others }: Claim & { kind: "gap" }, reading: Reading): string | undefined {
  const block = gap.kind === "block" ? gap.path.children.get(gap.field.name) : undefined;
  const missing = block
    ? [...block.body.fields.keys()]
    : others.filter(({ path }) => path === gap.path).map(({ field }) => field.name);
  const path = block ?? gap.path;
  const passages = [...path.entries.map(({ item }) => item), ...path.lists.flatMap(introOf)];
  const pointer = missing.length < 2
    ? undefined
    : passages.find(({ text }) =>
      reading.findTargets(text).some(({ fields }) =>
        (block || fields.has(gap.field.name)) && missing.filter((name) => fields.has(name)).length * 2 > missing.length
      )
    );
  return pointer && `line ${lineOf(reading, pointer.start)} points to another type that has these fields`;
}

function siblingHasList({ gap }: Claim & { kind: "gap" }, reading: Reading): string | undefined {
  const body = gap.kind === "block" && gap.field.body;
  if (!body) return undefined;
  const shape = shapeOf(body);
  const twin = reading.resolution.paths.find((path) =>
    path.lists.length > 0 && path.body.fields.size === body.fields.size && shapeOf(path.body) === shape
  );
  return twin && `the list at line ${lineOf(reading, twin.lists[0].start)} has the same fields, for \`${twin.name}\``;
}

function muchIsMissing({ gap, others }: Claim & { kind: "gap" }): string | undefined {
  const missing = others.filter(({ path }) => path === gap.path).length;
  const size = gap.path.body.fields.size;
  return missing >= 10 && missing * 2 > size
    ? `${missing} of ${size} fields are missing, so the list may be elsewhere`
    : undefined;
}

function elsewhereInSchema(
  { phantom: { listed: { entry, list }, meant } }: Claim & { kind: "phantom" },
  { resolution }: Reading,
): string | undefined {
  if (meant && meant.field.name !== entry.name) return undefined;
  const owner = resolution.paths.find(({ body, target }) =>
    target === list.paths[0].target && body.fields.has(entry.name)
  );
  return owner && `the list may be meant for the place that has it`;
}

function muchIsPhantom({ phantom: { listed: { list } }, others }: Claim & { kind: "phantom" }): string | undefined {
  const count = others.filter(({ listed }) => listed.list === list).length;
  return count >= 2 && count * 2 > list.byName.size
    ? `${count} of the list's ${list.byName.size} entries fit no field, so it may be about something else`
    : undefined;
}

function looksLikeValue(
  { phantom: { listed: { entry, list }, meant } }: Claim & { kind: "phantom" },
): string | undefined {
  const entries = entriesOf(list);
  const isOdd = !meant && !entry.labelText && entries.filter(({ labelText }) => labelText).length * 2 > entries.length;
  return isOdd ? "it has no label, unlike its neighbours, so it may be a value" : undefined;
}

function mayBeConditional({ listed }: Claim & { kind: "label" }): string | undefined {
  return listed.label === "Required" && listed.fields.every(isConfigurable) && listed.entry.labelText
    ? "it may be required in a way that a schema cannot express"
    : undefined;
}
