import { dirname, join, resolve } from "node:path";
import { partsLeftOutBy } from "../schema/kind_support.ts";
import type { Address } from "../schema/provider_source.ts";
import { UserError } from "../support/errors.ts";
import { readIfThere } from "../support/read_file.ts";
import type { Input } from "./inputs.ts";
import type { Program } from "./plugin.ts";
import { installPlugin, requirement } from "./plugin_layout.ts";
import { FailedTool, MissingTool, runTool, type ToolOptions } from "./run_tool.ts";
import { type Session, step } from "./session.ts";

/** Terraform, or OpenTofu where there is none. */
export interface Terraform {
  /** Its name and its version. */
  input: Input;
  /** Asks it for a provider's schema, offline. */
  schemaOf(program: Program, address: Address): Promise<Uint8Array>;
}

const OUR_PLATFORM = `${Deno.build.os}_${Deno.build.arch === "x86_64" ? "amd64" : "arm64"}`;

/** Each tool, with the variable that holds tfenv, tofuenv and tenv to a version: `-chdir` moves their search for a pin. */
const TOOLS = [["terraform", "TFENV_TERRAFORM_VERSION"], ["tofu", "TOFUENV_TOFU_VERSION"]] as const;
/** How a shim of asdf, mise or tfenv says that the project does not use its tool. */
const NOT_PINNED = /No version is set for|Version could not be resolved/;

interface Found {
  tool: "terraform" | "tofu";
  /** Undefined where a wrapper hides it. */
  version: string | undefined;
  platform: string;
  /** What tells this build of the tool from another. */
  identity: string;
  /** The variables that keep it at this version. */
  pin: Record<string, string>;
}

/**
 * Finds Terraform, and gives it a directory to work in. It is started in the provider's directory and changes to that
 * one itself, since a version manager looks for the project's pin from where it is started.
 */
export async function openTerraform(directory: string, session: Session): Promise<Terraform> {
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
    // A shim of mise would lay the project's `[env]` over these.
    MISE_NO_ENV: Deno.env.get("MISE_NO_ENV") ?? "1",
  };
  const { tool, version, platform, identity, pin } = await findTool({ ...session, cwd: directory, env });
  return {
    input: { kind: "program", name: `the version of ${tool}`, value: identity },
    async schemaOf({ path, probe }, address) {
      const leftOut = version ? partsLeftOutBy(tool, version).join(", ") : "";
      if (leftOut) session.progress.explain?.(`schema: ${tool} ${version} leaves out any ${leftOut}`);
      Deno.writeTextFileSync(join(work, "main.tf.json"), requirement(address));
      // Plugins put their sockets in the temporary directory, and a killed one leaves its own there.
      const pluginEnv = {
        ...env,
        ...pin,
        ...probe.env,
        ...installPlugin(path, plugins, address, platform),
        ...scratch.length < 60 ? { TMPDIR: scratch } : {},
      };
      const run = (command: string[], ...flags: string[]): Promise<Uint8Array> =>
        step(
          session.progress,
          [tool, ...command, ...version ? [`(${version})`] : []].join(" "),
          () =>
            runTool(tool, [`-chdir=${work}`, ...command, ...flags, "-no-color"], {
              ...session,
              cwd: directory,
              env: pluginEnv,
            }),
        );
      await run(["init"], "-input=false", `-plugin-dir=${plugins}`);
      return await run(["providers", "schema"], "-json");
    },
  };
}

async function findTool(options: ToolOptions): Promise<Found> {
  let unpinned: FailedTool | undefined;
  for (const [tool, variable] of TOOLS) {
    try {
      const said = new TextDecoder().decode(await runTool(tool, ["version", "-json"], options));
      // The rest tells of the directory's lock file, and a version manager may have logged an install before it.
      const version = /"terraform_version": *"([\w.+-]+)"/.exec(said)?.[1];
      const platform = /"platform": *"(\w+)"/.exec(said)?.[1] ?? OUR_PLATFORM;
      const pin = version ? { [variable]: version } : {};
      return { tool, version, platform, identity: `${version ?? said} ${platform}`, pin };
    } catch (error) {
      if (error instanceof FailedTool && NOT_PINNED.test(error.message) && !asdfPinsTerraform(options.cwd)) {
        unpinned ??= error;
      } else if (!(error instanceof MissingTool)) throw error;
    }
  }
  throw unpinned ?? new UserError("neither `terraform` nor `tofu` is on the path; install one, or pass --schema-json");
}

/** asdf says "No version is set" of a pinned version that is not installed, too. */
function asdfPinsTerraform(directory: string): boolean {
  const folder = resolve(directory);
  return /^\s*terraform\s/m.test(readIfThere(join(folder, ".tool-versions"))) ||
    (dirname(folder) !== folder && asdfPinsTerraform(dirname(folder)));
}
