import { isAbsolute, join, relative, resolve, sep } from "node:path";

/**
 * A path that was written from a folder, as one that can be opened. No path stays none.
 *
 * ```ts
 * import assert from "node:assert/strict";
 * assert.deepEqual([pathFrom(".", "./a.txt"), pathFrom("..", "")], ["./a.txt", ""]);
 * ```
 */
export function pathFrom(folder: string, path: string): string {
  return folder === "." || path === "" || isAbsolute(path) ? path : join(folder, path);
}

/** The way from a folder to a path, with `/` on every system; `.` for the folder itself. */
export function wayTo(folder: string, path: string): string {
  return relative(absolutePath(folder), absolutePath(path)).replaceAll(sep, "/") || ".";
}

/** As `resolve`, which loads all of `node:process` to learn the working directory, and so slows a short run by 5%. */
export function absolutePath(...parts: string[]): string {
  return parts.some(isAbsolute) ? resolve(...parts) : resolve(Deno.cwd(), ...parts);
}

/** Whether a path is a folder or leads into it, as both are written. */
export function isInFolder(folder: string, path: string): boolean {
  const way = relative(folder, path);
  return way.split(sep)[0] !== ".." && !isAbsolute(way);
}
