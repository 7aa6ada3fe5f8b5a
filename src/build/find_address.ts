import { type Address, GUESSED_NAMESPACE, isPublic } from "../schema/provider_source.ts";
import type { KnownAddress } from "../schema/schema.ts";
import { modulePath } from "./main_package.ts";
import {
  addressesIn,
  addressesInIndex,
  addressesInRelease,
  addressesOfHome,
  addressesOfRemotes,
  servedAddress,
} from "./stated_addresses.ts";

/** What is at hand before any file is read. */
export interface Clues {
  directory: string;
  /** The provider's name. An address with another is some other provider's. */
  name: string;
  given: string | undefined;
  /** Whether `given` is from a config. */
  isStored: boolean;
  /** The key of a schema that we did not just build. */
  key: string | undefined;
}

/** Namespaces of builds on a developer's machine, and the one that old providers have all moved out of. */
const PLACEHOLDERS = ["local", "localhost", "dev", "terraform-providers"];

/** Where the provider is published, by the best witness. Undefined where only a guess is to be had. */
export function findAddress({ directory, name, given, isStored, key }: Clues): KnownAddress | undefined {
  // `init` has stored guesses, always with their host.
  const mayBeGuess = isStored && given?.split("/").length === 3;
  const stated = addressesIn(given).find((address) => !mayBeGuess || !(isGuess(address) || isPlaceholder(address)));
  if (stated) return { ...stated, origin: "given" };

  const agreed = (origin: KnownAddress["origin"], addresses: Address[]): KnownAddress | undefined => {
    const ours = addresses.filter((address) => address.name === name && !isPlaceholder(address));
    return new Set(ours.map(({ namespace }) => namespace)).size === 1 ? { ...ours[0], origin } : undefined;
  };
  const served = addressesIn(servedAddress(directory)).filter((address) => !isLeftOver(address, directory));
  const keyed = addressesIn(key).filter((address) => !isGuess(address));
  const own = agreed("code", served.filter(isPublic)) ?? agreed("schema", keyed.filter(isPublic));
  const index = agreed("index", addressesInIndex(directory));
  if (own && index && own.namespace !== index.namespace && hasMovedTo(index, directory)) return index;
  // Another host is a private registry or a made-up one. Either way, a repository on GitHub tells nothing about it.
  if (own || index || ![...served, ...keyed].every(isPublic)) return own ?? index;
  return agreed("release", addressesInRelease(directory)) ?? agreed("remote", addressesOfHome(directory));
}

/** A provider that moves, or a fork that is published, often keeps the old address in its code. */
function hasMovedTo({ namespace, name }: Address, directory: string): boolean {
  return [...addressesInRelease(directory), addressesOfRemotes(directory).get("origin")]
    .some((address) => address?.namespace === namespace && address.name === name);
}

function isPlaceholder({ namespace }: Address): boolean {
  return PLACEHOLDERS.includes(namespace);
}

function isGuess(address: Address): boolean {
  return isPublic(address) && address.namespace === GUESSED_NAMESPACE;
}

/** Terraform heeds the served address only when debugging, so that of the template often stays, in whole or in part. */
function isLeftOver(address: Address, directory: string): boolean {
  const module = modulePath(directory).toLowerCase();
  const name = /terraform-provider-([\w-]+)/.exec(module)?.[1] ?? address.name;
  return name !== address.name || (isGuess(address) && !module.startsWith(`github.com/${GUESSED_NAMESPACE}/`));
}
