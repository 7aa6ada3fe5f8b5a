import { matchesOf } from "../../../support/matches.ts";
import type { Span } from "../../page.ts";
import { type StatedValue, valueAt } from "./stated_value.ts";

/** It opens a clause, since "the server's default is" and "the default port is" may tell of something else. */
const OPENER =
  /(?<=^|[^\w\s`'] ?|\n|[`"'] |\b(?:and|but|it|this|which|will) |(?<=[a-z\d] )(?=defaults to))(?:(?:the|its) )?(?:by default,?(?: it is| this is)?(?: set to)?|default(?:s|ed)?(?: values?| setting)?(?: (?:is set to|set to|is|to|will be))?)[*_]{0,2}(?: ?[:=][*_]{0,2} ?| )/gi;
/** As in "`(int: 5)`". */
const AFTER_TYPE = /`\((?:string|int|integer|number|float|bool|boolean): (?=["\d-]|true|false)/g;
const MARKED = /(`[^`\n]+`|"[^"\n]+"|\b\d+) \((?:the )?default(?: value)?\)/gi;
const CLAUSE_END = /^ ?(?:$|[.,;)|\n(*]|- |(?:if|when|unless|which|for|and)\b)/i;
const ANY_WORDING =
  /\bdefault(?:s|ed|ing)? (?:to|is|are|of|set to|values?|settings?|behaviou?r|will)\b|\bdefaults?[*_]* ?[:=)]|\bdefaults?,? (?:[a-z]+ ){0,3}[`"']?-?\d|\(default|\b(?:by|is|as|the) default(?:[.,;]|$)|\bby default\b|\bis the default\b|\bdefault (?:\w+ ){1,3}is\b/i;
const UNSET =
  /\bdefault|\b(?:not|n't|none is|nothing is) (?:\w+ )?(?:set|specified|provided|given|defined)|\b(?:omit\w*|unset|unspecified|otherwise|absent|falls? back|left (?:out|blank|empty))\b/i;

/** "Defaults to `a`", or "`a` (default)". The span is that of the whole statement. */
export interface StatedDefault extends Span {
  value: StatedValue;
  /** Whether more words follow the value, such as a unit or a noun. */
  runsOn: boolean;
}

/** Every place where a text gives a default in so many words. */
export function defaultsIn(text: string): StatedDefault[] {
  const stated: StatedDefault[] = [];
  for (const { 0: opener, index: start } of [...matchesOf(text, AFTER_TYPE), ...matchesOf(text, OPENER)]) {
    const value = valueAt(text, start + opener.length);
    if (value) stated.push({ value, start, end: value.end, runsOn: !CLAUSE_END.test(text.slice(value.end)) });
  }
  for (const { 0: whole, index: start } of matchesOf(text, MARKED)) {
    const value = valueAt(text, start);
    if (value) stated.push({ value, start, end: start + whole.length, runsOn: false });
  }
  return stated;
}

/** Whether a text tells of a default in any way, as in "enabled by default". */
export function speaksOfDefault(text: string): boolean {
  return ANY_WORDING.test(text);
}

/** Whether a text tells what happens where a field is not set. */
export function speaksOfUnset(text: string): boolean {
  return UNSET.test(text);
}
