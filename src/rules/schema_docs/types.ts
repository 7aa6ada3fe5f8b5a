import { type StatedType, statedType } from "../../page/phrases/stated_type.ts";
import type { Listed } from "../../resolve/resolved_page.ts";
import { generatorType } from "../../schema/generator_type.ts";
import { describeType, type Field, type ValueType } from "../../schema/schema.ts";
import { about, levelOfOdd, type ReferenceContext, remedyAt } from "./reference.ts";

const STATED_TYPE =
  /^(?:(?:(?:List|Set|Map) of )*(?:String|Number|Boolean|Dynamic|Object|Tuple)|(?:Block|Attributes)(?: (?:List|Set|Map))?)$/;

/** Compares the type that each entry states with the schema. */
export function checkTypes(reference: ReferenceContext): void {
  if (reference.page.style === "tfplugindocs") checkGenerated(reference);
  else for (const listed of reference.listed) if (listed.entry.others.length > 0) checkHandWritten(reference, listed);
}

function checkHandWritten(reference: ReferenceContext, listed: Listed): void {
  const { entry, fields } = listed;
  const [stated, ...more] = entry.others.flatMap((trait) => statedType(trait) ?? []);
  if (
    !stated || more.length > 0 || entry.isExtra || fields.length === 0 || fields.some(({ type }) => fits(stated, type))
  ) return;
  const actual = fields[0].form === "block" ? "a block" : describeType(fields[0].type);
  const remedy = remedyAt(reference, entry.start, "correct the type");
  const message = `\`${entry.name}\` is documented as "${stated.text}", but the schema makes it ${actual}; ${remedy}`;
  reference.report("wrong-type", entry.span?.start ?? entry.start, message, {
    ...about(listed),
    variant: `${stated.type}/${fields[0].type.kind}`,
    level: stated.isInGo ? "warning" : levelOfOdd(entry),
    evidence: { kind: "type", listed },
  });
}

function fits({ type, element, isMap }: StatedType, actual: ValueType): boolean {
  const isScalar = ({ kind }: ValueType): boolean => kind === "string" || kind === "number" || kind === "bool";
  if (actual.kind === "dynamic") return true;
  if (type !== "collection" || isScalar(actual)) return type === actual.kind;
  // Only a collection of scalars is surely written the one way: a block is a list to the schema, and has named values.
  const isOfScalars = "element" in actual && isScalar(actual.element);
  if (isOfScalars && isMap !== undefined && isMap !== (actual.kind === "map")) return false;
  return !element || !("element" in actual) || !isScalar(actual.element) || element === actual.element.kind;
}

function checkGenerated(reference: ReferenceContext): void {
  for (const listed of reference.listed) {
    const { entry, fields } = listed;
    const stated = entry.others.find((trait) => STATED_TYPE.test(trait));
    if (!stated || fields.length === 0) continue;
    const max = entry.others.find((trait) => /^Max: \d+$/.test(trait));
    const agrees = (field: Field): boolean =>
      generatorType(field) === stated && (!max || field.form !== "block" || max === `Max: ${field.maxItems}`);
    if (fields.some(agrees)) continue;
    const actual = generatorType(fields[0]) + (max && fields[0].maxItems > 0 ? `, Max: ${fields[0].maxItems}` : "");
    const message = `\`${entry.name}\` is documented as "${
      max ? `${stated}, ${max}` : stated
    }", but the schema makes it "${actual}"; ${remedyAt(reference, entry.start, "correct the type")}`;
    reference.report("wrong-type", entry.span?.start ?? entry.start, message, {
      ...about(listed),
      variant: `${stated}/${actual}`,
      evidence: reference.provenance.listsBy === "generator" ? undefined : { kind: "type", listed },
    });
  }
}
