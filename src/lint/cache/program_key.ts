import { join } from "node:path";
import { attempt } from "../../support/attempt.ts";
import { once } from "../../support/memoize.ts";
import { sha256 } from "../../support/sha256.ts";
import { VERSION } from "../../support/version.ts";
import { FileLister } from "../../project/list_files.ts";

/** Tells one program from another. A checkout changes under one version, so its code counts; a registry's does not. */
export const programKey: () => string[] = once(() => {
  const { dirname, url } = import.meta;
  const code = dirname && attempt(() => digestOfCode(join(dirname, "../../..")));
  return [VERSION, Deno.version.deno, code ?? url];
});

function digestOfCode(top: string): string {
  const lister = new FileLister(top);
  const read = (path: string): string => Deno.readTextFileSync(lister.absolute(path));
  const pins = ["deno.json", "deno.lock"].map((path) => attempt(() => read(path)) ?? "");
  return sha256(...[...pins, ...lister.below("src").map(read)].flatMap((text) => [text, "\0"]));
}
