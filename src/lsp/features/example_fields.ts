import type { Body as Written, Expression } from "../../hcl/syntax.ts";
import { offsetInPage } from "../../page/fence_offsets.ts";
import type { Page, Span } from "../../page/page.ts";
import { readSnippets } from "../../page/read_snippets.ts";
import { configurationOf, declarationsIn } from "../../terraform/declarations.ts";
import type { Body, Field, Provider } from "../../schema/schema.ts";

/** A stretch of a page that names a field. */
export interface Mention extends Span {
  /** The target, and the blocks down to the field. */
  owner: string;
  field: Field;
}

/** A mention, with its offset in the example's code. */
type Found = Omit<Mention, "end">;

/** The arguments and blocks that a page's examples set, of those that the schema has. */
export async function fieldsInExamples(page: Page, provider: Provider): Promise<Mention[]> {
  return (await readSnippets(page)).flatMap(({ fence, body }) =>
    (body ? declarationsIn(body, provider) : []).flatMap((declaration) => {
      const { kind, type, owner } = declaration;
      const schema = provider.body(kind, kind === "provider" ? provider.name : type);
      const written = configurationOf(declaration)?.body;
      return schema && written && owner !== "other" ? [...inBody(written, schema, type)] : [];
    }).map((found) => {
      const at = offsetInPage(page, fence, found.start);
      const start = page.text[at] === '"' ? at + 1 : at;
      return { ...found, start, end: start + found.field.name.length };
    })
  );
}

function* inBody({ attributes, blocks }: Written, schema: Body, owner: string): Generator<Found> {
  for (const { name, start, value } of attributes) yield* inSetting(schema.fields.get(name), start, value, owner);
  for (const { type, labels: [label], start, body } of blocks) {
    const isDynamic = type === "dynamic" && label !== undefined;
    const field = schema.fields.get(isDynamic ? label.text : type);
    if (!field) continue;
    yield { start: isDynamic ? label.start : start, owner, field };
    const inner = isDynamic ? body.blocks.find((block) => block.type === "content")?.body : body;
    if (inner && field.body) yield* inBody(inner, field.body, `${owner}.${field.name}`);
  }
}

function* inSetting(field: Field | undefined, start: number, value: Expression, owner: string): Generator<Found> {
  if (!field) return;
  yield { start, owner, field };
  yield* inValue(value, field.type, `${owner}.${field.name}`);
}

function* inValue(value: Expression, type: Field["type"], owner: string): Generator<Found> {
  if (value.kind === "tuple" && "element" in type) {
    for (const item of value.items) yield* inValue(item, type.element, owner);
  }
  if (value.kind !== "object") return;
  for (const { key, value: inner } of value.items) {
    if (type.kind === "map") yield* inValue(inner, type.element, owner);
    if (type.kind === "object" && key.kind === "literal") {
      yield* inSetting(type.body.fields.get(String(key.value)), key.start, inner, owner);
    }
  }
}
