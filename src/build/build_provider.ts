import { parseAddress } from "../schema/provider_source.ts";
import { readSchemaFile } from "../schema/read_schema.ts";
import type { Provider } from "../schema/schema.ts";
import { UserError } from "../support/errors.ts";
import { exists } from "../support/read_file.ts";
import { writeAtomic } from "../support/write_atomic.ts";
import { buildSchema } from "./build_schema.ts";
import { discoverSource, nameFromPlugin } from "./discover_source.ts";
import { assertRunnable } from "./given_plugin.ts";
import { hasGoSource } from "./main_package.ts";
import type { SchemaOrigin } from "./schema_origin.ts";
import { recordSource } from "./stale_schema.ts";

/** Gets the schema from the provider's source or binary, and keeps it in the schema file where that is asked for. */
export async function buildProvider(origin: SchemaOrigin): Promise<Provider> {
  const { directory, file, binary, refresh } = origin;
  const hasFile = file !== undefined && exists(file);
  if (binary !== undefined) assertRunnable(binary);
  else if (!hasGoSource(directory)) {
    const missing = file && !hasFile ? `the schema file ${file} does not exist` : "a schema is needed";
    throw new UserError(
      `${missing}, and there is no Go source in ${
        directory === "." ? "this directory" : directory
      } to build one from; ` +
        "pass --schema-json (from `terraform providers schema -json`), --provider-dir or --provider-binary",
    );
  }
  const source = origin.source ?? await sourceFor(origin, hasFile);
  if (!source) {
    throw new UserError(
      "cannot tell the provider's address; pass --provider-source, such as registry.terraform.io/acme/cloud",
    );
  }
  const output = refresh === "write" || !hasFile ? file : undefined;
  const keepRecord = output && binary === undefined ? recordSource(directory, output) : undefined;
  const { provider, json } = await buildSchema({
    ...origin,
    address: parseAddress(source),
    isForced: refresh === "write",
  });
  if (output) writeAtomic(output, json);
  keepRecord?.();
  return provider;
}

async function sourceFor({ directory, binary, file }: SchemaOrigin, hasFile: boolean): Promise<string | undefined> {
  const discovered = discoverSource(directory);
  const named = binary && nameFromPlugin(binary);
  const found = named && !discovered?.endsWith(`/${named}`) ? named : discovered;
  if (found?.includes("/") || !file || !hasFile) return found;
  try {
    return (await readSchemaFile(file, { source: found })).source;
  } catch {
    // A damaged file is a reason to refresh it.
    return found;
  }
}
