import type { DetailedFinding } from "../lint/finding.ts";
import type { PresetChoice } from "../lint/habits/preset.ts";
import type { Unchecked } from "../project/discovery.ts";
import { RELEASE } from "../support/release.ts";
import { counted } from "../support/wording.ts";

/** What the summary describes. */
export interface Totals {
  findings: readonly DetailedFinding[];
  pages: number;
  exampleFiles: number;
  unchecked: readonly Unchecked[];
  choice: PresetChoice | undefined;
  waived: number;
  /** What there is to say of the baseline, where there is one. */
  baseline?: string[];
  /** How many findings `--fix` fixes, those that the baseline hides included. */
  allFixable?: number;
  suggestsAccuracy: boolean;
  /** Under `--since`: how many findings are older, and how many entries the baseline has gained, if there is one. */
  since?: { ref: string; old: number; addedToBaseline: number | undefined };
  /** How many sure faults are only warnings, for want of `strict`. */
  passedFaults?: number;
}

/** The sure findings by level, and the doubtful ones apart, of which the `failing` are errors all the same. */
type Tally = Record<"errors" | "warnings" | "doubtful" | "failing" | "fixable" | "gaps", number>;

/** What was checked, what was found, and what to do next. */
export function summarize(totals: Totals): string[] {
  const { findings, pages, exampleFiles, unchecked, choice, waived, baseline, since, suggestsAccuracy } = totals;
  const tally = tallyOf(findings);
  const { fixable, gaps } = tally;
  const checked = counted(pages, "page") + (exampleFiles > 0 ? ` and ${counted(exampleFiles, "example file")}` : "");
  const lines = [
    `Checked ${checked}: ${
      findings.length === 0 ? `no ${baseline || since ? "new " : ""}findings` : describeLevels(tally)
    }.`,
  ];
  if (totals.passedFaults) {
    lines.push(
      `${counted(totals.passedFaults, "sure fault is a warning", "sure faults are warnings")} only; to fail on ${
        totals.passedFaults > 1 ? "them" : "it"
      }, pass --strict, or set strict = "${RELEASE}" in the config.`,
    );
  }
  for (const { paths, noun, reason } of unchecked.filter(({ paths }) => paths.length > 0)) {
    lines.push(`Not checked: ${counted(paths.length, noun)}, such as ${paths[0]}, since ${reason}.`);
  }
  if (choice) lines.push(`With no config, --preset ${choice.preset} was chosen, since ${choice.reason}.`);
  if (waived > 0) lines.push(`${counted(waived, "finding")} waived by comments.`);
  if (since?.old) lines.push(`${counted(since.old, "finding")} from before ${since.ref} left out.`);
  lines.push(...baseline ?? []);
  if (since?.addedToBaseline !== undefined) {
    lines.push(`This change adds ${counted(since.addedToBaseline, "entry", "entries")} to the baseline.`);
  }
  const { allFixable = fixable } = totals;
  const hidden = allFixable > fixable ? `, of which the baseline hides ${allFixable - fixable}` : "";
  if (fixable > 0) lines.push(`${counted(allFixable, "finding")} can be fixed with --fix${hidden}.`);
  if (gaps > 0) lines.push(`${counted(gaps, "gap")} can be written with \`swissshepherd draft\`.`);
  if (suggestsAccuracy && findings.length > 0) {
    lines.push(
      "Most findings are about style, and these pages follow another house style.",
      "Pass --preset accuracy to see only what is wrong.",
    );
  }
  return lines;
}

function tallyOf(findings: readonly DetailedFinding[]): Tally {
  const tally = { errors: 0, warnings: 0, doubtful: 0, failing: 0, fixable: 0, gaps: 0 };
  for (const { confidence, level, fixable, draftable } of findings) {
    if (confidence === "low") {
      tally.doubtful++;
      if (level === "error") tally.failing++;
    } else if (level === "error") tally.errors++;
    else tally.warnings++;
    if (fixable) tally.fixable++;
    if (draftable) tally.gaps++;
  }
  return tally;
}

function describeLevels({ errors, warnings, doubtful, failing }: Tally): string {
  const sure = `${counted(errors, "error")}, ${counted(warnings, "warning")}`;
  if (doubtful === 0) return sure;
  const byConfig = failing > 0 ? ` (${counted(failing, "error")} by the config)` : "";
  return `${sure}, and ${counted(doubtful, "finding")} in doubt${byConfig}`;
}
