import { type Requirement, requirementsIn } from "../../page/requirements.ts";
import { isPublic } from "../../schema/provider_source.ts";
import { someOf } from "../../support/wording.ts";
import { isOwnName } from "../../terraform/declarations.ts";
import type { Example } from "./example.ts";

/** Compares an example's `required_providers` with the provider's own address. */
export function checkSource(example: Example): void {
  const { provider, body, declarations, report } = example;
  const requirements = requirementsIn(body);
  const own = requirements.find(({ name, source }) =>
    isOwnName(name, provider) || source?.toLowerCase().endsWith(`/${provider.name}`)
  );
  if (own) return checkAddress(example, own);
  const [first] = requirements;
  const address = provider.address();
  // Terraform looks under `hashicorp` for a provider that is not named.
  if (!first || address?.namespace === "hashicorp" || !declarations.some(({ owner }) => owner === "ours")) return;
  if (requirements.some(({ name }) => name.startsWith(provider.prefix))) return;
  if (body.blocks.some(({ type, body }) => type === "terraform" && body.elided)) return;
  const message = `\`required_providers\` names ${
    someOf(requirements.map(({ name }) => name))
  } and not \`${provider.name}\`, which the example uses; add it`;
  report("example-provider-source", first.start, message, {
    subject: "missing",
    doubt: address ? undefined : "the provider's address is unknown, and one of HashiCorp's need not be named",
  });
}

function checkAddress(
  { provider, report }: Example,
  { source, start }: Requirement,
): void {
  const address = provider.address();
  const [name, namespace = "hashicorp", host] = (source ?? provider.name).toLowerCase().split("/").reverse();
  // Another host is a mirror or a local build, and a placeholder is left to the reader.
  if (!address || (host && !isPublic({ host, namespace, name })) || !/^[\w-]+$/.test(namespace)) return;
  if (namespace === address.namespace && name === address.name) return;
  const right = `${address.namespace}/${address.name}`;
  report(
    "example-provider-source",
    start,
    `the example takes the provider from \`${namespace}/${name}\`; write \`source = "${right}"\``,
    {
      subject: `${namespace}/${name}`,
      doubt: address.origin === "remote"
        ? "that address is the git remote's, which may be a fork"
        : address.origin === "index"
        ? "that address is the index's, which may be the wrong one"
        : undefined,
    },
  );
}
