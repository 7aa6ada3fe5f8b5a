import { asBody, attributeOf } from "../../hcl/find.ts";
import type { Attribute, Block, Body as Written, Expression } from "../../hcl/syntax.ts";
import { type Body, describeType, type Field, type ValueType } from "../../schema/schema.ts";
import { append } from "../../support/collections.ts";
import { memoizeLast } from "../../support/memoize.ts";
import { counted, someOf } from "../../support/wording.ts";
import type { Details, Fix } from "../rule.ts";
import { takesBlocks } from "../../terraform/block_form.ts";
import { checkShape, formMessage, headerOf } from "./check_shape.ts";
import type { Example, ExampleCode } from "./example.ts";
import { DYNAMIC, namesIn, type Shape } from "../../terraform/language.ts";
import { literalMismatch } from "../../terraform/literal_type.ts";
import { otherType } from "./other_type.ts";
import { renameEdits } from "./rename.ts";
import { correctionOf, fieldNameOf, guessAt, isSettable, type Place, sets } from "./unknown_name.ts";

/** The type that a block is compared with. */
export interface Subject {
  /** As a reference would name it. */
  type: string;
  root: Body;
  /** What the language adds to its top level. */
  shape?: Shape;
  /** Whether it is to have all that is required. Types that the page does not document are only shown in part. */
  isWhole: boolean;
  /** Whether the example should not set a field that is deprecated. */
  spreads?(name: string): boolean;
  /** Why it may do so on purpose. */
  doubtOfSpreading?(name: string): string | undefined;
  /** Whether a name that the schema lacks may exist all the same. */
  mayExist?(name: string): boolean;
}

/** Compares one `resource`, `data` or like block with its schema. */
export class BodyChecker {
  readonly #example: Example;
  readonly #subject: Subject;
  /** Required fields that are absent. They are reported last, since a misspelt or misplaced one explains them. */
  readonly #missing: { place: Place; fields: Field[]; start: number }[] = [];
  #suggestion: Set<string> | undefined;
  /** The fields that were reported as deprecated, and the messages on unknown blocks. A repeated block is one fault. */
  #told: Set<Field | string> | undefined;
  readonly #otherType = memoizeLast((place: Place) =>
    otherType(place, this.#subject, this.#example.provider, this.#example.context.names)
  );

  constructor(example: Example, subject: Subject) {
    this.#example = example;
    this.#subject = subject;
  }

  check(written: Written, start: number): void {
    this.#body({ body: this.#subject.root, names: [], written }, start);
    this.#reportMissing();
  }

  #body(place: Place, start: number): void {
    const { attributes, blocks, elided } = place.written;
    for (const attribute of attributes) this.#attribute(attribute, place);
    for (const block of blocks) this.#block(block, place);
    if (blocks.length > 1) this.#counts(blocks, place);
    if (!this.#subject.isWhole || elided || (place.names.length > 0 && attributes.length + blocks.length === 0)) return;
    for (const field of place.body.fields.values()) {
      if (field.required && !sets(place.written, field.name)) this.#missing.push({ place, fields: [field], start });
      else if (field.minItems > 1) this.#least(field, place);
    }
  }

  #reportMissing(): void {
    for (const { place, fields, start } of this.#missing) {
      const names = fields.map(({ name }) => name).filter((name) => !this.#suggestion?.has(name));
      if (names.length === 0) continue;
      const lack = fields[0].form === "member"
        ? `${someOf(names)}, and an object needs all of its fields; add that as \`null\``
        : `the required ${fields[0].form === "block" ? "block" : "argument"} \`${names[0]}\`; add it`;
      const message = `${this.#describe(place)} lacks ${lack}, or show the gap with "# ..."`;
      this.#report("example-missing-argument", start, message, place, names[0]);
    }
  }

  #attribute(attribute: Attribute, place: Place): void {
    const { name, start, value } = attribute;
    const field = this.#field(name, attribute, place);
    if (!field) return;
    if (field.form !== "block" && field.required && value.kind === "literal" && value.value === null) {
      const message = `\`${name}\` of ${
        this.#describe(place)
      } is required, and \`null\` leaves it unset; give it a value`;
      this.#report("example-missing-argument", value.start, message, place, name);
    } else if (field.form !== "block") this.#value(value, field.type, field, place);
    else if (value.kind !== "elision") {
      this.#report("example-block-syntax", start, formMessage(name, "a block"), place, name);
    }
  }

  #block(block: Block, place: Place): void {
    const name = fieldNameOf(block);
    const refuse = (message: string, details?: Details): void =>
      this.#report("example-block-syntax", block.start, message, place, name, details);
    const isDynamic = block.type === "dynamic" && (block.labels.length > 0 || !place.body.fields.has(name));
    if (isDynamic && block.labels.length !== 1) {
      return refuse(`the block has the wrong labels; write \`${headerOf("dynamic", DYNAMIC)}\``, {
        merges: [{ code: "example-unknown-argument", field: name, block: place.names.join(".") }],
      });
    }
    const field = this.#field(name, block, place);
    if (!field) return;
    if (!field.body || !takesBlocks(field, this.#subject.root)) return refuse(formMessage(name, "an argument"));
    if (field.form !== "block" && attributeOf(place.written, name)) {
      return refuse(`\`${name}\` is set as an argument and as a block; keep one`);
    }
    if (isDynamic) checkShape(this.#example, block, DYNAMIC);
    else if (block.labels.length !== (field.type.kind === "map" ? 1 : 0)) {
      refuse(`the block has the wrong labels; write \`${name} ${field.type.kind === "map" ? '"KEY" ' : ""}{\``);
    }
    const content = isDynamic ? block.body.blocks.find((inner) => inner.type === "content") : block;
    if (content) this.#body({ body: field.body, names: [...place.names, name], written: content.body }, content.start);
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

  #least({ name, minItems }: Field, place: Place): void {
    const same = place.written.blocks.filter((block) => fieldNameOf(block) === name);
    if (same.length === 0 || same.length >= minItems || same.some(({ type }) => type === "dynamic")) return;
    const message = `${
      this.#describe(place)
    } takes at least ${minItems} \`${name}\` blocks, and has ${same.length}; add more`;
    this.#report("example-block-syntax", same[0].start, message, place, name);
  }

  /** The field that an item sets, if it may be set there. */
  #field(name: string, item: Attribute | Block, place: Place): Field | undefined {
    const field = place.body.fields.get(name);
    if (!field) this.#unknown(name, item, place);
    else if (!isSettable(field)) {
      const message = `\`${name}\` of ${this.#describe(place)} is read-only; remove it`;
      this.#report("example-read-only", item.start, message, place, name);
      return undefined;
    } else if (field.deprecated && !field.required && this.#subject.spreads?.(name) && this.#isFirst(field)) {
      this.#report("example-deprecated", item.start, `\`${name}\` is deprecated; show what replaces it`, place, name, {
        doubt: this.#subject.doubtOfSpreading?.(name),
      });
    }
    return field;
  }

  #unknown(name: string, item: Attribute | Block, place: Place): void {
    const { root, shape, mayExist } = this.#subject;
    if (mayExist?.(name)) return;
    const isBlock = "body" in item;
    const others = shape && place.names.length === 0 ? namesIn(shape) : [];
    const { near, home } = guessAt(name, isBlock, place, root, others);
    const suggestion = this.#suggestion ??= new Set();
    suggestion.add(name).add(near ?? name);
    if (home) { for (const step of home) suggestion.add(step); }
    const where = home && (home.length > 0 ? `in \`${home.join(".")}\`` : "at the top level");
    const hint = where
      ? `; it belongs ${where}${near && !sets(place.written, near) ? `, unless you meant \`${near}\`` : ""}`
      : near
      ? `; did you mean \`${near}\`?`
      : "; correct or remove it";
    const message = `${this.#describe(place)} has no \`${name}\`${hint}`;
    const fix = near && !home ? this.#correction(item, near, place) : undefined;
    // Each edit needs a finding of its own.
    if (isBlock && !fix && !this.#isFirst(message)) return;
    this.#report("example-unknown-argument", item.start, message, place, name, {
      fix,
      merges: near ? [{ code: "example-missing-argument", field: near, block: place.names.join(".") }] : undefined,
    });
  }

  #isFirst(fault: Field | string): boolean {
    const told = this.#told ??= new Set();
    if (told.has(fault)) return false;
    told.add(fault);
    return true;
  }

  /** Gives an item the name that the finding offers, if it then has no fault at all. */
  #correction(item: Attribute | Block, near: string, place: Place): Fix | undefined {
    if (correctionOf(item, place)?.name !== near) return undefined;
    let isRight = true;
    const trial = new BodyChecker({ ...this.#example, report: () => isRight = false }, this.#subject);
    if ("value" in item) trial.#attribute({ ...item, name: near }, place);
    else trial.#block({ ...item, type: near }, place);
    trial.#reportMissing();
    const written = { name: "value" in item ? item.name : item.type, start: item.start };
    return isRight
      ? () => renameEdits(this.#example.context.page, this.#example.fence, written, near, place.written.attributes)
      : undefined;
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
      const inner = { body: type.body, names: [...place.names, field.name], written: asBody(value) };
      this.#body(inner, value.start);
      this.#members(inner, value.start);
    }
  }

  /** A plain object needs every member, though its blocks would not. */
  #members(place: Place, start: number): void {
    const { body, written } = place;
    if (!this.#subject.isWhole || written.elided || written.attributes.length === 0) return;
    const fields = [...body.fields.values()].filter(({ form, name }) => form === "member" && !sets(written, name));
    // Each object of a list tends to lack the same.
    const isTold = this.#missing.some((other) => other.place.body === body && other.fields[0].form === "member");
    if (fields.length > 0 && !isTold) this.#missing.push({ place, fields, start });
  }

  #describe({ names }: Place): string {
    return `\`${[this.#subject.type, ...names].join(".")}\``;
  }

  #report(code: ExampleCode, at: number, message: string, place: Place, field: string, details?: Details): void {
    // A wrong header would explain all that is wrong in its block, but for a plain typo.
    const doubt = details?.doubt ?? (details?.fix ? undefined : this.#otherType(place));
    this.#example.report(code, at, message, { field, block: place.names.join("."), ...details, doubt });
  }
}
