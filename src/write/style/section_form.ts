import type { Heading, Section, SectionKind } from "../../page/page.ts";
import { denies } from "../../page/phrases/absence.ts";
import { isBoilerplate } from "../../page/phrases/boilerplate.ts";
import { isCallout } from "../../page/phrases/callout.ts";
import { groupOf } from "../../page/phrases/group.ts";
import type { ResolvedPage } from "../../resolve/resolved_page.ts";
import { memoizeFor } from "../../support/memoize.ts";
import { generalize } from "./template.ts";
import { commonest, commonSentence } from "./vote.ts";

/** What a section goes by across pages: its kind, or its heading where it is of no standard kind. */
export function keyOf({ kind, heading }: Pick<Section, "kind" | "heading">): string {
  return kind === "other" ? heading?.text ?? "" : kind;
}

/** A heading as one line with `#` markers. */
export function lineOf({ depth, content }: Heading): string {
  return `${"#".repeat(depth)} ${content.text.trim()}`;
}

/** The usual heading of a kind of section, of those that say nothing of their own page. */
export function headingOf(samples: readonly ResolvedPage[], kind: SectionKind): string | undefined {
  const lines = sectionsOf(samples, kind).map(({ section: { heading } }) => heading && lineOf(heading));
  return commonest(lines.filter((line) => line && isBoilerplate(line, TITLE_WORDS)));
}

/**
 * The usual first paragraph of a reference section, with `«name»` for the target; empty where most have none.
 * `isEmpty` asks for that of a section with no entries.
 */
export function bylineOf(samples: readonly ResolvedPage[], kind: SectionKind, isEmpty: boolean): string | undefined {
  const bylines = sectionsOf(samples, kind)
    .filter(({ section }) => section.runs.every(({ entries }) => entries.length === 0) === isEmpty)
    .map(({ section: { byline }, sample: { name } }) =>
      generalize(byline && !isCallout(byline) ? byline.text.trim() : "", { name })
    );
  if (isEmpty) return commonest(bylines.filter((text) => denies(text) && isBoilerplate(text, DENIALS)));
  const usual = commonest(bylines);
  return usual && groupOf(usual) && isBoilerplate(usual, LABELS)
    ? usual
    : commonSentence(bylines.filter((text) => !denies(text) && !groupOf(text)));
}

/** How many more of the pages have the first section before the second than after it. */
export function precedence(samples: readonly ResolvedPage[], first: string, second: string): number {
  return outlinesOf(samples).reduce((lead, keys) => {
    const [a, b] = [keys.indexOf(first), keys.indexOf(second)];
    return a < 0 || b < 0 ? lead : lead + Math.sign(b - a);
  }, 0);
}

/** The keys of each page's sections, in order. */
export const outlinesOf: (samples: readonly ResolvedPage[]) => string[][] = memoizeFor((samples) =>
  samples.map(({ page }) => [...new Set(page.sections.slice(1).map(keyOf))])
);

/** The first section of a kind on each page that has one. */
export function sectionsOf(
  samples: readonly ResolvedPage[],
  kind: SectionKind,
): { sample: ResolvedPage; section: Section }[] {
  return samples.flatMap((sample) => {
    const section = sample.page.sections.find((candidate) => candidate.kind === kind);
    return section ? [{ sample, section }] : [];
  });
}

const TITLE_WORDS = ["example", "examples", "usage", "import", "importing", "signature"];
const DENIALS = ["no", "not", "none", "does", "there", "further"];
const LABELS = ["required", "optional"];
