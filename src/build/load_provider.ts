import { exists } from "../support/read_file.ts";
import type { Progress } from "./build_schema.ts";
import { readSchemaFile } from "../schema/read_schema.ts";
import type { Provider } from "../schema/schema.ts";

/** Where the schema may come from. */
export interface SchemaOrigin {
  directory: string;
  source: string | undefined;
  /** The schema file, which is also the cache of a build. */
  file: string | undefined;
  binary: string | undefined;
  /** `write` builds and then writes the file; `bypass` builds and leaves the file as it is. */
  refresh: "write" | "bypass" | false;
  timeoutSeconds: number;
  progress: Progress;
}

/** Reads the schema file, or builds the schema where there is none or a fresh one is asked for. */
export async function loadProvider(origin: SchemaOrigin): Promise<Provider> {
  const { directory, source } = origin;
  const file = storedSchemaOf(origin);
  if (file === undefined) return await (await import("./build_provider.ts")).buildProvider(origin);
  const guess = async (): Promise<string | undefined> =>
    (await import("./discover_source.ts")).discoverSource(directory);
  return await readSchemaFile(file, { source, guess });
}

/** The schema file to read. Undefined where the schema must be built, which can take minutes. */
export function storedSchemaOf({ file, refresh }: SchemaOrigin): string | undefined {
  return file !== undefined && !refresh && exists(file) ? file : undefined;
}
