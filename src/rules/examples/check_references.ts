import type { Reference, Step } from "../../hcl/syntax.ts";
import type { SchemaKind, ValueType } from "../../schema/schema.ts";
import { suggestionFor } from "../../support/nearest.ts";
import { type Declaration, isOwnName } from "./declarations.ts";
import type { Example } from "./example.ts";

const ROOTS = new Map<string, SchemaKind>([["data", "data_source"], ["ephemeral", "ephemeral"]]);

/** Holds an example's references and provider functions against the schema. */
export function checkReferences(example: Example, references: Reference[], declarations: Declaration[]): void {
  if (references.length === 0) return;
  const isAllOurs = declarations.every(({ owner }) => owner === "ours");
  const reported = new Set<string>();
  // The same wrong reference tends to recur in one example.
  const once: Example = {
    ...example,
    report(code, at, message, details) {
      if (!reported.has(message)) example.report(code, at, message, details);
      reported.add(message);
    },
  };
  // Where every block is ours and has no keys, it does not matter which one is referred to.
  const isPlain = isAllOurs && !declarations.some(hasKeys);
  const declared = { byAddress: isPlain ? undefined : new Map(declarations.map(withAddress)), isAllOurs };
  for (const reference of references) {
    if (reference.kind === "traversal") checkTraversal(once, reference, declared, declarations);
    else if (reference.name.startsWith("provider::")) checkCall(once, reference.name, reference.start);
  }
}

function checkCall({ site: { provider }, report }: Example, call: string, start: number): void {
  const [, owner, name = ""] = call.split("::");
  const functions = provider.names("function");
  if (!isOwnName(owner, provider) || functions.size === 0 || functions.has(name)) return;
  report("example-unknown-type", start, `the provider has no function \`${name}\`${suggestionFor(name, functions)}`, {
    field: name,
  });
}

function checkTraversal(
  example: Example,
  { source, steps }: Reference & { kind: "traversal" },
  { byAddress, isAllOurs }: { byAddress: Map<string, Declaration> | undefined; isAllOurs: boolean },
  declarations: Declaration[],
): void {
  if (source.kind !== "variable") return;
  const kind = ROOTS.get(source.name) ?? "resource";
  const skipped = kind === "resource" ? 0 : 1;
  const type = kind === "resource" ? source.name : nameOf(steps[0]);
  const label = nameOf(steps[skipped]);
  if (type === undefined || label === undefined || steps.length < skipped + 2) return;
  const declared = byAddress?.get(addressOf(kind, type, label));
  if (declared ? declared.owner !== "ours" : !isAllOurs) return;
  const body = example.site.provider.body(kind, type);
  if (!body) return;
  // An instance's key may be written as an attribute.
  const isKeyed = steps[skipped + 1].kind !== "attribute" ||
    (declared && hasKeys(declared));
  const rest = steps.slice(skipped + (isKeyed ? 2 : 1));
  const first = nameOf(rest[0]) ?? "";
  const labelled = body.fields.has(first) ? [] : declarations.filter(({ block }) => block.labels[1]?.text === label);
  const meant = labelled.some((other) => other.kind === kind && other.type === type)
    ? undefined
    : labelled.find((other) => other.kind === kind && example.site.provider.body(kind, other.type)?.fields.has(first));
  if (!meant) return follow(example, type, { kind: "object", body }, rest);
  const message =
    `\`${type}\` has no attribute \`${first}\`, and "${label}" is declared as \`${meant.type}\`; refer to that`;
  example.report("example-bad-reference", source.start, message, { field: first });
}

function follow({ report }: Example, type: string, root: ValueType, steps: Step[]): void {
  const names: string[] = [];
  let current = root;
  for (const step of steps) {
    if ("element" in current && (step.kind !== "attribute" || current.kind === "map")) current = current.element;
    else if (current.kind !== "object" || step.kind !== "attribute") return;
    else {
      const field = current.body.fields.get(step.name);
      if (!field) {
        const hint = suggestionFor(step.name, current.body.fields.keys()) || "; refer to one that it has";
        const message = `\`${[type, ...names].join(".")}\` has no attribute \`${step.name}\`${hint}`;
        return report("example-bad-reference", step.start, message, { field: step.name, block: names.join(".") });
      }
      names.push(step.name);
      current = field.type;
    }
  }
}

function hasKeys({ block }: Declaration): boolean {
  return block.body.attributes.some(({ name }) => name === "for_each");
}

function withAddress(declaration: Declaration): [string, Declaration] {
  return [addressOf(declaration.kind, declaration.type, declaration.block.labels[1]?.text), declaration];
}

function nameOf(step: Step | undefined): string | undefined {
  return step?.kind === "attribute" ? step.name : undefined;
}

function addressOf(kind: SchemaKind, type: string, label: string | undefined): string {
  return `${kind}.${type}.${label}`;
}
