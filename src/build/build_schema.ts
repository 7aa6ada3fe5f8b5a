import { withFacts } from "../schema/facts_key.ts";
import { type Address, formatAddress } from "../schema/provider_source.ts";
import { readSchema } from "../schema/read_schema.ts";
import type { Provider } from "../schema/schema.ts";
import { givenPlugin } from "./given_plugin.ts";
import { goPlugin } from "./go_plugin.ts";
import { type Input, InputHistory } from "./inputs.ts";
import { pluginEnvironment } from "./plugin_environment.ts";
import { pluginFileName } from "./plugin_layout.ts";
import { type Controls, inSession, NO_PROGRESS, type Session } from "./session.ts";
import { openTerraform, type Terraform } from "./terraform.ts";
import { openUserCache } from "./user_cache.ts";

/** What to take the schema from: a built provider, or else the Go source in `directory`. */
export interface Build extends Controls {
  address: Address;
  directory: string;
  toolDirectory?: string;
  binary: string | undefined;
  /** Builds even where the cache has the schema. */
  isForced: boolean;
  noCache?: boolean;
}

/** A schema, with the text that it was read from. */
export interface Built {
  provider: Provider;
  json: Uint8Array;
}

const NEWLINE = 10;
const NO_BUILD_IDS = "`go list` gave no build IDs to look it up by";
const NOT_WHOLE_PROVIDER = "the binary is a script or a launcher, whose code can change unseen";

/** A provider's schema as it is now, from the cache or from Terraform. It leaves no process behind, however it ends. */
export function buildSchema(build: Build): Promise<Built> {
  return inSession(build, async (session) => {
    // Terraform tells its version while the plugin is examined. What is wrong with it is told once it is needed.
    const opening = openTerraform(build.toolDirectory ?? build.directory, session);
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
  const read = async (json: Uint8Array, whyNoFacts?: string): Promise<Built> => {
    const provider = await readSchema(json, "the output of `providers schema`", { source: formatAddress(address) });
    return { json, provider: whyNoFacts ? { ...provider, whyNoFacts } : provider };
  };
  const plugin = binary === undefined
    ? await goPlugin(directory, pluginFileName(address, Deno.build.os), session)
    : givenPlugin(binary, session.signal);
  const explain = (line: string): void => session.progress.explain?.(`schema: ${line}`);
  const buildAnew = async (reason: string): Promise<Built> => {
    explain(`built, since ${reason}`);
    const program = await plugin.build();
    const json = await (await opening).schemaOf(program, address);
    const result = program.probe.result();
    if ("whyNoFacts" in result) return await read(json, result.whyNoFacts);
    // Terraform's text is read first, so that a fault in it is reported as it stands.
    return await read(withFacts(json, (await read(json)).provider.source, result.targets));
  };

  const cache = build.noCache ? undefined : openUserCache();
  if (!cache) return await buildAnew("the cache is off");
  const own = await plugin.inputs(session.progress);
  if (!own) return await buildAnew(binary === undefined ? NO_BUILD_IDS : NOT_WHOLE_PROVIDER);
  const inputs: Input[] = [...own, (await opening).input, ...pluginEnvironment()];
  const key = ["schema", address, inputs];
  const history = new InputHistory(cache, address, inputs);
  const cached = isForced ? undefined : cache.read(key);
  if (cached) {
    explain("from the cache");
    history.keep();
    // An entry's first line is the reason why it has no facts, or empty.
    const lineEnd = cached.indexOf(NEWLINE);
    return await read(cached.subarray(lineEnd + 1), new TextDecoder().decode(cached.subarray(0, lineEnd)));
  }

  // Reading it first keeps a bad result out of the cache.
  const built = await buildAnew(isForced ? "--refresh-schema asks for it" : history.explainMiss());
  if (JSON.stringify(await plugin.inputs(NO_PROGRESS)) === JSON.stringify(own)) {
    history.keep();
    cache.write(key, [new TextEncoder().encode(`${built.provider.whyNoFacts ?? ""}\n`), built.json]);
  } else explain("not cached, since the provider changed during the build");
  return built;
}
