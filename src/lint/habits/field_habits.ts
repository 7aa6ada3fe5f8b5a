import type { DetailedFinding } from "../finding.ts";
import { type Habit, HABIT_PAGES, type Habits } from "./habits.ts";
import { TIMEOUTS } from "./timeouts_habit.ts";

/** The habits among the fields that at least `least` of the findings say are left out, or that one is known to follow. */
export async function fieldHabits(
  known: Habits,
  findings: readonly DetailedFinding[],
  least = HABIT_PAGES,
): Promise<Habit[]> {
  const habits: Habit[] = [];
  for (const [field, same] of Map.groupBy(findings, ({ omission }) => omission)) {
    const isWorthAsking = same.length >= least || same.some(({ isHabit }) => isHabit);
    const habit = field && field !== TIMEOUTS && isWorthAsking && await known.of(field);
    if (habit) habits.push(habit);
  }
  return habits;
}
