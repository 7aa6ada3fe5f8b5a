import type { Provider } from "../schema/schema.ts";
import { memoize, memoizeFor } from "../support/memoize.ts";
import { addressOf, FOLDERS, layoutOf, type PageAddress, pageExtension } from "./project.ts";

const LEGACY_ADDRESS = /^(?:https?:\/\/(?:www\.)?terraform\.io)?\/docs\/providers\/([\w-]+)\/([\w-]+\/[^/]+)$/;
const REGISTRY_ADDRESS =
  /^(?:https?:\/\/registry\.terraform\.io)?\/providers\/([\w-]+\/[\w-]+)\/latest\/docs\/([\w-]+\/[^/]+)$/;

/** Where a link leads among the provider's pages. */
export type Destination =
  | { kind: "page"; address: PageAddress }
  /** The registry has no such folder, or serves no such file. `address` is the page that it ends in, if any. */
  | { kind: "unserved"; path: string; address: PageAddress | undefined };

/** What a link of the page at `from` is meant for. Undefined where it leads anywhere else, or to the index or a folder. */
export function destinationOf(url: string, from: string, provider: Provider): Destination | undefined {
  if (url.startsWith("#") || (url.startsWith("http") && !url.includes("terraform.io/"))) return undefined;
  return destinationsOf(provider)(from.slice(0, from.lastIndexOf("/") + 1))(url).found;
}

/** By folder and link, since pages share most of their links, and two checks ask of each. */
const destinationsOf = memoizeFor((provider: Provider) =>
  memoize((folder) => memoize((url) => ({ found: findDestination(url, folder, provider) })))
);

function findDestination(url: string, from: string, provider: Provider): Destination | undefined {
  const path = url.replace(/[#?].*/s, "").replace(/\/$/, "").replaceAll("%20", " ");
  const legacy = LEGACY_ADDRESS.exec(path);
  if (legacy) return legacy[1].toLowerCase() === provider.name ? inFolder(legacy[2]) : undefined;
  const registry = REGISTRY_ADDRESS.exec(path);
  if (registry) return isOurs(registry[1].toLowerCase(), provider) ? inFolder(registry[2]) : undefined;
  return /^[\w.][\w./ -]*$/.test(path) && layoutOf(from) ? relativeTo(from, path) : undefined;
}

/** Where the address is only a guess, the schema's own is all that there is to go by. */
function isOurs(address: string, provider: Provider): boolean {
  if (`/${provider.source}`.toLowerCase().endsWith(`/${address}`)) return true;
  const known = address.endsWith(`/${provider.name}`) ? provider.address() : undefined;
  return known !== undefined && `${known.namespace}/${known.name}` === address;
}

function inFolder(path: string): Destination {
  const address = addressOf(path);
  return address ? { kind: "page", address } : { kind: "unserved", path, address: undefined };
}

function relativeTo(from: string, path: string): Destination | undefined {
  const segments = from.split("/").slice(0, -1);
  for (const segment of path.split("/")) {
    if (segment === "..") segments.pop();
    else if (segment !== ".") segments.push(segment);
  }
  const name = path.slice(path.lastIndexOf("/") + 1);
  const isPageName = pageExtension(name) !== "" || !/\.[a-z]\w{0,7}$/i.test(name);
  if (/^(?:\.+|index(?:\..*)?|docs)$/.test(name) || FOLDERS.has(name)) return undefined;
  const target = segments.join("/");
  const address = isPageName ? addressOf(target) : undefined;
  if (address && layoutOf(target)?.split("/").length === segments.length - 2) return { kind: "page", address };
  return { kind: "unserved", path, address: isPageName ? addressOf(path) : undefined };
}
