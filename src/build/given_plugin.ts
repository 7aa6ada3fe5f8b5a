import { Buffer } from "node:buffer";
import { createHash } from "node:crypto";
import { resolve } from "node:path";
import { NO_FACTS } from "../schema/no_facts.ts";
import { UserError } from "../support/errors.ts";
import { exists } from "../support/read_file.ts";
import { noProbe } from "./facts/probe.ts";
import type { Plugin } from "./plugin.ts";

/** How ELF, Mach-O (thin and universal) and Windows programs start, in hexadecimal. */
const MACHINE_CODE = /^(?:7f454c46|c[ef]faedfe|cafebab[ef]|4d5a)/;
/** A program that itself answers Terraform holds the name of the protocol's service. */
const SERVICES = ["tfplugin5.Provider", "tfplugin6.Provider"];
const CHUNK_BYTES = 2 ** 20;

/** Refuses a path that holds no program. */
export function assertRunnable(binary: string): void {
  if (!exists(binary)) throw new UserError(`the provider binary ${binary} does not exist`);
  if (Deno.build.os !== "windows" && ((Deno.statSync(binary).mode ?? 0) & 0o111) === 0) {
    throw new UserError(`the provider binary ${binary} is not executable; run \`chmod +x\` on it`);
  }
}

/** A provider that the user has built. */
export function givenPlugin(binary: string, signal: AbortSignal): Plugin {
  return {
    async inputs() {
      // A program can be allowed to run and not to be read.
      const value = await digestOfWholeProvider(binary, signal).catch(() => undefined);
      return value === undefined ? undefined : [{ kind: "program", name: "the provider's binary", value }];
    },
    build: () => Promise.resolve({ path: resolve(binary), probe: noProbe(NO_FACTS.givenBinary) }),
  };
}

/** Undefined for a script, a shim or an interpreter: the code that it starts is elsewhere, and can change unseen. */
async function digestOfWholeProvider(binary: string, signal: AbortSignal): Promise<string | undefined> {
  if (!Deno.statSync(binary).isFile) return undefined;
  using file = await Deno.open(binary);
  const hash = createHash("sha256");
  // Each chunk is read in after the end of the last, so that a name which lies across two is found.
  const overlap = SERVICES[0].length;
  const window = Buffer.alloc(overlap + CHUNK_BYTES);
  let serves = false;
  for (let isFirst = true, size; (size = await file.read(window.subarray(overlap))) !== null; isFirst = false) {
    const chunk = window.subarray(overlap, overlap + size);
    if (signal.aborted || (isFirst && !MACHINE_CODE.test(chunk.toString("hex", 0, 4)))) return undefined;
    hash.update(chunk);
    serves ||= SERVICES.some((name) => window.subarray(0, overlap + size).includes(name));
    window.copyWithin(0, size, size + overlap);
  }
  return serves ? hash.digest("hex") : undefined;
}
