import type { Unrecorded } from "../../project/dependency_tracker.ts";
import { sha256 } from "../../support/sha256.ts";
import type { Setting } from "../types.ts";
import { programKey } from "./program_key.ts";

/** A digest of all that every page's findings rest on alike: the program, the config, the schema, and the files' names. */
export function runKey({ workspace, project, isSchemaStale }: Setting): string {
  const { provider } = project;
  const unrecorded: Record<Unrecorded, unknown> = {
    provider: [sha256(provider.json), provider.source, provider.address()],
    paths: project.paths().join("\0"),
    typedPaths: [...project.typedPaths()].join("\0"),
    slugsIn: "made from the paths",
    hasExampleFiles: project.hasExampleFiles,
  };
  return digestOf([programKey(), workspace.config, isSchemaStale, unrecorded]);
}

/** A digest of data, which may hold maps and sets. */
export function digestOf(data: unknown): string {
  return sha256(
    JSON.stringify([data], (_key, value) => value instanceof Map || value instanceof Set ? [...value] : value),
  );
}
