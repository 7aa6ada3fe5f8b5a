import { matchesOf } from "../support/matches.ts";
import type { Passage, Span } from "./page.ts";

const CODE = /`([^`]*)`/g;
const FRAGMENT_LINK = /\]\(#([^)\s]+)/g;
const NAME = /^[a-zA-Z_]\w*$/;

/** A span with its text. */
export function passageOf(text: string, { start, end }: Span): Passage {
  return { text: text.slice(start, end), start, end };
}

/** The names that a text sets in backticks, each as its dotted segments. */
export function codeNames(text: string): string[][] {
  return matchesOf(text, CODE).map((match) => splitPath(match[1])).filter((names) => names.length > 0);
}

/** The names in `a.0.b` or `a[*].b`; none where it is no such path. */
export function splitPath(path: string): string[] {
  if (NAME.test(path)) return [path];
  const names = path.trim().replace(/\[[\d*]*\]/g, "").split(".").filter((name) => !/^[\d*#]*$/.test(name));
  return names.every((name) => NAME.test(name)) ? names : [];
}

/** The fragments that a text links to on its own page. */
export function linkedFragments(text: string): string[] {
  return text.includes("](#") ? matchesOf(text, FRAGMENT_LINK).map((match) => match[1].toLowerCase()) : [];
}

/** The text of the inline link that starts at an offset; empty for any other form of link. */
export function linkTextAt(text: string, start: number): string {
  return /^\[([^\]]*)\]\(/.exec(text.slice(start, start + 200))?.[1] ?? "";
}
