import { attributeOf } from "../../hcl/find.ts";
import type { Block, Body as Written } from "../../hcl/syntax.ts";
import { nearest } from "../../support/nearest.ts";
import { checkLanguageValues } from "./check_language_values.ts";
import { DOUBT } from "./doubt.ts";
import type { Example } from "./example.ts";
import { DYNAMIC, KINDS, labelsOf, namesIn, type Shape, TOP_LEVEL } from "../../terraform/language.ts";

interface Item {
  name: string;
  start: number;
}

/** Compares a block with what the language says of it. What a schema says is for `BodyChecker`. */
export function checkShape(example: Example, block: Block, shape: Shape): void {
  const unknowns: Item[] = [];
  const seen = new Set<string>();
  let isExplained = false;
  for (const { name, start } of block.body.attributes) {
    if (shape.rest === "arguments" || shape.arguments?.includes(name)) continue;
    if (shape.blocks?.has(name)) isExplained = reportForm(example, name, start, "a block");
    else if (!shape.rest) unknowns.push({ name, start });
  }
  for (const inner of block.body.blocks) {
    const { type: name, start } = inner;
    const known = shape.blocks?.get(name);
    if (known) checkInner(example, inner, known, seen);
    else if (shape.rest === "arguments" || shape.arguments?.includes(name)) {
      isExplained = reportForm(example, name, start, "an argument");
    } else if (!shape.rest) unknowns.push({ name, start });
  }
  if (shape.exclusive) checkExclusive(example, block, shape.exclusive);
  if (unknowns.length > 0) reportUnknowns(example, block, shape, unknowns);
  else if (shape.needs && !isExplained) checkNeeds(example, block, shape);
  checkLanguageValues(example, block, shape);
}

/** A block's header with its labels named. */
export function headerOf(type: string, shape: Shape): string {
  return [type, ...labelsOf(shape).map((label) => `"${label}"`), "{"].join(" ");
}

/** What to say of an argument that is written as a block, or the reverse. */
export function formMessage(name: string, form: "a block" | "an argument"): string {
  return form === "a block"
    ? `\`${name}\` is a block; write \`${name} { ... }\`, with no \`=\``
    : `\`${name}\` is an argument, not a block; write \`${name} = ...\``;
}

function checkInner(example: Example, block: Block, shape: Shape, seen: Set<string>): void {
  const { type, start, labels } = block;
  const problem = labels.length !== labelsOf(shape).length
    ? `the block has the wrong labels; write \`${headerOf(type, shape)}\``
    : shape.isSingle && seen.has(type)
    ? `there may be only one \`${type}\` block here; merge them`
    : undefined;
  seen.add(type);
  if (problem) example.report("example-block-syntax", start, problem, { field: type });
  checkShape(example, block, shape);
}

function reportForm({ report }: Example, name: string, start: number, form: "a block" | "an argument"): true {
  report("example-block-syntax", start, formMessage(name, form), {
    field: name,
    merges: [{ code: "example-unknown-argument", field: name }],
  });
  return true;
}

function reportUnknowns(example: Example, block: Block, shape: Shape, unknowns: Item[]): void {
  const { type, labels, body } = block;
  const kind = KINDS.get(type);
  const fields = kind && example.provider.body(kind, labels[0].text)?.fields;
  const holder = ["config", "content"].find((name) => shape.blocks?.has(name));
  const hasHolder = holder !== undefined && has(body, holder);
  const [lacking] = lackingIn(body, shape);
  for (const { name, start } of unknowns) {
    const isField = fields?.has(name) || (shape === DYNAMIC && !hasHolder);
    const near = nearest(name, isField ? [holder ?? ""] : namesIn(shape));
    // A forgotten `config` or `content` leaves every field outside it, which is one mistake.
    if (holder && !near && (shape === DYNAMIC || isField || (!hasHolder && name !== "depends_on"))) {
      const code = shape === DYNAMIC ? "example-block-syntax" : "example-unknown-argument";
      return example.report(code, start, `\`${type}\` has no \`${name}\`; its fields belong in \`${holder}\``, {
        field: name,
      });
    }
    const hint = near ? `did you mean \`${near}\`?` : lacking ? `it needs ${choiceOf(lacking)}` : "remove it";
    example.report("example-unknown-argument", start, `\`${type}\` has no \`${name}\`; ${hint}`, {
      field: name,
      doubt: near || lacking || isInLanguage(name, TOP_LEVEL.values()) ? undefined : DOUBT.laterLanguage,
    });
  }
}

function isInLanguage(name: string, shapes: Iterable<Shape>): boolean {
  return [...shapes].some((shape) => namesIn(shape).includes(name) || isInLanguage(name, shape.blocks?.values() ?? []));
}

function checkExclusive({ report }: Example, { type, body }: Block, [one, other]: readonly string[]): void {
  const second = attributeOf(body, one) && attributeOf(body, other);
  if (!second) return;
  report("example-syntax", second.start, `\`${type}\` takes \`${one}\` or \`${other}\`, not both; remove one`, {
    field: other,
  });
}

function checkNeeds({ report }: Example, { type, start, body }: Block, shape: Shape): void {
  if (body.elided || (shape !== DYNAMIC && body.attributes.length + body.blocks.length === 0)) return;
  const lacking = lackingIn(body, shape);
  if (lacking.length === 0) return;
  const code = shape === DYNAMIC ? "example-block-syntax" : "example-missing-argument";
  const message = `\`${type}\` lacks ${lacking.map(choiceOf).join(" and ")}; add that, or show the gap with "# ..."`;
  report(code, start, message, { field: lacking[0][0] });
}

function lackingIn(body: Written, { needs = [] }: Shape): (readonly string[])[] {
  return needs.filter((names) => !names.some((name) => has(body, name)));
}

function has(body: Written, name: string): boolean {
  return attributeOf(body, name) !== undefined || body.blocks.some(({ type }) => type === name);
}

function choiceOf(names: readonly string[]): string {
  return names.map((name) => `\`${name}\``).join(" or ");
}
