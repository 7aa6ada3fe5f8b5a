import { type Address, formatAddress } from "../schema/provider_source.ts";
import { readSchema } from "../schema/read_schema.ts";
import type { Provider } from "../schema/schema.ts";
import { givenPlugin } from "./given_plugin.ts";
import { goPlugin } from "./go_plugin.ts";
import { pluginEnvironment } from "./plugin_environment.ts";
import { pluginFileName } from "./plugin_layout.ts";
import { type Controls, inSession, type Session, step } from "./session.ts";
import { openTerraform, type Terraform } from "./terraform.ts";
import { openUserCache } from "./user_cache.ts";

/** What to take the schema from: a built provider, or else the Go source in `directory`. */
export interface Build extends Controls {
  address: Address;
  directory: string;
  binary: string | undefined;
  /** Builds even where the cache has the schema. */
  isForced: boolean;
}

/** A schema, with the text that it was read from. */
export interface Built {
  provider: Provider;
  json: Uint8Array;
}

/** A provider's schema as it is now, from the cache or from Terraform. It leaves no process behind, however it ends. */
export function buildSchema(build: Build): Promise<Built> {
  return inSession(build, async (session) => {
    // Terraform tells its version while the plugin is examined. What is wrong with it is told once it is needed.
    const opening = openTerraform(session);
    const ended = opening.catch(() => {});
    try {
      return await buildIn(session, build, opening);
    } finally {
      await ended;
    }
  });
}

async function buildIn(session: Session, build: Build, opening: Promise<Terraform>): Promise<Built> {
  const { address, directory, binary, isForced } = build;
  const read = async (json: Uint8Array): Promise<Built> => ({
    json,
    provider: await readSchema(json, "the output of `providers schema`", { source: formatAddress(address) }),
  });
  const plugin = binary === undefined
    ? await goPlugin(directory, pluginFileName(address, Deno.build.os), session)
    : givenPlugin(binary, session.signal);
  const cache = openUserCache();
  const fingerprint = cache &&
    await (binary === undefined ? step(session, "go list", plugin.fingerprint) : plugin.fingerprint());
  const key = fingerprint && ["schema", fingerprint, (await opening).fingerprint, address, pluginEnvironment()];
  const cached = key && !isForced ? cache?.read(key) : undefined;
  if (cached) return await read(cached);

  const program = await plugin.build();
  // Reading it first keeps a bad result out of the cache.
  const built = await read(await (await opening).schemaOf(program, address));
  // After an edit during the build, there is no telling which code the schema is of.
  if (key && await plugin.fingerprint() === fingerprint) cache?.write(key, built.json);
  return built;
}
