// Paths as git writes them: from the top of the repository, with `/`. The top itself is `.`.
import { posix } from "node:path";

/** A path and the folders around it, from the inside out. */
export function selfAndAncestors(path: string): string[] {
  const paths = [path];
  for (let end = path.lastIndexOf("/"); end > 0; end = path.lastIndexOf("/", end - 1)) paths.push(path.slice(0, end));
  return path === "." ? paths : [...paths, "."];
}

/** Whether a path is a folder or is below it. */
export function isWithin(folder: string, path: string): boolean {
  return folder === "." ? !isOutside(path) : path === folder || path.startsWith(`${folder}/`);
}

/** Whether a path leads out of the repository. */
export function isOutside(path: string): boolean {
  return path === ".." || path.startsWith("../");
}

/** A path that is written from a folder, as one from the top. */
export function joinPath(folder: string, path: string): string {
  return posix.join(folder, path).replace(/\/$/, "");
}

/** A path from the top, as one from a folder. */
export function pathInFolder(folder: string, path: string): string {
  if (folder === ".") return path;
  return path.startsWith(`${folder}/`) ? path.slice(folder.length + 1) : posix.relative(`/${folder}`, `/${path}`);
}
