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

/** The usual depth of the heading that opens the reference. */
export function referenceDepthOf(samples: readonly ResolvedPage[]): number | undefined {
  const isReference = ({ kind }: Section): boolean => kind === "arguments" || kind === "attributes";
  return commonest(samples.map(({ page }) => page.sections.find(isReference)?.heading?.depth));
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
  samples.map((sample) => {
    const example = exampleOf(sample);
    return [
      ...new Set(sample.page.sections.slice(1).map((section) => section === example ? "example" : keyOf(section))),
    ];
  })
);

/** The first section of a kind on each page that has one. */
export function sectionsOf(
  samples: readonly ResolvedPage[],
  kind: SectionKind,
): { sample: ResolvedPage; section: Section }[] {
  return samples.flatMap((sample) => {
    const section = kind === "example" ? exampleOf(sample) : sample.page.sections.find((one) => one.kind === kind);
    return section ? [{ sample, section }] : [];
  });
}

/** The first section that is titled as an example, or that has one of the target under a stock title, such as "Usage". */
function exampleOf({ page, name }: ResolvedPage): Section | undefined {
  return page.sections.find(({ kind, heading, fences }) =>
    kind === "example" || (kind === "other" && isBoilerplate(heading?.text ?? "", TITLE_WORDS) &&
      fences.some(({ code }) => code.includes(name)))
  );
}

const TITLE_WORDS = [
  "example",
  "examples",
  "usage",
  "use",
  "using",
  "how",
  "basic",
  "sample",
  "synopsis",
  "hcl",
  "terraform",
  "import",
  "importing",
  "signature",
];
const DENIALS = ["no", "not", "none", "does", "there", "further"];
const LABELS = ["required", "optional"];
