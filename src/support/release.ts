import { VERSION } from "./version.ts";

/** The running release, as `strict` and a code's `since` name one. */
export const RELEASE: string = VERSION.split(".", 2).join(".");

/** Below zero where the first release is the earlier. A patch number counts for nothing. */
export function compareReleases(a: string, b: string): number {
  const [first, second] = [a, b].map((version) => version.split(".").map(Number));
  return first[0] - second[0] || first[1] - second[1];
}
