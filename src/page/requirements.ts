import type { Body, Expression } from "../hcl/syntax.ts";
import { pinsEarlierVersion } from "./phrases/versions.ts";

/** One entry of a `required_providers` block. */
export interface Requirement {
  name: string;
  start: number;
  source: string | undefined;
  version: string | undefined;
}

/** The providers that a configuration asks for. */
export function requirementsIn({ blocks }: Body): Requirement[] {
  return blocks.filter(({ type }) => type === "terraform")
    .flatMap(({ body }) => body.blocks.filter(({ type }) => type === "required_providers"))
    .flatMap(({ body }) => body.attributes)
    .map(({ name, start, value }) => ({
      name,
      start,
      source: memberOf(value, "source"),
      version: textOf(value) ?? memberOf(value, "version"),
    }));
}

/** Whether a configuration asks for an earlier release of a provider, and so shows its older schema on purpose. */
export function asksForEarlierRelease(body: Body, providerName: string): boolean {
  if (!body.blocks.some(({ type }) => type === "terraform")) return false;
  return requirementsIn(body).some(({ name, version }) => name === providerName && pinsEarlierVersion(version ?? ""));
}

function memberOf(value: Expression, name: string): string | undefined {
  return textOf(value.kind === "object" ? value.items.find(({ key }) => textOf(key) === name)?.value : undefined);
}

function textOf(value: Expression | undefined): string | undefined {
  return value?.kind === "literal" && typeof value.value === "string" ? value.value : undefined;
}
