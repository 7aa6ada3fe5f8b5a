import { join } from "node:path";
import { UserError } from "../support/errors.ts";
import { exists } from "../support/read_file.ts";
import { writeAtomic } from "../support/write_atomic.ts";
import { buildSchema } from "./build_schema.ts";
import { discoverSource, nameFromPlugin } from "./discover_source.ts";
import type { SchemaOrigin } from "./load_provider.ts";
import { parseAddress } from "../schema/provider_source.ts";
import { readSchema, readSchemaFile } from "../schema/read_schema.ts";
import type { Provider } from "../schema/schema.ts";

/** Gets the schema from the provider's source or binary, and keeps it in the schema file where that is asked for. */
export async function buildProvider(origin: SchemaOrigin): Promise<Provider> {
  const { directory, file, binary, refresh } = origin;
  const isCached = file !== undefined && exists(file);
  if (binary !== undefined && !exists(binary)) throw new UserError(`the provider binary ${binary} does not exist`);
  if (binary !== undefined && Deno.build.os !== "windows" && ((Deno.statSync(binary).mode ?? 0) & 0o111) === 0) {
    throw new UserError(`the provider binary ${binary} is not executable; run \`chmod +x\` on it`);
  }
  if (binary === undefined && !exists(join(directory, "go.mod")) && !exists(join(directory, "main.go"))) {
    const missing = file && !isCached ? `the schema file ${file} does not exist` : "a schema is needed";
    throw new UserError(
      `${missing}, and there is no Go source in ${
        directory === "." ? "this directory" : directory
      } to build one from; ` +
        "pass --schema-json (from `terraform providers schema -json`), --provider-dir or --provider-binary",
    );
  }
  const source = origin.source ?? await sourceFor(origin, isCached);
  if (!source) {
    throw new UserError(
      "cannot tell the provider's address; pass --provider-source, such as registry.terraform.io/acme/cloud",
    );
  }
  const address = parseAddress(source);
  const json = await buildSchema({ ...origin, address });
  // Reading it first keeps a bad result from replacing a good cache.
  const provider = await readSchema(json, "the output of `providers schema`", {
    source: `${address.host}/${address.namespace}/${address.name}`,
  });
  if (file && (refresh === "write" || !isCached)) writeAtomic(file, json);
  return provider;
}

async function sourceFor({ directory, binary, file }: SchemaOrigin, isCached: boolean): Promise<string | undefined> {
  const discovered = discoverSource(directory);
  const named = binary && nameFromPlugin(binary);
  const found = named && !discovered?.endsWith(`/${named}`) ? named : discovered;
  if (found?.includes("/") || !file || !isCached) return found;
  try {
    return (await readSchemaFile(file, { source: found })).source;
  } catch {
    // A damaged cache is a reason to refresh it.
    return found;
  }
}
