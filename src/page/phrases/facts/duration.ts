import { matchesOf } from "../../../support/matches.ts";
import type { Span } from "../../page.ts";

const SECONDS: Record<string, number> = { s: 1, m: 60, h: 3600, d: 86400 };
const PART = /(\d+(?:\.\d+)?)`?[ -]?(s(?:ec(?:ond)?s?)?|m(?:in(?:ute)?s?)?|h(?:(?:ou)?rs?)?|d(?:ays?)?)(?![a-z])/gi;

/** A length of time, as in `1h30m` or "90 minutes". */
export interface StatedDuration extends Span {
  seconds: number;
}

export function durationsIn(text: string): StatedDuration[] {
  const durations: StatedDuration[] = [];
  for (const { 0: whole, 1: count, 2: unit, index } of matchesOf(text, PART)) {
    const part = { start: index, end: index + whole.length, seconds: Number(count) * SECONDS[unit[0].toLowerCase()] };
    const last = durations.at(-1);
    if (last && /^(?: |,? and )?$/.test(text.slice(last.end, index))) {
      last.end = part.end;
      last.seconds += part.seconds;
    } else durations.push(part);
  }
  return durations;
}

/** The seconds of a text that is one duration and nothing else. */
export function secondsOf(text: string): number | undefined {
  const [first] = durationsIn(text);
  return first?.start === 0 && first.end === text.length ? first.seconds : undefined;
}
