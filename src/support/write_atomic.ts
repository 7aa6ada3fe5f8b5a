import { basename, dirname, join } from "node:path";
import { causeOf, UserError } from "./errors.ts";
import { exists, isDeviceOrPipe } from "./read_file.ts";

/** Replaces a file in one step, keeping its mode: after a kill or a full disk it is whole, old or new. */
export function writeAtomic(path: string, content: Uint8Array | string): void {
  const bytes = typeof content === "string" ? new TextEncoder().encode(content) : content;
  let temporary: string | undefined;
  try {
    const existing = exists(path) ? Deno.statSync(path) : undefined;
    // Renaming over a device or a pipe would destroy it.
    if (existing && !existing.isFile) return Deno.writeFileSync(path, bytes);
    const destination = existing ? Deno.realPathSync(path) : path;
    Deno.mkdirSync(dirname(destination), { recursive: true });
    temporary = join(dirname(destination), `.${basename(destination)}.${crypto.randomUUID().slice(0, 8)}.tmp`);
    Deno.writeFileSync(temporary, bytes, { createNew: true });
    if (existing?.mode && Deno.build.os !== "windows") Deno.chmodSync(temporary, existing.mode & 0o7777);
    Deno.renameSync(temporary, destination);
  } catch (error) {
    if (temporary && exists(temporary)) Deno.removeSync(temporary);
    throw new UserError(`cannot write ${path}: ${isDeviceOrPipe(error) ? "it is not a regular file" : causeOf(error)}`);
  }
}
