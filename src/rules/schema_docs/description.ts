import type { Page } from "../../page/page.ts";
import { withoutOpening } from "../../page/phrases/opening.ts";
import { memoizeFor } from "../../support/memoize.ts";
import { escapeRegExp } from "../../support/wording.ts";
import type { Edit } from "../rule.ts";
import { about, levelOfOdd, type ReferenceContext } from "./reference.ts";

const patternOf = memoizeFor((prefixes: readonly string[]) => {
  const choices = prefixes.filter((prefix) => prefix).map((prefix) => escapeRegExp(prefix).replace(/ $/, "\\s"));
  return new RegExp(choices.join("|") || "(?!)", "y");
});

/** Finds descriptions that open with words that say nothing. */
export function checkDescriptions(reference: ReferenceContext): void {
  const prefixes = reference.options.bad_prefixes;
  const weak = patternOf(prefixes);
  for (const listed of reference.listed) {
    const { description: { text, start }, name, isExtra } = listed.entry;
    weak.lastIndex = 0;
    if (isExtra || !weak.test(text)) continue;
    const prefix = text.slice(0, weak.lastIndex);
    const opening = strongOpening(text, prefixes, reference.page);
    // "Whether" would make a block read as a switch.
    const misleads = opening && listed.fields[0]?.body && text.startsWith("hether", opening.end);
    const fix = opening && !misleads ? () => [{ start, end: start + opening.end, text: opening.text }] : undefined;
    const message = `the description of \`${name}\` opens with "${prefix.trim()}"; start with what it is`;
    reference.report("weak-description", start, message, about(listed, fix, levelOfOdd(listed.entry)));
  }
}

/** The edit, in a description's own offsets, that drops its weak opening; undefined where it cannot simply go. */
function strongOpening(description: string, prefixes: readonly string[], page: Page): Edit | undefined {
  const edit = withoutOpening(description, page);
  return edit && !isWeak(edit.text + description.slice(edit.end, edit.end + 100), prefixes)
    ? { start: 0, end: edit.end, text: edit.text }
    : undefined;
}

/** Whether a description opens with one of the prefixes. */
function isWeak(description: string, prefixes: readonly string[]): boolean {
  return description.search(patternOf(prefixes)) === 0;
}

/** A new description without the weak opening that would be reported. Undefined where that cannot be dropped. */
export function reword({ options, page, wants, hasHouseStyle }: ReferenceContext, text: string): string | undefined {
  const isReported = options.description && wants("weak-description") && isWeak(text, options.bad_prefixes);
  if (!isReported) return text;
  const opening = strongOpening(text, options.bad_prefixes, page);
  return opening ? opening.text + text.slice(opening.end) : hasHouseStyle ? undefined : text;
}
