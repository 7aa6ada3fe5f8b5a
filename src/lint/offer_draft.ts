import type { DetailedFinding } from "./finding.ts";

const OFFER = ", or run `swissshepherd draft`";

/** Marks a gap as one that `draft` writes, and says so in its message. */
export function withDraftOffer(finding: DetailedFinding): DetailedFinding {
  return { ...finding, draftable: true, message: finding.message + OFFER };
}

/** Takes that back. */
export function withoutDraftOffer(finding: DetailedFinding): DetailedFinding {
  return finding.draftable
    ? { ...finding, draftable: undefined, message: finding.message.replace(OFFER, "") }
    : finding;
}
