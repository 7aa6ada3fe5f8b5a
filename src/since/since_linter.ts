import { sieveOf } from "../baseline/apply_baseline.ts";
import { type Baseline, entryOf } from "../baseline/baseline_file.ts";
import { compareFindings, type DetailedFinding } from "../lint/finding.ts";
import { Linter } from "../lint/linter.ts";
import type { Extras, OpenFile, Verdict } from "../lint/types.ts";
import type { Run } from "../lint/run_check.ts";
import type { Explained } from "./explain_findings.ts";
import { foldRenames } from "./fold_renames.ts";

/** The rules of a run under `--since`. What it says of a file, old findings are marked in, and never fixed or drafted. */
export class SinceLinter extends Linter {
  /** Is filled by whoever has found out what the schema's change has brought. */
  readonly explained: Explained = new Map();
  readonly #sieve: (findings: DetailedFinding[]) => DetailedFinding[];

  constructor(run: Run, old: Baseline) {
    super(run.workspace, run, run.plan.project, run.linter.isSchemaStale, run.linter.knownHabits);
    this.#sieve = sieveOf(old, run);
  }

  readonly changeBehind = (finding: DetailedFinding): string | undefined =>
    this.explained.get(entryOf(finding))?.map(({ phrase }) => phrase).join(", and ");

  override async lintFiles(files: OpenFile[], extras: Extras = {}): Promise<Verdict[]> {
    const verdicts = await super.lintFiles(files, extras);
    for (const [index, verdict] of verdicts.entries()) {
      this.markOld(verdict.findings, extras);
      foldRenames(files[index], verdict, this.explained, this, extras);
    }
    return verdicts;
  }

  /** Marks the findings that the revision before had. */
  markOld(findings: DetailedFinding[], { fixOf }: Extras = {}): void {
    const fresh = new Set(this.#sieve(findings.toSorted(compareFindings)));
    for (const finding of findings.filter((finding) => !fresh.has(finding))) {
      Object.assign(finding, { isOld: true, fixable: false, draftable: false });
      fixOf?.delete(finding);
    }
  }
}
