import { join } from "node:path";
import { listIfThere, readIfThere } from "../../support/read_file.ts";
import { isGoFile } from "../main_package.ts";
import { INTERCEPT, interceptServe } from "./intercept_serve.ts";
import { PROBE_SOURCE } from "./probe_source.ts";

/** The probe is a package of its own, so its names meet none of the provider's, and Go compiles it only once. */
const PACKAGE = "swissshepherdprobe";

/**
 * Writes, under `scratch`, the file for `go build -overlay` that adds the probe to the main package in `folder`.
 * Undefined where that package calls no `Serve` that we know.
 */
export async function writeOverlay(
  folder: string,
  scratch: string,
  importPath: () => Promise<string>,
): Promise<string | undefined> {
  const files = new Map<string, string>();
  for (const name of listIfThere(folder).map(({ name }) => name).filter(isGoFile).sort()) {
    const changed = interceptServe(readIfThere(join(folder, name)), files.size);
    if (changed) files.set(name, changed);
  }
  if (files.size === 0) return undefined;
  const imported = JSON.stringify(`${await importPath()}/${PACKAGE}`);
  files.set(
    `${PACKAGE}.go`,
    `package main\n\nimport ${PACKAGE} ${imported}\n\nvar ${INTERCEPT} = ${PACKAGE}.Intercept\n`,
  );
  for (const [name, code] of Object.entries(PROBE_SOURCE)) files.set(join(PACKAGE, name), code);

  const copies = join(scratch, "overlay");
  Deno.mkdirSync(join(copies, PACKAGE), { recursive: true });
  for (const [path, code] of files) Deno.writeTextFileSync(join(copies, path), code);
  // Go takes a relative path from its working directory, by whichever link it came there.
  const Replace = Object.fromEntries(files.keys().map((path) => [path, join(copies, path)]));
  const overlay = join(scratch, "overlay.json");
  Deno.writeTextFileSync(overlay, JSON.stringify({ Replace }));
  return overlay;
}
