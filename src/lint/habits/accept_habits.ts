import { mayOmit } from "../../config/omit.ts";
import { blocksFor, type HabitBlock } from "./habit_blocks.ts";
import { type Habit, HABIT_PAGES } from "./habits.ts";
import { TIMEOUTS, timeoutsHabit } from "./timeouts_habit.ts";
import { applyDoubt } from "../apply_doubt.ts";
import type { Linter, Verdict } from "../linter.ts";
import type { DetailedFinding } from "../finding.ts";
import type { Extras } from "../page_lint.ts";
import type { Run } from "../run_check.ts";

/**
 * Puts in doubt the gaps that follow a habit. That is only where nobody has decided yet: once there is a config or a
 * baseline, a field that one change adds to twenty types must fail the run, though it looks just like a habit.
 */
export async function doubtHabits(
  linter: Linter,
  verdicts: readonly Verdict[],
  { fixOf }: Extras,
  isWhole = false,
): Promise<void> {
  const { config } = linter.workspace;
  if (config.isWritten || config.baseline) return;
  const gaps = verdicts.flatMap(({ findings }) => findings.filter(mayBeHarmless));
  const habits = await fieldHabits(linter, gaps, isWhole ? HABIT_PAGES : 1);
  if (habits.length === 0) return;
  const byField = new Map(habits.map((habit) => [habit.field, habit]));
  for (const verdict of verdicts) {
    verdict.findings = verdict.findings.map((finding) => {
      const habit = byField.get(finding.omission ?? "");
      if (!habit || !mayBeHarmless(finding)) return finding;
      fixOf?.delete(finding);
      const doubt = `it is left off ${habit.followers.length} of the ${habit.holders} pages whose type has it`;
      return { ...applyDoubt(finding, doubt, { level: undefined }, undefined, config), isHabit: true };
    });
  }
}

/** The `omit` blocks that accept the habits behind these findings of a run. */
export async function blocksToAccept(run: Run, findings: readonly DetailedFinding[]): Promise<HabitBlock[]> {
  const { linter, checked, provider, selection } = run;
  const habits = await fieldHabits(linter, findings);
  const lacking = new Set(findings.filter(({ omission }) => omission === TIMEOUTS).map(({ ownPath }) => ownPath));
  if (lacking.size >= HABIT_PAGES && !selection.isRestricted) {
    habits.push(...timeoutsHabit(await linter.habits.holdersOf(TIMEOUTS), ({ path }) => lacking.has(path)));
  }
  if (selection.isRestricted) return blocksFor(habits, provider);
  // A page may lack the field and still have its name, as that of another block's field.
  const withAll = habits.map((habit) => {
    const types = new Set(habit.followers.map(({ type }) => type));
    const followers = checked.filter(({ job, findings }) =>
      (habit.field !== TIMEOUTS || types.has(job.type)) && findings.some(({ omission }) => omission === habit.field)
    );
    return { ...habit, followers: followers.map(({ job }) => job) };
  });
  return blocksFor(withAll, provider);
}

/** The findings of a run that are left once these blocks are in its config. */
export function notAccepted({ plan }: Run, findings: DetailedFinding[], blocks: HabitBlock[]): DetailedFinding[] {
  const targetsOf = new Map(plan.jobs.map(({ path, targets }) => [path, targets]));
  return findings.filter(({ omission, type, ownPath }) =>
    !omission || !mayOmit(blocks, omission, type, targetsOf.get(ownPath) ?? [])
  );
}

/** A reader does miss a whole block or section, however many pages lack it. Only a config accepts that. */
function mayBeHarmless({ code }: DetailedFinding): boolean {
  return code === "undocumented-field";
}

/** The habits among the fields that at least `least` of the findings say are left out, or that one is known to follow. */
async function fieldHabits(
  linter: Linter,
  findings: readonly DetailedFinding[],
  least = HABIT_PAGES,
): Promise<Habit[]> {
  const habits: Habit[] = [];
  for (const [field, same] of Map.groupBy(findings, ({ omission }) => omission)) {
    const isWorthAsking = same.length >= least || same.some(({ isHabit }) => isHabit);
    const habit = field && field !== TIMEOUTS && isWorthAsking && await linter.habits.of(field);
    if (habit) habits.push(habit);
  }
  return habits;
}
