import { join } from "node:path";
import { readIfThere } from "../../support/read_file.ts";
import type { Session } from "../session.ts";
import { NO_FACTS } from "../../schema/no_facts.ts";

/** The probe holds up the provider's start, for which Terraform waits a minute. */
const MAX_SECONDS = 30;
const FAILURES = new Map<string, string>([["timeout", NO_FACTS.timeout], ["unknown-sdk", NO_FACTS.unknownSdk]]);

/** The facts as JSON, by kind and target; or why there are none. */
export type ProbeResult = { targets: string } | { whyNoFacts: string };

/** How the facts are got from a provider's program, as Terraform runs it. */
export interface Probe {
  /** The variables that the program must be given. */
  env: Record<string, string>;
  /** To be asked once the program has run. */
  result(): ProbeResult;
}

/** For a program that has the probe compiled in. The names here are those of `probe/intercept.go`. */
export function openProbe({ scratch, timeoutSeconds }: Session): Probe {
  const folder = join(scratch, "probe");
  Deno.mkdirSync(folder);
  return {
    env: {
      SWISSSHEPHERD_PROBE_FOLDER: folder,
      SWISSSHEPHERD_PROBE_SECONDS: String(Math.min(MAX_SECONDS, timeoutSeconds / 2)),
    },
    result() {
      try {
        return { targets: Deno.readTextFileSync(join(folder, "facts.json")) };
      } catch {
        return { whyNoFacts: FAILURES.get(readIfThere(join(folder, "failure"))) ?? NO_FACTS.stopped };
      }
    },
  };
}

/** For a program that has not. */
export function noProbe(whyNoFacts: string): Probe {
  return { env: {}, result: () => ({ whyNoFacts }) };
}
