import { mayOmit } from "../../config/omit.ts";
import type { DetailedFinding } from "../finding.ts";
import type { Run } from "../run_check.ts";
import { fieldHabits } from "./field_habits.ts";
import { blocksFor, type HabitBlock } from "./habit_blocks.ts";
import { HABIT_PAGES } from "./habits.ts";
import { TIMEOUTS, timeoutsHabit } from "./timeouts_habit.ts";

/** The `omit` blocks that accept the habits behind these findings of a run. */
export async function blocksToAccept(run: Run, findings: readonly DetailedFinding[]): Promise<HabitBlock[]> {
  const { linter, checked, provider, selection } = run;
  const habits = await fieldHabits(linter.habits, findings);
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
