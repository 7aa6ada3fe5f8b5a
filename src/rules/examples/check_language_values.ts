import { attributeOf } from "../../hcl/find.ts";
import type { Block, Expression } from "../../hcl/syntax.ts";
import { nearest } from "../../support/nearest.ts";
import { ACTION_EVENTS, RESERVED_VARIABLES, type Shape } from "../../terraform/language.ts";
import { literalMismatch } from "../../terraform/literal_type.ts";
import { DOUBT } from "./doubt.ts";
import type { Example } from "./example.ts";

/** Compares the values of the language's own arguments in a block with what they take. */
export function checkLanguageValues(example: Example, block: Block, shape: Shape): void {
  // A `dynamic` block and an import take any collection, and have no `count`.
  if (shape.exclusive?.includes("count")) checkInstances(example, block);
  if (block.type === "variable") checkVariable(example, block);
  const events = block.type === "action_trigger" ? attributeOf(block.body, "events")?.value : undefined;
  if (events?.kind === "tuple") { for (const event of events.items) checkEvent(example, event); }
}

function checkInstances({ report }: Example, { body }: Block): void {
  const [count, each] = ["count", "for_each"].map((name) => attributeOf(body, name)?.value);
  const notNumber = count && literalMismatch(count, { kind: "number" });
  if (notNumber) {
    report("example-value-type", count.start, `\`count\` is a number, not ${notNumber}`, { field: "count" });
  }
  const notMap = each && literalMismatch(each, { kind: "map", element: { kind: "dynamic" } });
  if (!notMap) return;
  const advice = each.kind === "tuple" ? "; put it in `toset(...)`" : "";
  report("example-value-type", each.start, `\`for_each\` takes a map or a set, not ${notMap}${advice}`, {
    field: "for_each",
  });
}

function checkVariable({ report }: Example, { labels: [name], body }: Block): void {
  if (RESERVED_VARIABLES.includes(name.text)) {
    const message = `"${name.text}" is reserved, and no name for a variable; rename it`;
    report("example-syntax", name.start, message, { subject: name.text });
  }
  const type = attributeOf(body, "type")?.value;
  if (type?.kind !== "literal" || typeof type.value !== "string") return;
  report("example-syntax", type.start, `a variable's type takes no quotes; write \`type = ${type.value}\``, {
    field: "type",
  });
}

function checkEvent({ report }: Example, event: Expression): void {
  const word = event.kind === "variable" ? event.name : event.kind === "literal" ? String(event.value) : undefined;
  if (word === undefined || (event.kind === "variable" && ACTION_EVENTS.includes(word))) return;
  const near = nearest(word, ACTION_EVENTS);
  const message = near === word
    ? `an event takes no quotes; write \`${word}\``
    : `Terraform has no event \`${word}\`; ${near ? `did you mean \`${near}\`?` : "use one such as `after_create`"}`;
  report("example-value-type", event.start, message, {
    field: "events",
    variant: word,
    doubt: near ? undefined : DOUBT.laterLanguage,
  });
}
