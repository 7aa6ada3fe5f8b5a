import { attributeOf } from "../../hcl/find.ts";
import type { Expression, Step } from "../../hcl/syntax.ts";
import type { Body } from "../../schema/schema.ts";
import type { Declaration } from "../../terraform/declarations.ts";
import type { Example } from "./example.ts";
import { follow } from "../../terraform/follow.ts";
import { unknownsIn } from "./wrong_header.ts";

/** Compares what a resource's `ignore_changes` names with its schema. */
export function checkIgnoreChanges({ context, report }: Example, declaration: Declaration, root: Body): void {
  const { block } = declaration;
  const lifecycle = block.body.blocks.find(({ type }) => type === "lifecycle");
  const value = lifecycle && attributeOf(lifecycle.body, "ignore_changes")?.value;
  if (value?.kind !== "tuple") return;
  const [{ text: type, start }] = block.labels;
  const paths = value.items.map(stepsOf);
  const missteps = paths.flatMap((steps) => follow(type, root, steps) ?? []);
  const own = context.type.kind === "resource" && context.targets.length === 1 ? context.targets[0] : undefined;
  const fitsOwn = own && missteps.length > 0 && unknownsIn(declaration, own.body).length === 0 &&
    paths.every((steps) => !follow(own.name, own.body, steps));
  if (fitsOwn) {
    const message = `this \`${type}\` ignores the arguments of \`${own.name}\`, such as \`${
      missteps[0].field
    }\`; write that`;
    return report("example-unknown-type", start, message, { field: type });
  }
  for (const { start, field, block, message } of missteps) {
    const advice = field === "all" || field === "*"
      ? "to ignore every argument, write `ignore_changes = all`"
      : field === type || field === "self"
      ? `\`ignore_changes\` names arguments alone; remove \`${field}\` and what else stands before one`
      : message;
    report("example-bad-reference", start, advice, { field, block });
  }
  const splat = paths.flat().find(({ kind }) => kind === "splat");
  if (!splat) return;
  report("example-bad-reference", splat.start, "`ignore_changes` takes no splat; name one element, or the whole list", {
    field: "ignore_changes",
  });
}

/** An item is a path from the resource's own top level. Older configurations put it in quotes. */
function stepsOf(item: Expression): Step[] {
  const { start } = item;
  if (item.kind === "variable") return [{ kind: "attribute", name: item.name, start }];
  if (item.kind === "traversal") return item.source.kind === "variable" ? [...stepsOf(item.source), ...item.steps] : [];
  const name = item.kind === "literal" && /^[\w*]+/.exec(String(item.value))?.[0];
  return name ? [{ kind: "attribute", name, start }] : [];
}
