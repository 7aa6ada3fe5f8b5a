import type { Config } from "../../config/config.ts";
import type { DetailedFinding } from "../finding.ts";
import { addDoubt } from "../stages/confidence.ts";
import type { Extras, Verdict } from "../types.ts";
import { fieldHabits, type HabitSource } from "./field_habits.ts";
import { HABIT_PAGES } from "./habits.ts";

/**
 * Puts in doubt the gaps that follow a habit. That is only where nobody has decided yet: once there is a config or a
 * baseline, a field that one change adds to twenty types must fail the run, though it looks just like a habit.
 * It follows the stages, since it rests on other pages' findings, which are cached without it.
 */
export async function doubtHabits(
  habits: HabitSource,
  config: Config,
  verdicts: readonly Verdict[],
  { fixOf }: Extras,
  isWhole = false,
): Promise<void> {
  if (config.isWritten || config.baseline) return;
  const gaps = verdicts.flatMap(({ findings }) => findings.filter(mayBeHarmless));
  const found = await fieldHabits(habits, gaps, isWhole ? HABIT_PAGES : 1);
  const byField = new Map(found.map((habit) => [habit.field, habit]));
  for (const gap of gaps) {
    const habit = byField.get(gap.omission ?? "");
    if (!habit) continue;
    addDoubt(gap, `it is left off ${habit.followers.length} of the ${habit.holders} pages whose type has it`);
    Object.assign(gap, { level: "warning", fixable: false, draftable: false, isHabit: true });
    fixOf?.delete(gap);
  }
}

/** A reader does miss a whole block or section, however many pages lack it. Only a config accepts that. */
function mayBeHarmless({ code }: DetailedFinding): boolean {
  return code === "undocumented-field";
}
