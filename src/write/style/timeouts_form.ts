import type { Entry, Run, Section } from "../../page/page.ts";
import { isBoilerplate } from "../../page/phrases/boilerplate.ts";
import { isCallout } from "../../page/phrases/callout.ts";
import type { ResolvedPage } from "../../resolve/resolved_page.ts";
import { memoizeFor } from "../../support/memoize.ts";
import { lineStart } from "../../support/text_spans.ts";
import { lineOf } from "./section_form.ts";
import { generalize } from "./template.ts";
import { commonest, commonSentence } from "./vote.ts";

/** How a page describes its timeouts. */
export interface TimeoutsForm {
  heading: string;
  /** The section that has them, which is another where their heading is a lesser one. */
  within: Section["kind"];
  /** With `«name»` for the target. */
  byline: string;
  /** The line ends after the byline. */
  belowByline: string;
  /** All that stands before a name on its line. */
  bullet: string;
  /** The line ends between entries. */
  gap: string;
}

/** A page's list of timeouts. */
export interface ModelTimeouts extends TimeoutsForm {
  /** Each entry from its name on, with `«action»` and `«duration»`. */
  entries: { entry: Entry; template: string }[];
}

const DURATION = /(?:\d+(?:\.\d+)?[ -]?(?:hours?|minutes?|mins?|seconds?|secs?|[hms])(?![a-z]) ?)+(?<! )|\d+/gi;
/** An entry as far as it tells the default. */
const HEAD = /^[^]*?«duration»[`"*]*[).]*/;
const WORDS = ("default defaults used when while how long wait time create creating creation read reading retrieve " +
  "retrieving update updating delete deleting deletion destroy destroying optional string").split(" ");

/** The lists of timeouts on some pages. */
export const modelTimeoutsOf: (samples: readonly ResolvedPage[]) => ModelTimeouts[] = memoizeFor((samples) =>
  samples.flatMap((sample) => toModel(sample) ?? [])
);

/** The usual form of these lists. */
export function timeoutsFormOf(models: readonly ModelTimeouts[]): TimeoutsForm | undefined {
  const heading = commonest(models.map(({ heading }) => heading));
  const alike = models.filter((model) => model.heading === heading);
  const rest = commonest(alike.map(({ within, belowByline, bullet, gap }) => ({ within, belowByline, bullet, gap })));
  if (heading === undefined || !rest) return undefined;
  const byline = commonSentence(alike.map(({ byline }) => byline)) ?? "";
  // Below a blank line, a deep indent would make the list code.
  return { ...rest, heading, byline, bullet: byline ? rest.bullet : rest.bullet.trimStart() };
}

/** The usual entry of one action, where it says nothing of its own target. */
export function timeoutEntryOf(models: readonly ModelTimeouts[], action: string): string | undefined {
  const entries = models.flatMap(({ entries }) => entries).filter(({ entry }) => entry.name === action);
  const templates = entries.map(({ template }) =>
    template.replace(/(?<=\b(?:when|for|while) \w+ )(?!and\b|or\b)[^]*?(\.?)$/, "the resource$1")
  );
  return commonest(templates.filter((template) => isBoilerplate(template, WORDS)));
}

/** The usual entry of any action, as far as it tells the default. */
export function timeoutHeadOf(models: readonly ModelTimeouts[]): string | undefined {
  const heads = models.flatMap(({ entries }) => entries.map(({ template }) => HEAD.exec(template)?.[0]));
  return commonest(heads.filter((head) => head && isBoilerplate(head, ["default", "defaults", "optional", "string"])));
}

function toModel({ page, name, roots }: ResolvedPage): ModelTimeouts | undefined {
  const { text, sections } = page;
  const isTitled = ({ heading }: Run): boolean => /^timeouts?$/i.test(heading?.text ?? "");
  const section = sections.find(({ kind }) => kind === "timeouts") ?? sections.find(({ runs }) => runs.some(isTitled));
  const run = section?.runs.find(section.kind === "timeouts" ? ({ entries }) => entries.length > 0 : isTitled);
  const heading = section?.kind === "timeouts" ? section.heading : run?.heading;
  const actions = roots[0]?.body.fields.get("timeouts")?.body?.fields;
  const entries = run?.entries.filter(({ name, form, isExtra }) => actions?.has(name) && form !== "row" && !isExtra);
  if (!section || !run || !heading || !entries?.length) return undefined;
  const byline = run.intro.findLast((paragraph) => !isCallout(paragraph));
  const lineEndsAbove = (entry: Entry): string => text.endsWith("\n\n", lineStart(text, entry.start)) ? "\n\n" : "\n";
  return {
    heading: lineOf(heading),
    within: section.kind,
    byline: generalize(byline?.text.trim() ?? "", { name }),
    belowByline: lineEndsAbove(entries[0]),
    bullet: text.slice(lineStart(text, entries[0].start), entries[0].start),
    gap: entries.length > 1 ? lineEndsAbove(entries[1]) : "\n",
    entries: entries.map((entry) => ({
      entry,
      template: text.slice(entry.start, Math.max(entry.description.end, entry.span?.end ?? 0)).trim()
        .replace(entry.name, "«action»").replace(DURATION, "«duration»").replace(/\s+/g, " "),
    })),
  };
}
