import { join } from "node:path";
import type { Address } from "../schema/provider_source.ts";
import { UserError } from "../support/errors.ts";
import { installPlugin, requirement } from "./plugin_layout.ts";
import { MissingTool, runTool, type ToolOptions } from "./run_tool.ts";
import { type Session, step } from "./session.ts";

/** Terraform, or OpenTofu where there is none. */
export interface Terraform {
  /** Its name and its version. */
  fingerprint: string;
  /** Asks it for a provider's schema, offline. */
  schemaOf(binary: string, address: Address): Promise<Uint8Array>;
}

const OUR_PLATFORM = `${Deno.build.os}_${Deno.build.arch === "x86_64" ? "amd64" : "arm64"}`;

/** Finds Terraform, and gives it a directory to work in. */
export async function openTerraform(session: Session): Promise<Terraform> {
  const { scratch } = session;
  const [work, plugins, cliConfig] = ["work", "plugins", "empty.tfrc"].map((name) => join(scratch, name));
  Deno.mkdirSync(work);
  // An empty CLI config keeps the user's `dev_overrides` from swapping in another build.
  Deno.writeTextFileSync(cliConfig, "");
  const env = {
    CHECKPOINT_DISABLE: "1",
    TF_CLI_CONFIG_FILE: cliConfig,
    TF_DATA_DIR: join(work, ".terraform"),
    TF_IN_AUTOMATION: "1",
  };
  const { tool, version } = await findTool({ ...session, cwd: work, env });
  return {
    fingerprint: `${tool} ${version}`,
    async schemaOf(binary, address) {
      Deno.writeTextFileSync(join(work, "main.tf.json"), requirement(address));
      const platform = /"platform": *"(\w+)"/.exec(version)?.[1] ?? OUR_PLATFORM;
      // Plugins put their sockets in the temporary directory, and a killed one leaves its own there.
      const pluginEnv = {
        ...env,
        ...installPlugin(binary, plugins, address, platform),
        ...scratch.length < 60 ? { TMPDIR: scratch } : {},
      };
      const run = (command: string[], ...flags: string[]): Promise<Uint8Array> =>
        step(
          session,
          [tool, ...command].join(" "),
          () => runTool(tool, [...command, ...flags, "-no-color"], { ...session, cwd: work, env: pluginEnv }),
        );
      await run(["init"], "-input=false", `-plugin-dir=${plugins}`);
      return await run(["providers", "schema"], "-json");
    },
  };
}

async function findTool(options: ToolOptions): Promise<{ tool: string; version: string }> {
  for (const tool of ["terraform", "tofu"]) {
    try {
      return { tool, version: new TextDecoder().decode(await runTool(tool, ["version", "-json"], options)) };
    } catch (error) {
      if (!(error instanceof MissingTool)) throw error;
    }
  }
  throw new UserError("neither `terraform` nor `tofu` is on the path; install one, or pass --schema-json");
}
