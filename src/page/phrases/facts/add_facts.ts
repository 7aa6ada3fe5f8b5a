import { ENTRY_FACTS, type EntryFact, type FactForms } from "../../../schema/fact_style.ts";
import { findStatement } from "./find_statement.ts";
import { sentenceAt, toProse } from "./prose.ts";
import type { WordedFact } from "./word_fact.ts";

/** A description's first paragraph ends at a blank line, a list, a callout, a fence, or the generator's pointer. */
const PARAGRAPH_END = /\s*(?:\n\s*\n|\n\s*(?:[-*+] |\d+\. |[-~!]?>|```|~~~|#|\|)|\(see \[below for nested schema\]|$)/;
/** A remark in brackets after the last stop needs none of its own. */
const STOPPED = /[.!?。](?:[*_)"]*| \([^()]*\))$/;
const OPENS_BLOCK = /^\s*(?:[-*+] |\d+\. |[-~!]?>|```|~~~|#|\|)/;

/** A description with sentences and asides added to its first paragraph, in the order that the forms have. */
export function addFacts(description: string, facts: readonly WordedFact[], forms: FactForms): string {
  let text = description;
  for (const fact of facts.filter(({ place }) => place === "aside")) {
    text = inFirstParagraph(text, (own) => withAside(own, fact));
  }
  for (const fact of facts.filter(({ place }) => place === "sentence")) {
    text = OPENS_BLOCK.test(text)
      ? `${fact.text}\n\n${text}`
      : inFirstParagraph(text, (own) => withSentence(own, fact, forms));
  }
  return text;
}

function inFirstParagraph(text: string, edit: (paragraph: string) => string): string {
  const end = text.search(PARAGRAPH_END);
  return edit(text.slice(0, end)) + text.slice(end);
}

/** It goes with the first sentence, since a later one may be about something else. */
function withAside(paragraph: string, { text: aside }: WordedFact): string {
  const { text, offsetOf } = toProse(paragraph);
  const { end } = sentenceAt(text, 0);
  const at = /[.:]/.test(text[end - 1] ?? "") ? offsetOf(end) - 1 : paragraph.length;
  return `${paragraph.slice(0, at)} (${aside})${paragraph.slice(at)}`;
}

function withSentence(paragraph: string, { kind, text: sentence }: WordedFact, forms: FactForms): string {
  const { text, offsetOf } = toProse(paragraph);
  const later = ENTRY_FACTS.filter((other) => other !== kind && precedes(kind, other, forms))
    .flatMap((other) => findStatement(text, other, () => true)?.start ?? [])
    .filter((start) => start > 0 && sentenceAt(text, start).start === start);
  // What announces a list stays next to it.
  if (text.endsWith(":")) later.push(sentenceAt(text, text.length - 1).start);
  if (later.length > 0) {
    const at = offsetOf(Math.min(...later));
    return `${paragraph.slice(0, at)}${sentence.replace(/\.?$/, ".")} ${paragraph.slice(at)}`;
  }
  if (text.trim() === "") return paragraph + sentence;
  return `${paragraph.replace(/[,;]$/, "")}${STOPPED.test(text.trimEnd()) ? "" : "."} ${sentence}`;
}

function precedes(a: EntryFact, b: EntryFact, { precedes }: FactForms): boolean {
  return precedes[`${a} ${b}`] ?? ENTRY_FACTS.indexOf(a) < ENTRY_FACTS.indexOf(b);
}
