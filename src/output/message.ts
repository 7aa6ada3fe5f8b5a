import type { DetailedFinding } from "../lint/finding.ts";

/** A finding as every format is given it. */
export interface ShownFinding extends DetailedFinding {
  message: string;
}

/** The one place where a message is put together: the rule's words, the hint, where to edit, what changed, and the reason for doubt. */
export function messageOf(finding: DetailedFinding): string {
  const { text, draftable, template, templateLine, origin, originLine, change, doubt } = finding;
  return text +
    (draftable ? ", or run `swissshepherd draft`" : "") +
    (template ? ` (template: ${template}:${templateLine})` : "") +
    (origin ? ` (origin: ${origin}:${originLine})` : "") +
    (change ? ` (changed: ${change})` : "") +
    (doubt ? ` (in doubt: ${doubt})` : "");
}

/** Gives a finding that message. A copy of each would make a run after an edit a sixth longer. */
export function withMessage(finding: DetailedFinding): ShownFinding {
  return Object.assign(finding, { message: messageOf(finding) });
}
