import type { DetailedFinding } from "../lint/finding.ts";
import { nearest } from "../write/style/sample_pages.ts";
import { commonest } from "../write/style/vote.ts";
import { isArgument } from "../resolve/compare/schema_labels.ts";
import { timeoutsUsedBy } from "../resolve/compare/timeouts.ts";
import { hasListOn, isDocumented, pathBelow, type SchemaPath, type Side } from "../resolve/field_lists.ts";
import type { Field } from "../schema/schema.ts";
import type { WriteContext } from "../write/write_context.ts";
import { keepsSidesApart } from "../write/list_writer.ts";

/** What one step of a draft writes. It holds only names, since the page is read anew after each step. */
export interface Need {
  target: string;
  /** The dotted path that has the fields. */
  block: string;
  /** None for a section that has nothing to list. */
  names: string[];
  place: Side | "timeouts" | "import";
}

/** The fields that a page need not list, by the config. */
export type IsOptional = (field: Field) => boolean;

const SIDES: readonly Side[] = ["arguments", "attributes"];

/** What a gap's finding asks for. */
export function needsOf(finding: DetailedFinding, context: WriteContext, isOptional: IsOptional): Need[] {
  const { code, field = "", subject } = finding;
  const root = context.roots.find(({ target }) => target === finding.resource) ?? context.roots[0];
  if (code === "missing-import") return [{ target: root.target, block: "", names: [], place: "import" }];
  if (code === "missing-timeouts") return timeoutsNeed(context, root);
  if (code === "undocumented-timeout") return [{ target: root.target, block: "", names: [field], place: "timeouts" }];
  if (code === "undocumented-schema") {
    return rootNeeds(context, root, isOptional).filter(({ names }) => names.length > 0);
  }
  if (code === "missing-section") return rootNeeds(context, root, isOptional).filter(({ place }) => place === subject);
  const block = code === "undocumented-block" ? finding.block?.replace(/\.?[^.]+$/, "") : finding.block;
  const path = [root, ...context.roots].map(({ target }) => pathAt(context, { target, block: block ?? "" }))
    .find((candidate) => candidate?.body.fields.has(field));
  const lacking = path?.body.fields.get(field);
  return path && lacking ? [needOf(path, [lacking], sideFor(context, path, lacking, isOptional))] : [];
}

/** The needs of one list as one, so that it is written in one step. */
export function joined(needs: readonly Need[]): Need[] {
  const byList = Map.groupBy(needs, ({ target, block, place }) => `${target} ${block} ${place}`);
  return Array.from(
    byList.values(),
    (same) => ({ ...same[0], names: [...new Set(same.flatMap(({ names }) => names))] }),
  );
}

/** The need for some fields of a path. */
export function needOf(path: SchemaPath, fields: readonly Field[], place: Side): Need {
  return { target: path.target, block: path.dotted, names: fields.map(({ name }) => name), place };
}

/** A need's path on a page. */
export function pathAt(
  { roots }: Pick<WriteContext, "roots">,
  { target, block }: Pick<Need, "target" | "block">,
): SchemaPath | undefined {
  const root = roots.find((candidate) => candidate.target === target);
  return pathBelow(root, block.split(".").filter(Boolean));
}

/** Each side of a reference with the fields that it lacks. A side whose fields all stand elsewhere is left out. */
export function rootNeeds(context: WriteContext, root: SchemaPath, isOptional: IsOptional): Need[] {
  const fields = [...root.body.fields.values()]
    .filter((field) => !context.isSkipped(root, field.name) && (!isOptional(field) || usualSideOf(context, field)));
  return SIDES.flatMap((side) => {
    const own = fields.filter((field) => sideFor(context, root, field, isOptional) === side);
    const lacking = own.filter(({ name }) => !isDocumented(root, name));
    return own.length > 0 && lacking.length === 0 ? [] : [needOf(root, lacking, side)];
  });
}

/** All the timeouts of a target. */
export function timeoutsNeed({ type }: WriteContext, { target, body }: SchemaPath): Need[] {
  const all = [...body.fields.get("timeouts")?.body?.fields.keys() ?? []];
  const used = timeoutsUsedBy(type.kind, all);
  return all.length > 0 ? [{ target, block: "", names: used.length > 0 ? used : all, place: "timeouts" }] : [];
}

function sideFor(context: WriteContext, path: SchemaPath, field: Field, isOptional: IsOptional): Side {
  if (context.hasGeneratorShape || context.type.kind === "function" || context.type.kind === "provider") {
    return "arguments";
  }
  const own = isArgument(path, field) ? "arguments" : "attributes";
  if (!path.parent) {
    const isFilledIn = field.computed && !field.required && context.type.sections.get("attributes") !== "forbidden";
    // The SDK makes every root `id` optional. Other fields are so by mistake, where most pages only export them.
    const isExported = field.name === "id" ||
      ((!context.asks("sides apart") || isOptional(field)) && usualSideOf(context, field) === "attributes");
    return isFilledIn && isExported ? "attributes" : own;
  }
  const entered = SIDES.filter((side) =>
    path.parent?.lists.some((list) => list.side === side && list.byName.has(path.name))
  );
  const [other] = path.lists.length > 0 ? path.lists.map(({ side }) => side) : entered;
  // An argument among the attributes would not read as one, so a block that is set gets a list for it.
  const isOwnSideOpen = entered.includes(own) && (own === "arguments" || path.lists.length === 0);
  if (hasListOn(path, own) || other === undefined || isOwnSideOpen) return own;
  return own === "attributes" && keepsSidesApart(context) ? own : other;
}

/** Where most pages that have such a root field list it. Undefined where most leave it out. */
function usualSideOf({ models }: WriteContext, { name, optional, computed }: Field): Side | undefined {
  const usual = nearest(models.slice(1), (samples) =>
    commonest(
      samples.flatMap(({ roots }) => roots).filter(({ body: { fields } }) =>
        fields.get(name)?.optional === optional && fields.get(name)?.computed === computed
      )
        .map(({ lists }) => lists.find(({ byName }) => byName.has(name))?.side ?? "none"),
    ));
  return usual === "none" ? undefined : usual;
}
