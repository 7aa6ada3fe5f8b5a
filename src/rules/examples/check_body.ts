import type { Attribute, Block, Body as Written, Expression } from "../../hcl/syntax.ts";
import { type Body, describeType, type Field, isConfigurable, type ValueType } from "../../schema/schema.ts";
import { append } from "../../support/collections.ts";
import { nearest } from "../../support/nearest.ts";
import { counted } from "../../support/wording.ts";
import type { Example } from "./example.ts";
import { literalMismatch } from "./literal_type.ts";

/** A place in the schema of the block being checked. */
interface Place {
  body: Body;
  names: string[];
  /** What the example has there. */
  written: Written;
}

/** The type that a block is held against. */
export interface Subject {
  /** As a reference would name it. */
  type: string;
  root: Body;
  /** Whether the page documents this type. Other types are only shown in part, and may be shown as they were. */
  isOwn: boolean;
  /** Whether a name that the schema lacks may exist all the same. */
  mayExist(name: string): boolean;
}

/** Holds one `resource`, `data` or like block against its schema. */
export class BodyChecker {
  readonly #example: Example;
  readonly #subject: Subject;
  /** Required fields that are absent. They are reported last, since a misspelt or misplaced one explains them. */
  readonly #missing: { place: Place; field: Field; start: number }[] = [];
  #meant: Set<string> | undefined;

  constructor(example: Example, subject: Subject) {
    this.#example = example;
    this.#subject = subject;
  }

  check(written: Written, start: number): void {
    this.#body({ body: this.#subject.root, names: [], written }, start);
    for (const { place, field, start } of this.#missing) {
      if (this.#meant?.has(field.name)) continue;
      const message = `${this.#describe(place)} lacks the required ${
        field.form === "block" ? "block" : "argument"
      } \`${field.name}\`; add it, or show the gap with "# ..."`;
      this.#report("example-missing-argument", start, message, place, field.name);
    }
  }

  #body(place: Place, start: number): void {
    const { attributes, blocks, elided } = place.written;
    for (const attribute of attributes) this.#attribute(attribute, place);
    for (const block of blocks) this.#block(block, place);
    if (blocks.length > 1) this.#counts(blocks, place);
    if (!this.#subject.isOwn || elided || (place.names.length > 0 && attributes.length + blocks.length === 0)) return;
    for (const field of place.body.fields.values()) {
      if (!field.required || attributes.some(({ name }) => name === field.name)) continue;
      if (!blocks.some((block) => nameOf(block) === field.name)) this.#missing.push({ place, field, start });
    }
  }

  #attribute({ name, start, value }: Attribute, place: Place): void {
    const field = this.#field(name, start, place);
    if (!field) return;
    if (field.form !== "block") this.#value(value, field.type, field, place);
    else if (value.kind !== "elision") {
      this.#report(
        "example-block-syntax",
        start,
        `\`${name}\` is a block; write \`${name} { ... }\`, with no \`=\``,
        place,
        name,
      );
    }
  }

  #block(block: Block, place: Place): void {
    const name = nameOf(block);
    const field = this.#field(name, block.start, place);
    if (!field) return;
    const { type, form, body } = field;
    // Terraform takes blocks for a list or set of plain objects, but only in a schema with no nested attribute.
    const isObjectList = (type.kind === "list" || type.kind === "set") && type.element.kind === "object";
    const takesBlocks = form === "block" || (isObjectList && !hasNestedAttribute(this.#subject.root));
    if (!takesBlocks || !body) {
      return this.#report(
        "example-block-syntax",
        block.start,
        `\`${name}\` is an argument, not a block; write \`${name} = ...\``,
        place,
        name,
      );
    }
    const content = block.type === "dynamic" && block.labels.length > 0
      ? block.body.blocks.find((inner) => inner.type === "content")
      : block;
    if (content) this.#body({ body, names: [...place.names, name], written: content.body }, content.start);
  }

  #counts(blocks: Block[], place: Place): void {
    const byType = new Map<string, Block[]>();
    for (const block of blocks) append(byType, block.type, block);
    if (byType.size === blocks.length) return;
    for (const [name, same] of byType) {
      const most = place.body.fields.get(name)?.maxItems;
      if (!most || same.length <= most) continue;
      const message = `${this.#describe(place)} takes at most ${
        counted(most, `\`${name}\` block`)
      }, and has ${same.length}; merge or remove the rest`;
      this.#report("example-block-syntax", same[most].start, message, place, name);
    }
  }

  /** The field that a name sets, if it may be set there. */
  #field(name: string, start: number, place: Place): Field | undefined {
    const field = place.body.fields.get(name);
    if (!field) this.#unknown(name, start, place);
    else if (!isSettable(field)) {
      this.#report(
        "example-read-only",
        start,
        `\`${name}\` of ${this.#describe(place)} is read-only; remove it`,
        place,
        name,
      );
      return undefined;
    } else if (field.deprecated && this.#subject.isOwn && !this.#subject.root.deprecated) {
      this.#report("example-deprecated", start, `\`${name}\` is deprecated; show what replaces it`, place, name);
    }
    return field;
  }

  #unknown(name: string, start: number, place: Place): void {
    if (this.#subject.mayExist(name)) return;
    const settable = [...place.body.fields.values()].filter(isSettable);
    // A renamed argument has mostly gained or lost a word.
    const near = nearest(name, settable.map((field) => field.name)) ??
      settable.find((field) =>
        field.required && sharesStem(name, field.name) &&
        !place.written.attributes.some((set) => set.name === field.name)
      )?.name;
    const home = near && place.body.fields.get(near)?.required
      ? undefined
      : homeOf(name, this.#subject.root, place.names);
    const meant = this.#meant ??= new Set();
    meant.add(name).add(near ?? name);
    if (home) { for (const step of home) meant.add(step); }
    const hint = home
      ? `; it belongs ${home.length > 0 ? `in \`${home.join(".")}\`` : "at the top level"}`
      : near
      ? `; did you mean \`${near}\`?`
      : "; remove it";
    this.#report("example-unknown-argument", start, `${this.#describe(place)} has no \`${name}\`${hint}`, place, name);
  }

  #value(value: Expression, type: ValueType, field: Field, place: Place): void {
    const found = literalMismatch(value, type);
    if (found) {
      const message = `\`${field.name}\` is of type ${describeType(field.type)}, and ${found} cannot be converted to ${
        describeType(type)
      }`;
      this.#report("example-value-type", value.start, message, place, field.name);
    } else if ("element" in type) {
      if (value.kind === "tuple") { for (const item of value.items) this.#value(item, type.element, field, place); }
      else if (value.kind === "object") {
        for (const item of value.items) this.#value(item.value, type.element, field, place);
      }
    } else if (type.kind === "object" && value.kind === "object") {
      const attributes = value.items.flatMap(({ key, value }) =>
        key.kind === "literal" ? [{ name: String(key.value), start: key.start, value }] : []
      );
      const elided = value.elided || attributes.length < value.items.length;
      this.#body(
        { body: type.body, names: [...place.names, field.name], written: { attributes, blocks: [], elided } },
        value.start,
      );
    }
  }

  #describe({ names }: Place): string {
    return `\`${[this.#subject.type, ...names].join(".")}\``;
  }

  #report(code: Parameters<Example["report"]>[0], at: number, message: string, place: Place, field: string): void {
    this.#example.report(code, at, message, { field, block: place.names.join(".") });
  }
}

/** A member of an object has no flags of its own. */
function isSettable(field: Field): boolean {
  return field.form === "member" || isConfigurable(field);
}

function hasNestedAttribute({ fields }: Body): boolean {
  return fields.values().some(({ form, body }) =>
    form === "nested" || (form === "block" && body && hasNestedAttribute(body))
  );
}

function sharesStem(a: string, b: string): boolean {
  const [short, long] = a.length < b.length ? [a, b] : [b, a];
  return long.startsWith(`${short}_`) || long.endsWith(`_${short}`);
}

function nameOf({ type, labels }: Block): string {
  return type === "dynamic" && labels.length > 0 ? labels[0].text : type;
}

/** The shallowest block that has a field of this name to set, of those around, beside and just below a place. */
function homeOf(name: string, root: Body, from: string[]): string[] | undefined {
  const queue: Pick<Place, "body" | "names">[] = [{ body: root, names: [] }];
  for (const { body, names } of queue) {
    const field = body.fields.get(name);
    if (field && isSettable(field)) return names;
    if (names.some((step, index) => step !== from[index])) continue;
    for (const inner of body.fields.values()) {
      if (inner.body && isConfigurable(inner)) queue.push({ body: inner.body, names: [...names, inner.name] });
    }
  }
  return undefined;
}
