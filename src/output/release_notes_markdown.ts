import { codeSpan } from "../history/diff/code_span.ts";
import type { FactsCoverage } from "../history/diff/facts_coverage.ts";
import type { SchemaChange } from "../history/diff/schema_change.ts";
import type { SchemaKind } from "../schema/schema.ts";
import { compareText } from "../support/collections.ts";
import { printable } from "./printable.ts";
import { headingOf, HEADINGS, type ReleaseNotes } from "./release_notes.ts";

/** How changelogs name a kind before a slash, and after "New". */
const KINDS: Record<SchemaKind, [prefix: string, title: string]> = {
  provider: ["provider", "Provider Configuration"],
  resource: ["resource", "Resource"],
  data_source: ["data-source", "Data Source"],
  ephemeral: ["ephemeral", "Ephemeral Resource"],
  function: ["function", "Function"],
  list_resource: ["list-resource", "List Resource"],
  action: ["action", "Action"],
  state_store: ["state-store", "State Store"],
};
/** A name that cannot be markup, even outside a code span. */
const PLAIN_NAME = /^[a-z\d]+(?:[_-][a-z\d]+)*$/i;
const MOST_TARGETS_SHOWN = 5;

/** Release notes as a changelog's section, less its title. */
export function formatReleaseNotes({ ref, changes, facts }: ReleaseNotes): string {
  const byHeading = Map.groupBy(changes, headingOf);
  const parts = HEADINGS.flatMap((heading) => {
    const entries = byHeading.get(heading)?.toSorted(compareEntries).map((change) => printable(entryOf(change)));
    return entries ? [`${heading}:`, entries.join("\n")] : [];
  });
  if (parts.length === 0) parts.push(printable(`No changes to the schema since ${codeSpan(ref)}.`));
  if (facts.lacking.length > 0) parts.push(printable(lackOfFacts(facts)));
  return `${parts.join("\n\n")}\n`;
}

/** The provider's own come first. */
function compareEntries(a: SchemaChange, b: SchemaChange): number {
  return Number(b.kind === "provider") - Number(a.kind === "provider") || compareText(a.kind, b.kind) ||
    compareText(a.target, b.target) || compareText(a.path, b.path);
}

function entryOf(change: SchemaChange): string {
  if (headingOf(change) === "FEATURES") return `* **New ${KINDS[change.kind][1]}:** ${codeSpan(change.target)}`;
  return `* ${subsystemOf(change)}: ${change.phrase.replace(/^[a-z]/, (letter) => letter.toUpperCase())}`;
}

function subsystemOf({ kind, target }: { kind: SchemaKind; target: string }): string {
  return kind === "provider" ? kind : `${KINDS[kind][0]}/${PLAIN_NAME.test(target) ? target : codeSpan(target)}`;
}

function lackOfFacts({ compared, lacking }: FactsCoverage): string {
  const rest = lacking.length - MOST_TARGETS_SHOWN;
  const names = lacking.slice(0, MOST_TARGETS_SHOWN).map(subsystemOf).join(", ");
  const where = compared === 0 ? "" : ` for ${names}${rest > 0 ? ` and ${rest} more` : ""}`;
  return `Defaults, replacement, allowed values and import were not compared${where}: ` +
    "that needs facts from the Go code of both revisions.";
}
