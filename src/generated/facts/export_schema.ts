import type { FactKind } from "../../schema/fact_style.ts";
import { FACTS_KEY } from "../../schema/facts_key.ts";
import { GUESSED_NAMESPACE } from "../../schema/provider_source.ts";
import { type Body, type Provider, SCHEMA_KEYS } from "../../schema/schema.ts";
import { isRecord } from "../../support/collections.ts";
import { decodeText } from "../../support/decode_text.ts";
import { completeDescription, factsToAdd } from "./complete_description.ts";
import type { TargetSchema } from "./export_forms.ts";

/** The provider's schema as Terraform prints it, under the key that tfplugindocs looks for, with completed descriptions. */
export function exportSchema(provider: Provider, kinds: readonly FactKind[]): string {
  const file: unknown = JSON.parse(decodeText(provider.json).text);
  const own = at(file, "provider_schemas", provider.source);
  for (const kind of ["provider", "resource", "data_source"] as const) {
    for (const name of provider.names(kind)) {
      const target = kind === "provider" ? at(own, kind) : at(own, SCHEMA_KEYS[kind], name);
      const root = provider.body(kind, name);
      if (root) complete(at(target, "block"), root, "", { root, provider, kinds });
    }
  }
  const key = `registry.terraform.io/${GUESSED_NAMESPACE}/${provider.name}`;
  const facts = provider.hasFacts ? { ...at(file, FACTS_KEY), provider: key } : undefined;
  return `${JSON.stringify({ ...at(file), provider_schemas: { [key]: own }, [FACTS_KEY]: facts })}\n`;
}

function complete(
  json: unknown,
  body: Body,
  block: string,
  target: TargetSchema & { kinds: readonly FactKind[] },
): void {
  for (const field of body.fields.values()) {
    const isBlock = field.form === "block";
    const described = isBlock ? at(json, "block_types", field.name, "block") : at(json, "attributes", field.name);
    if (!described) continue;
    const facts = factsToAdd(field, block, target.kinds);
    if (facts.length > 0) {
      described.description = completeDescription(field, facts, target);
      described.description_kind = "markdown";
    }
    const path = block ? `${block}.${field.name}` : field.name;
    if (field.body) complete(isBlock ? described : described.nested_type, field.body, path, target);
  }
}

function at(json: unknown, ...keys: string[]): Record<string, unknown> | undefined {
  if (!isRecord(json)) return undefined;
  return keys.length === 0 ? json : at(json[keys[0]], ...keys.slice(1));
}
