import { join, relative } from "node:path";
import { NO_FACTS } from "../schema/no_facts.ts";
import { UserError } from "../support/errors.ts";
import { sha256 } from "../support/sha256.ts";
import { noProbe, openProbe, type Probe } from "./facts/probe.ts";
import { PROBE_SOURCE } from "./facts/probe_source.ts";
import { writeOverlay } from "./facts/write_overlay.ts";
import { GoActivity } from "./go_activity.ts";
import type { Input } from "./inputs.ts";
import { findMainPackages } from "./main_package.ts";
import type { Plugin } from "./plugin.ts";
import { FailedTool, MissingTool, runTool } from "./run_tool.ts";
import { type Session, step } from "./session.ts";
import { writeWatchdog } from "./watchdog.ts";

/** What bears on linking. The build IDs of packages cover only compiling. */
const SETTINGS = ["GOVERSION", "GOFLAGS", "GOEXPERIMENT", "CGO_LDFLAGS", "GO_EXTLINK_ENABLED"];
const BUILD_ID = /^\S+ [\w-]+\/[\w-]+$/;
const NOT_MAIN = /^package (?!main$)/m;
const BEFORE_VCS_STAMPS = /^(?:go1\.1[67]\b|$)/;
const OVERLAY_FLAG = /(?:^|[\s'"])--?overlay=/;
const OTHER_WAYS = "pass --provider-binary or --schema-json";

/** The provider whose Go source is in `directory`. `fileName` is what its program is to be called. */
export async function goPlugin(directory: string, fileName: string, session: Session): Promise<Plugin> {
  const mains = findMainPackages(directory).map(({ folder }) => folder);
  if (mains.length > 1) {
    const shown = mains.map((folder) => relative(".", folder)).join(", ");
    throw new UserError(
      `there are several main packages, and no telling which is the provider: ${shown}; ${OTHER_WAYS}`,
    );
  }
  const activity = new GoActivity();
  const folder = mains[0] ?? directory;
  const go = goIn(folder, session, activity);
  // Go has the last word, since we read build constraints only roughly.
  if (mains.length === 0 && NOT_MAIN.test(await go.ask("list", "-e", "-find", "-f", "package {{.Name}}"))) {
    throw new UserError(
      `there is no main package in ${directory === "." ? "this directory" : directory} or under its cmd/; ` +
        `pass --provider-dir, or else --provider-binary or --schema-json`,
    );
  }
  const settings = (await go.ask("env", ...SETTINGS)).split("\n");
  const [version, userFlags = ""] = settings;
  // With a stamp from version control, each commit or edit of a page would make another program.
  const flags = [
    ...BEFORE_VCS_STAMPS.test(version) ? [] : ["-buildvcs=false"],
    ...userFlags.includes("toolexec") ? [] : watchdogFlags(session.scratch),
  ];
  const path = join(session.scratch, fileName);
  let importPath: string | undefined;

  /** One program gives both the schema and the facts, so that it is linked only once. */
  async function compile(): Promise<Probe> {
    const build = (...more: string[]): Promise<string> => go.run("build", "-o", path, ...flags, ...more, "-v", ".");
    const buildPlain = (whyNoFacts: string): Promise<Probe> => build().then(() => noProbe(whyNoFacts));
    if (OVERLAY_FLAG.test(userFlags)) return await buildPlain(NO_FACTS.ownOverlay);
    const overlay = await writeOverlay(
      folder,
      session.scratch,
      async () => importPath ?? (await go.ask("list", ...flags, "-find", "-f", "{{.ImportPath}}", ".")).trim(),
    );
    if (!overlay) return await buildPlain(NO_FACTS.noServe);
    try {
      await build(`-overlay=${overlay}`);
    } catch (error) {
      if (!(error instanceof FailedTool)) throw error;
      // If the fault is the provider's own, this reports it in the provider's own lines.
      return await buildPlain(NO_FACTS.notCompiled);
    }
    return openProbe(session);
  }

  return {
    async inputs(progress) {
      // The step is shown only once Go has work to do, so a run from the cache says nothing.
      let finish: (() => void) | undefined;
      const status = activity.begin(() => finish ??= progress("go list", status));
      // This compiles what has changed, which a build then reuses, and links nothing.
      const listed = await go.ask("list", ...flags, "-v", "-deps", "-export", "-f", "{{.ImportPath}} {{.BuildID}}", ".")
        .finally(() => finish?.());
      const ids = listed.trim().split("\n");
      if (!BUILD_ID.test(ids.at(-1) ?? "")) return undefined;
      importPath = ids.at(-1)?.split(" ")[0];
      return [
        { kind: "program", name: "swissshepherd's probe", value: sha256(...Object.values(PROBE_SOURCE)) },
        ...SETTINGS.map((name, index): Input => ({ kind: "Go setting", name, value: settings[index] })),
        ...ids.map((line): Input => ({ kind: "Go package", name: line.split(" ")[0], value: line })),
      ];
    },
    build: async () => ({ path, probe: await step(session.progress, "go build", compile, activity.begin()) }),
  };
}

/** Runs Go in a folder. `ask` gives no text where Go fails, which leaves it to the build to say why. */
function goIn(
  cwd: string,
  session: Session,
  activity: GoActivity,
): Record<"run" | "ask", (...args: string[]) => Promise<string>> {
  const run = async (...args: string[]): Promise<string> => {
    try {
      return new TextDecoder().decode(
        await runTool("go", args, { ...session, cwd, env: { GOTMPDIR: session.scratch }, takeLine: activity.hear }),
      );
    } catch (error) {
      throw error instanceof MissingTool
        ? new UserError(`\`go\` is not on the path; install Go, or ${OTHER_WAYS}`)
        : error;
    }
  };
  const ask = (...args: string[]): Promise<string> =>
    run(...args).catch((error) => error instanceof FailedTool ? "" : Promise.reject(error));
  return { run, ask };
}

/** Has Go start its compilers under the watchdog. */
function watchdogFlags(scratch: string): string[] {
  const script = join(scratch, "watchdog");
  return !script.includes("'") && writeWatchdog(script, '"$@"') ? [`-toolexec='${script}'`] : [];
}
