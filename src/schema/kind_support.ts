import type { Provider, SchemaKind } from "./schema.ts";

/** The first releases whose `providers schema` writes a part of a schema. Earlier ones leave it out in silence. */
interface Support {
  noun: string;
  terraform: string;
  /** Undefined where no release is known to. */
  tofu?: string;
}

type Part = SchemaKind | "identity" | "function_deprecation";

const SUPPORT: Partial<Record<Part, Support>> = {
  function: { noun: "functions", terraform: "1.8", tofu: "1.8" },
  function_deprecation: { noun: "deprecation of a function", terraform: "1.8" },
  ephemeral: { noun: "ephemeral resources", terraform: "1.10", tofu: "1.11" },
  identity: { noun: "identities", terraform: "1.12", tofu: "1.12" },
  list_resource: { noun: "list resources", terraform: "1.14" },
  action: { noun: "actions", terraform: "1.14" },
  state_store: { noun: "state stores", terraform: "1.15" },
};

/** A clause on what it takes to get a part into a schema. Undefined for those that every release writes. */
export function versionNeededFor(part: Part): string | undefined {
  const support = SUPPORT[part];
  if (!support) return undefined;
  const { noun, terraform, tofu } = support;
  return `${noun} need a schema from Terraform ${terraform} or later${tofu ? `, or OpenTofu ${tofu}` : ""}`;
}

/** Whether any resource has an identity. Where none has, an older Terraform may have left them out. */
export function hasIdentities(provider: Provider): boolean {
  return provider.names("resource").values().some((name) => provider.identity(name));
}

/** The parts that a release leaves out, each with the release of Terraform that has it. */
export function partsLeftOutBy(tool: "terraform" | "tofu", version: string): string[] {
  const isBefore = (first: string): boolean => version.localeCompare(first, "en", { numeric: true }) < 0;
  return Object.values(SUPPORT).filter(({ [tool]: first }) => !first || isBefore(first))
    .map(({ noun, terraform }) => `${noun} (Terraform ${terraform})`);
}
