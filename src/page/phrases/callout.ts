import type { Passage } from "../page.ts";

const CALLOUT = /^(?:[-~!]>|>|[*_]*(?:note|warning|important|caution|tip)\b[*_]*[:!.])/i;

/** Whether a paragraph is a note set off from the text. */
export function isCallout({ text }: Pick<Passage, "text">): boolean {
  return CALLOUT.test(text);
}
