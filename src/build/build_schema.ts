import { join, resolve } from "node:path";
import { causeOf, UserError } from "../support/errors.ts";
import { installPlugin, pluginFileName, requirement } from "./plugin_layout.ts";
import type { Address } from "../schema/provider_source.ts";
import { MissingTool, runTool, type ToolOptions } from "./run_tool.ts";
import { writeWatchdog } from "./watchdog.ts";

/** Shows that a step has begun. The function that it returns is called when the step ends. */
export type Progress = (step: string) => () => void;

/** What to take the schema from: a built provider, or else the Go source in `directory`. */
export interface Build {
  address: Address;
  directory: string;
  binary: string | undefined;
  timeoutSeconds: number;
  progress: Progress;
}

const SIGNALS: [Deno.Signal, number][] = Deno.build.os === "windows"
  ? [["SIGINT", 130]]
  : [["SIGINT", 130], ["SIGTERM", 143], ["SIGHUP", 129]];

/** Asks Terraform for a provider's schema, offline. It leaves no file and no process behind, however it ends. */
export async function buildSchema(build: Build): Promise<Uint8Array> {
  const interruption = new AbortController();
  const listeners = SIGNALS.map(([signal, status]) => {
    const listener = (): void => interruption.abort(new UserError("interrupted", status));
    Deno.addSignalListener(signal, listener);
    return () => Deno.removeSignalListener(signal, listener);
  });
  let scratch: string | undefined;
  try {
    scratch = Deno.makeTempDirSync({ prefix: "swissshepherd-" });
    return await buildIn(resolve(scratch), build, interruption.signal);
  } catch (error) {
    throw error instanceof UserError
      ? error
      : new UserError(`cannot build the schema in a temporary directory: ${causeOf(error)}`);
  } finally {
    if (scratch) await remove(scratch);
    for (const stopListening of listeners) stopListening();
  }
}

async function buildIn(scratch: string, build: Build, signal: AbortSignal): Promise<Uint8Array> {
  const { address, timeoutSeconds, progress } = build;
  const [work, plugins, cliConfig] = ["work", "plugins", "empty.tfrc"].map((name) => join(scratch, name));
  Deno.mkdirSync(work);
  // An empty CLI config keeps the user's `dev_overrides` from swapping in another build.
  Deno.writeTextFileSync(cliConfig, "");
  Deno.writeTextFileSync(join(work, "main.tf.json"), requirement(address));
  const env = {
    CHECKPOINT_DISABLE: "1",
    TF_CLI_CONFIG_FILE: cliConfig,
    TF_DATA_DIR: join(work, ".terraform"),
    TF_IN_AUTOMATION: "1",
  };
  const options: ToolOptions = { cwd: work, env, timeoutSeconds, signal };
  const step = async (
    title: string,
    tool: string,
    args: string[],
    changes: Partial<ToolOptions>,
  ): Promise<Uint8Array> => {
    const finish = progress(title);
    try {
      return await runTool(tool, args, { ...options, ...changes });
    } finally {
      finish();
    }
  };

  const binary = build.binary ? resolve(build.binary) : join(scratch, pluginFileName(address, Deno.build.os));
  if (!build.binary) {
    await step("go build", "go", ["build", "-o", binary, ...toolexecFlags(scratch), "."], {
      cwd: build.directory,
      env: { GOTMPDIR: scratch },
    })
      .catch((error) => {
        throw error instanceof MissingTool
          ? new UserError("`go` is not on the path; install Go, or pass --schema-json or --provider-binary")
          : error;
      });
  }
  const { tool, platform } = await findTerraform(options);
  // Plugins put their sockets in the temporary directory, and a killed one leaves its own there.
  const pluginEnv = {
    env: {
      ...env,
      ...installPlugin(binary, plugins, address, platform),
      ...scratch.length < 60 ? { TMPDIR: scratch } : {},
    },
  };
  await step(`${tool} init`, tool, ["init", "-no-color", "-input=false", `-plugin-dir=${plugins}`], pluginEnv);
  return await step(`${tool} providers schema`, tool, ["providers", "schema", "-json", "-no-color"], pluginEnv);
}

/** Has Go start its compilers under the watchdog, unless the user has a wrapper of their own. */
function toolexecFlags(scratch: string): string[] {
  const script = join(scratch, "watchdog");
  const isFree = !Deno.env.get("GOFLAGS")?.includes("toolexec") && !script.includes("'");
  return isFree && writeWatchdog(script, '"$@"') ? [`-toolexec='${script}'`] : [];
}

async function findTerraform(options: ToolOptions): Promise<{ tool: string; platform: string }> {
  const ours = `${Deno.build.os}_${Deno.build.arch === "x86_64" ? "amd64" : "arm64"}`;
  for (const tool of ["terraform", "tofu"]) {
    try {
      const version = new TextDecoder().decode(await runTool(tool, ["version", "-json"], options));
      return { tool, platform: /"platform": *"(\w+)"/.exec(version)?.[1] ?? ours };
    } catch (error) {
      if (!(error instanceof MissingTool)) throw error;
    }
  }
  throw new UserError("neither `terraform` nor `tofu` is on the path; install one, or pass --schema-json");
}

/** A compiler that was just killed may still be writing there. */
async function remove(directory: string): Promise<void> {
  for (let tries = 10;; tries--) {
    try {
      return Deno.removeSync(directory, { recursive: true });
    } catch (error) {
      if (tries === 0) throw new UserError(`cannot remove the temporary directory ${directory}: ${causeOf(error)}`);
      await new Promise((resolve) => setTimeout(resolve, 100));
    }
  }
}
