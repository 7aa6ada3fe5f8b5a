import { unicodeEscape } from "./printable.ts";
import { headingOf, HEADINGS, type ReleaseNotes } from "./release_notes.ts";

/** What `JSON.stringify` leaves as it is, and a terminal would obey. */
const UNPRINTABLE = /[\x7f-\x9f\u200e\u200f\u2028-\u202e\u2066-\u2069]/g;

/** Release notes as one JSON object, with what breaks first. */
export function formatReleaseNotesJson({ ref, commit, changes, facts }: ReleaseNotes): string {
  const byHeading = Map.groupBy(changes, headingOf);
  const entries = HEADINGS.flatMap((heading) =>
    (byHeading.get(heading) ?? []).map((change) => ({
      heading,
      code: change.code,
      breaking: change.isBreaking,
      kind: change.kind,
      target: change.target,
      field: change.path || undefined,
      message: change.phrase,
      before: change.before,
      after: change.after,
      evidence: change.evidence,
    }))
  );
  const json = JSON.stringify({ ref, commit: commit ?? null, changes: entries, facts }, undefined, 2);
  return `${json.replace(UNPRINTABLE, unicodeEscape)}\n`;
}
