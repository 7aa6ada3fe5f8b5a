import { UserError } from "../support/errors.ts";

/** A provider's address, in lower case. */
export interface Address {
  host: string;
  namespace: string;
  name: string;
}

/** What Terraform, tfplugindocs and our builds write for a provider whose namespace they were not told. */
export const GUESSED_NAMESPACE = "hashicorp";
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
  return { host: parts[1] ?? DEFAULT_HOST, namespace: parts[2] ?? GUESSED_NAMESPACE, name: parts[3] };
}

/** An address in full. */
export function formatAddress({ host, namespace, name }: Address): string {
  return `${host}/${namespace}/${name}`;
}

/** Whether an address is on Terraform's or OpenTofu's own registry. */
export function isPublic({ host }: Address): boolean {
  return PUBLIC_HOSTS.includes(host);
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
  // A tool that was not told the namespace keys the file by the bare name, or by a guess.
  const guesses = [name, ...PUBLIC_HOSTS.map((h) => `${h}/${GUESSED_NAMESPACE}/${name}`)];
  return partial.length === 1 ? partial[0] : addresses.find((address) => guesses.includes(address.toLowerCase()));
}
