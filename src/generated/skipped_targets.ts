import { buildFilesOf, generatorFlagsIn } from "../project/generator_flags.ts";
import type { Project } from "../project/project.ts";
import type { SchemaKind } from "../schema/schema.ts";
import { once } from "../support/memoize.ts";
import { pagesOfTargets } from "./peers.ts";

/** Whether the generator writes no page for a target on purpose, or else why it may not. */
export interface Skipping {
  isSkipped?: boolean;
  doubt?: string;
}

/** Tells which targets `--ignore-deprecated` leaves without a page. Where the build is not at hand, the pages tell. */
export function skippedByGenerator(project: Project): (kind: SchemaKind, name: string) => Skipping {
  const isDeprecated = (kind: SchemaKind, name: string): boolean =>
    project.provider.body(kind, name)?.deprecated === true;
  const flags = once(() => generatorFlagsIn(buildFilesOf(project.filesIn).map((path) => project.textOf(path))));
  const hasDeprecatedPage = once(() =>
    pagesOfTargets(project).some(({ path, kind, name }) =>
      project.templateOf(path)?.isShared !== false && isDeprecated(kind, name)
    )
  );
  return (kind, name) => {
    const { isRun, ignoresDeprecated } = flags();
    if (!isDeprecated(kind, name)) {
      const mayBeDeprecated = ignoresDeprecated && kind === "function";
      return {
        doubt: mayBeDeprecated ? "it may be deprecated, which a schema from OpenTofu 1.11 does not say" : undefined,
      };
    }
    if (isRun || hasDeprecatedPage()) return { isSkipped: ignoresDeprecated };
    return { doubt: "it is deprecated, and tfplugindocs may be run with `--ignore-deprecated`" };
  };
}
