import { UserError } from "../support/errors.ts";

/** A provider's address, in lower case. */
export interface Address {
  host: string;
  namespace: string;
  name: string;
}

const DEFAULT_HOST = "registry.terraform.io";
const PUBLIC_HOSTS = [DEFAULT_HOST, "registry.opentofu.org"];
const LABEL = "[a-z\\d](?:[a-z\\d_-]*[a-z\\d])?";
const ADDRESS = new RegExp(`^(?:(?:(${LABEL}(?:\\.${LABEL})*(?::\\d+)?)/)?(${LABEL})/)?(${LABEL})$`);

/** Splits `[[HOST/]NAMESPACE/]NAME`. Its parts become paths and Terraform code, so nothing else passes. */
export function parseAddress(source: string): Address {
  const parts = ADDRESS.exec(source.toLowerCase());
  if (!parts) {
    throw new UserError(
      `the provider source ${JSON.stringify(source)} is not an address; write it as ${DEFAULT_HOST}/NAMESPACE/NAME`,
    );
  }
  return { host: parts[1] ?? DEFAULT_HOST, namespace: parts[2] ?? "hashicorp", name: parts[3] };
}

/** The address, of those in a schema file, that `source` stands for. */
export function matchSource(source: string, addresses: string[]): string | undefined {
  const { host, namespace, name } = parseAddress(source);
  const wanted = source.toLowerCase();
  const spellings = [
    wanted,
    ...(PUBLIC_HOSTS.includes(host) ? PUBLIC_HOSTS : []).map((h) => `${h}/${namespace}/${name}`),
  ];
  for (const spelling of spellings) {
    const exact = addresses.find((address) => address.toLowerCase() === spelling);
    if (exact) return exact;
  }
  const partial = addresses.filter((address) => address.toLowerCase().endsWith(`/${wanted}`));
  // tfplugindocs writes and reads schema files that are keyed by the bare name.
  return partial.length === 1 ? partial[0] : addresses.find((address) => address.toLowerCase() === name);
}
