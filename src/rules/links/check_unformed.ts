import type { Page } from "../../page/page.ts";
import { definedLabelsOf, normalLabel, type UnformedLink, unformedLinksIn } from "../../page/unformed_links.ts";
import { nearest } from "../../support/nearest.ts";
import { escapeRegExp } from "../../support/wording.ts";
import type { PageContext } from "../rule.ts";

const ADVICE = {
  "parted": "its address does not follow its text directly; write `[text](address)`, with nothing between",
  "bracketed address": "its address is in square brackets; write `[text](address)`",
  "bad address": "its address has a space, or is never closed; write `[text](address)`, with `%20` for a space",
};
/** Each search for a definition reads the whole page. */
const MAX_SEARCHES = 100;

/** Reports what was meant as a link, and shows as brackets. One definition fixes every use of a label. */
export function checkUnformed({ page, report }: PageContext): void {
  const told = new Set<string>();
  for (const link of unformedLinksIn(page)) {
    const subject = `[${normalLabel(link.label)}]`;
    if (link.fault === "undefined" && told.has(subject)) continue;
    told.add(subject);
    const message = link.fault === "undefined"
      ? `the link \`[${link.label.replace(/\s+/g, " ").replaceAll("`", "")}]\` has no definition, and shows as text; ${
        told.size <= MAX_SEARCHES && suggestedDefinition(link, page) || "write `[text](address)`, or define it"
      }`
      : `this link shows as text, since ${ADVICE[link.fault]}`;
    report("dead-link", link.start, message, {
      subject,
      doubt: link.isCertain ? undefined : "the brackets may be meant to show",
    });
  }
}

function suggestedDefinition({ label }: UnformedLink, page: Page): string | undefined {
  // A definition cannot break into a paragraph.
  const buried = page.text.search(new RegExp(`\\[${escapeRegExp(label)}\\]: *(?:https?:|[#./])`, "i"));
  if (buried >= 0) return `give the one on line ${page.lines.locate(buried).line} a paragraph of its own`;
  const near = nearest(normalLabel(label), definedLabelsOf(page));
  return near && `did you mean \`[${near}]\`?`;
}
