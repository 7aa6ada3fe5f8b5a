import { readSchemaFile, readSchemaStdin } from "../schema/read_schema.ts";
import type { Provider } from "../schema/schema.ts";
import { once } from "../support/memoize.ts";
import { exists } from "../support/read_file.ts";
import { findAddress } from "./find_address.ts";
import { hasGoSource } from "./main_package.ts";
import type { SchemaOrigin } from "./schema_origin.ts";

/**
 * Reads the schema that is given, or else builds it. Each call looks afresh, and prints nothing itself. Where the facts
 * of the Go code cannot be had, the provider's `whyNoFacts` says why.
 */
export async function loadProvider(origin: SchemaOrigin): Promise<Provider> {
  origin.signal?.throwIfAborted();
  const { directory, source, isSourceStored } = origin;
  const file = storedSchemaOf(origin);
  const guess = async (): Promise<string | undefined> =>
    (await import("./discover_source.ts")).discoverSource(directory);
  const read = origin.isPiped
    ? await readSchemaStdin({ source, guess })
    : file && await readSchemaFile(file, { source, guess });
  const provider = read || await (await import("./build_provider.ts")).buildProvider(origin);
  const key = read ? read.source : undefined;
  const find = once(
    () => [findAddress({ directory, name: provider.name, given: source, isStored: isSourceStored, key })],
  );
  return { ...provider, address: () => find()[0] };
}

/** The schema file to read. Undefined where the schema is piped or must be built, which can take minutes. */
export function storedSchemaOf({ file, refresh }: SchemaOrigin): string | undefined {
  return file !== undefined && !refresh && exists(file) ? file : undefined;
}

/** A sentence for the summary, where the schema file is in use and the Go source has plainly changed since. */
export async function staleSchemaNote(origin: SchemaOrigin): Promise<string | undefined> {
  const file = storedSchemaOf(origin);
  if (file === undefined || !hasGoSource(origin.directory)) return undefined;
  const changed = (await import("./stale_schema.ts")).changedGoFile(origin.directory, file);
  return changed && `The Go source has changed since ${file} was written (${changed}); renew it with --refresh-schema.`;
}
