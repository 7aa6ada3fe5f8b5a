import type { DetailedFinding } from "../lint/finding.ts";
import type { Run } from "../lint/run_check.ts";
import { bansEdits, generatorNamedIn } from "../page/phrases/edit_ban.ts";
import { counted } from "../support/wording.ts";

const GAP = /^(?:undocumented-|missing-(?:page|timeouts)$)/;

/** Says which generator is to fill the gaps that `draft` leaves to one. */
export function generatorNotes({ checked, plan: { project } }: Run, findings: readonly DetailedFinding[]): string[] {
  const generated = new Set(checked.filter(({ isOverwritten }) => isOverwritten).map(({ job }) => job.path));
  const gaps = findings.filter(({ code, confidence, draftable, ownPath }) =>
    GAP.test(code) && confidence === "high" && !draftable && (code === "missing-page" || generated.has(ownPath))
  );
  const generatorOf = ({ ownPath, code, template }: DetailedFinding): string => {
    const folder = ownPath.slice(0, ownPath.lastIndexOf("/") + 1);
    const page = code === "missing-page" ? project.paths().find((path) => path.startsWith(folder)) : ownPath;
    const text = page && !template ? project.textOf(page) : "";
    return bansEdits(text) ? generatorNamedIn(text) ?? "a generator" : "tfplugindocs";
  };
  return Array.from(
    Map.groupBy(gaps, generatorOf),
    ([generator, some]) =>
      `not drafted: ${counted(some.length, "gap")} in pages that ${generator} writes, such as ${some[0].path}; ` +
      (generator === "tfplugindocs" ? "run `tfplugindocs generate`" : "mend its source, and run it again"),
  );
}
