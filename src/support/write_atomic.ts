import { basename, dirname, join } from "node:path";
import { attempt } from "./attempt.ts";
import { causeOf, UserError } from "./errors.ts";
import { exists, isDeviceOrPipe } from "./read_file.ts";

/** Replaces a file in one step, keeping its mode and owner: after a kill or a full disk it is whole, old or new. */
export function writeAtomic(path: string, content: Uint8Array | string): void {
  const bytes = typeof content === "string" ? new TextEncoder().encode(content) : content;
  let temporary: string | undefined;
  try {
    const existing = exists(path) ? Deno.statSync(path) : undefined;
    // Renaming over a device or a pipe would destroy it.
    if (existing && !existing.isFile) return Deno.writeFileSync(path, bytes);
    const destination = existing ? Deno.realPathSync(path) : path;
    makeFolder(dirname(destination));
    temporary = join(dirname(destination), `.${basename(destination)}.${crypto.randomUUID().slice(0, 8)}.tmp`);
    Deno.writeFileSync(temporary, bytes, { createNew: true });
    if (existing) giveTo(existing, temporary);
    else giveToOwnerOfFolder(temporary);
    if (existing?.mode && Deno.build.os !== "windows") Deno.chmodSync(temporary, existing.mode & 0o7777);
    Deno.renameSync(temporary, destination);
  } catch (error) {
    if (temporary && exists(temporary)) Deno.removeSync(temporary);
    throw new UserError(`cannot write ${path}: ${isDeviceOrPipe(error) ? "it is not a regular file" : causeOf(error)}`);
  }
}

function makeFolder(path: string): void {
  if (exists(path) || dirname(path) === path) return;
  makeFolder(dirname(path));
  // Another run may make it at the same time.
  Deno.mkdirSync(path, { recursive: true });
  giveToOwnerOfFolder(path);
}

/** Root in a container must not leave files in a checkout that its owner cannot edit. */
function giveToOwnerOfFolder(path: string): void {
  const folder = attempt(() => Deno.statSync(dirname(path)));
  if (folder?.uid && Deno.statSync(path).uid === 0) giveTo(folder, path);
}

/** Only root may give a file away, and Windows has no such owners. The write stands either way. */
function giveTo({ uid, gid }: Deno.FileInfo, path: string): void {
  attempt(() => Deno.chownSync(path, uid, gid));
}
