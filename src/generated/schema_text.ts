import { generatorType } from "../schema/generator_type.ts";
import type { Body, Target, ValueType } from "../schema/schema.ts";

/** A function's signature, as the generator writes it. */
export function signatureText({ name, body }: Target, returns: ValueType): string {
  const parameters = Array.from(
    body.fields.values(),
    ({ name, type, optional }) => `${name} ${typeInSignature(type)}${optional ? "..." : ""}`,
  );
  return `\`\`\`text\n${name}(${parameters.join(", ")}) ${typeInSignature(returns)}\n\`\`\``;
}

/** The list of a resource's identity, as the generator writes it. */
export function identityText({ fields }: Body): string {
  const sorted = [...fields.values()].sort((a, b) => a.name < b.name ? -1 : 1);
  let text = "### Identity Schema\n";
  for (const [heading, isRequired] of [["Required", true], ["Optional", false]] as const) {
    const entries = sorted.filter(({ required }) => required === isRequired)
      .map((field) => `- \`${field.name}\` (${generatorType(field)}) ${field.description.trim()}\n`);
    if (entries.length > 0) text += `\n#### ${heading}\n\n${entries.join("")}`;
  }
  return text;
}

function typeInSignature(type: ValueType): string {
  return "element" in type ? `${type.kind} of ${typeInSignature(type.element)}` : type.kind;
}
