import { asBody, attributeOf } from "../../hcl/find.ts";
import type { Block, Expression } from "../../hcl/syntax.ts";
import { hasIdentities } from "../../schema/kind_support.ts";
import { type Pointer, pointerOf } from "../../terraform/addresses.ts";
import { BodyChecker } from "./check_body.ts";
import { ownerOf } from "../../terraform/declarations.ts";
import { placeholder } from "./doubt.ts";
import type { Example } from "./example.ts";
import { literalMismatch } from "../../terraform/literal_type.ts";
import { unknownType } from "./unknown_type.ts";

/** Compares an `import` block with the type that it addresses. */
export function checkImport(example: Example, block: Block): void {
  const { provider, report } = example;
  const to = attributeOf(block.body, "to")?.value;
  const id = attributeOf(block.body, "id")?.value;
  const identity = attributeOf(block.body, "identity")?.value;
  const found = id && literalMismatch(id, { kind: "string" });
  if (found) report("example-value-type", id.start, `an import's \`id\` is a string, not ${found}`, { field: "id" });
  if (!to || to.kind === "elision" || ownerOf(block, provider) !== "ours") return;
  const target = targetOf(to);
  if (target?.keyword === "resource" && provider.names("resource").has(target.type)) {
    return identity && checkIdentity(example, target.type, identity);
  }
  if (isToldAsImportName(example, to, target)) return;
  if (target?.keyword !== "resource") {
    const message = "`to` takes the address of a resource, as `TYPE.NAME` with no quotes";
    const doubt = to.kind === "variable" ? placeholder(to.name) : undefined;
    return report("example-bad-reference", to.start, message, { field: "to", doubt });
  }
  // A block of that type is told by itself.
  if (example.addresses.find(target)) {
    return;
  }
  const unknown = unknownType(example, "resource", target.type);
  if (unknown) report("example-unknown-type", to.start, unknown.message, { field: target.type, doubt: unknown.doubt });
}

/** What an address stands for within its module. */
function targetOf(to: Expression): Pointer | undefined {
  const pointer = pointerOf(to);
  if (pointer?.keyword !== "module") return pointer;
  const at = pointer.rest.findIndex(({ kind }) => kind === "attribute");
  const root = pointer.rest[at];
  if (root?.kind !== "attribute") return undefined;
  const { name, start } = root;
  const steps = pointer.rest.slice(at + 1);
  return targetOf({ kind: "traversal", start, source: { kind: "variable", name, start }, steps });
}

/** In its Import section, a page's own rule tells an address that is not of the page's type. */
function isToldAsImportName({ context, fence }: Example, to: Expression, target: Pointer | undefined): boolean {
  const section = context.page.sections.findLast(({ start }) => start < fence.start);
  const type = target?.type ?? (to.kind === "literal" ? String(to.value).split(".")[0] : "");
  return section?.kind === "import" && context.type.kind !== "provider" && context.targets.length > 0 &&
    !context.names.includes(type) &&
    context.reports("import_section", "import-name");
}

function checkIdentity(example: Example, type: string, value: Expression): void {
  const { provider, report } = example;
  const root = provider.identity(type);
  if (!root) {
    if (!hasIdentities(provider)) return;
    const message = `\`${type}\` has no identity; import it by \`id\``;
    return report("example-unknown-argument", value.start, message, { field: "identity" });
  }
  const found = literalMismatch(value, { kind: "object", body: root });
  if (found) {
    report("example-value-type", value.start, `\`identity\` is an object, not ${found}`, { field: "identity" });
  } else if (value.kind === "object") {
    new BodyChecker(example, { type: `${type}.identity`, root, isWhole: true }).check(asBody(value), value.start);
  }
}
