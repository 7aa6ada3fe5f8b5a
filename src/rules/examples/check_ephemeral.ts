import { attributeOf, enclosing } from "../../hcl/find.ts";
import type { Attribute, Block, Expression } from "../../hcl/syntax.ts";
import { type Body, type Field, fieldAt, type Provider } from "../../schema/schema.ts";
import { memoizeFor } from "../../support/memoize.ts";
import { type Pointer, pointerOf, textOf } from "../../terraform/addresses.ts";
import { ownerOf } from "../../terraform/declarations.ts";
import { KINDS } from "../../terraform/language.ts";
import type { Example } from "./example.ts";
import { fieldNameOf } from "./unknown_name.ts";

/** Functions whose result is known to be as ephemeral as what they are given. */
const PASSING = ["jsondecode", "jsonencode", "base64decode", "base64encode", "tostring", "sensitive", "trimspace"];

/** Reports an ephemeral value where Terraform would have to store it. */
export function checkEphemeral(example: Example): void {
  for (const reference of example.references) {
    const pointer = pointerOf(reference);
    if (!pointer || !isEphemeral(pointer, example)) continue;
    const { blocks, attribute } = enclosing(example.body, pointer.start);
    if (blocks.length === 0 || !attribute) continue;
    if (blocks[0].type === "output") checkOutput(example, pointer, blocks, attribute);
    else checkArgument(example, pointer, blocks, attribute);
  }
}

function isEphemeral(pointer: Pointer, { addresses }: Example): boolean {
  if (pointer.keyword !== "variable") return pointer.keyword === "ephemeral";
  const declared = addresses.find(pointer);
  return declared !== undefined && isMarkedEphemeral(declared.block);
}

function isMarkedEphemeral({ body }: Block): boolean {
  const value = attributeOf(body, "ephemeral")?.value;
  return value?.kind === "literal" && String(value.value) === "true";
}

function checkOutput({ reportOnce }: Example, pointer: Pointer, blocks: Block[], { name, value }: Attribute): void {
  const [output] = blocks;
  if (blocks.length > 1 || name !== "value" || output.body.elided || isMarkedEphemeral(output)) return;
  if (!passesOn(value, pointer.start)) return;
  const subject = textOf(pointer);
  const message = `\`${subject}\` is ephemeral, and an output is stored; remove the output, or in a child module ` +
    "set `ephemeral = true`";
  reportOnce("example-ephemeral", pointer.start, message, { subject });
}

function checkArgument(example: Example, pointer: Pointer, [top, ...inner]: Block[], attribute: Attribute): void {
  const { provider, reportOnce } = example;
  const kind = KINDS.get(top.type);
  if ((kind !== "resource" && kind !== "data_source") || ownerOf(top, provider) !== "ours") return;
  const root = provider.body(kind, top.labels[0]?.text);
  const outer = inner.filter((_, index) => inner[index - 1]?.type !== "dynamic").map(fieldNameOf);
  const path = storedPath(root, outer, attribute, pointer.start);
  if (!path) return;
  const field = path[path.length - 1];
  const message = `\`${textOf(pointer)}\` is ephemeral, and \`${field}\` is stored; use a write-only argument`;
  reportOnce("example-ephemeral", pointer.start, message, {
    field,
    block: path.slice(0, -1).join("."),
    doubt: kind === "data_source" || marksWriteOnly(provider)
      ? undefined
      : "the schema marks nothing as write-only, and may be from a Terraform before 1.11",
  });
}

/** The path of the field that takes the reference at an offset, unless that is write-only. */
function storedPath(root: Body | undefined, outer: string[], item: Attribute, at: number): string[] | undefined {
  const path = [...outer, item.name];
  const field = fieldAt(root, path);
  if (!field || isWriteOnly(field) || field.form === "block") return undefined;
  if (field.form !== "nested") return passesOn(item.value, at) ? path : undefined;
  // Each field of a nested attribute is write-only or not by itself.
  const values = item.value.kind === "tuple" ? item.value.items : [item.value];
  for (const { key, value } of values.flatMap((each) => each.kind === "object" ? each.items : [])) {
    if (key.kind !== "literal" || !passesOn(value, at)) continue;
    return storedPath(root, path, { name: String(key.value), start: key.start, value }, at);
  }
}

/** A schema from before Terraform 1.11 lacks the mark, and then the conventional name tells. */
function isWriteOnly({ writeOnly, name }: Field): boolean {
  return writeOnly || name.endsWith("_wo");
}

/** Whether the reference at an offset surely becomes part of a value. */
function passesOn(value: Expression, at: number): boolean {
  const inAny = (parts: Expression[]): boolean => parts.some((part) => passesOn(part, at));
  if (value.kind === "variable") return value.start === at;
  if (value.kind === "traversal") return passesOn(value.source, at);
  if (value.kind === "template") return inAny(value.parts);
  if (value.kind === "tuple") return inAny(value.items);
  if (value.kind === "object") return inAny(value.items.map((item) => item.value));
  return value.kind === "call" && PASSING.includes(value.name) && inAny(value.args);
}

const marksWriteOnly = memoizeFor(({ json }: Provider) => /"write_only":\s*true/.test(new TextDecoder().decode(json)));
