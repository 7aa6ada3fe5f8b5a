import type { DetailedFinding } from "../finding.ts";
import { HABIT_PAGES } from "./habits.ts";
import { TIMEOUTS } from "./timeouts_habit.ts";

/** As much of a habit as a finding's doubt tells. */
export interface HabitCount {
  field: string;
  followers: { length: number };
  holders: number;
}

/** Tells whether pages leave a field out as a rule. */
export interface HabitSource<H extends HabitCount = HabitCount> {
  of(field: string): Promise<H | undefined>;
}

/** The habits among the fields that at least `least` of the findings say are left out, or that one is known to follow. */
export async function fieldHabits<H extends HabitCount>(
  known: HabitSource<H>,
  findings: readonly DetailedFinding[],
  least = HABIT_PAGES,
): Promise<H[]> {
  const habits: H[] = [];
  for (const [field, same] of Map.groupBy(findings, ({ omission }) => omission)) {
    const isWorthAsking = same.length >= least || same.some(({ isHabit }) => isHabit);
    const habit = field && field !== TIMEOUTS && isWorthAsking && await known.of(field);
    if (habit) habits.push(habit);
  }
  return habits;
}
