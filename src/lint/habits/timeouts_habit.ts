import type { Match } from "../../project/discovery.ts";
import { type Habit, HABIT_PAGES } from "./habits.ts";

/** The field that a missing Timeouts section leaves out. */
export const TIMEOUTS = "timeouts";
/** A reader does need the section, so only where almost no page has one is its absence a choice. */
const ALMOST_ALL = 0.9;

/** The habit of giving no Timeouts section: on all of the provider's pages, or else on those of one type. */
export function timeoutsHabit(holders: readonly Match[], isLacking: (page: Match) => boolean): Habit[] {
  const among = (pages: readonly Match[]): Habit[] => {
    const followers = pages.filter(isLacking);
    return followers.length >= Math.max(HABIT_PAGES, pages.length * ALMOST_ALL)
      ? [{ field: TIMEOUTS, followers, holders: pages.length }]
      : [];
  };
  const everywhere = among(holders);
  return everywhere.length > 0 ? everywhere : [...Map.groupBy(holders, ({ type }) => type).values()].flatMap(among);
}
