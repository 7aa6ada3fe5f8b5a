import type { DocType } from "../config/doc_type.ts";
import { memoize } from "../support/memoize.ts";
import { titleCase } from "../support/wording.ts";
import type { Fence, Heading, Passage, Section, SectionKind } from "./page.ts";
import { passageOf } from "./passages.ts";
import { isCallout } from "./phrases/callout.ts";
import { type Part, readRuns } from "./read_runs.ts";

/** The H2 texts that a type gives its reference sections. */
export type ReferenceHeadings = Pick<DocType, "arguments_heading" | "attributes_heading">;

const KINDS: { kind: SectionKind; opening: RegExp }[] = [
  { kind: "example", opening: /^examples?\b/i },
  { kind: "arguments", opening: /^argument/i },
  { kind: "attributes", opening: /^attribute/i },
  { kind: "import", opening: /^import(?:s|ing)?\b/i },
  { kind: "timeouts", opening: /^timeouts?\b/i },
  { kind: "signature", opening: /^signature\b/i },
  { kind: "schema", opening: /^schema$/i },
];
/** These open their section at any depth, where the page has no H2 for it. */
const STANDARD_TITLE = /^(?:(?:argument|attribute)s? reference|example usage|import|timeouts):?$/i;

const LONGER_TITLES = new Map([
  ["example", "Example Usage"],
  ["arguments", "Argument Reference"],
  ["attributes", "Attribute Reference"],
]);

/** The heading of a section that a type names. */
export const standardTitleOf: (name: string) => string = memoize((name) => LONGER_TITLES.get(name) ?? titleCase(name));

const standardKindOf = memoize((text) => KINDS.find(({ opening }) => opening.test(text))?.kind ?? "other");

interface Group {
  heading: Heading | undefined;
  kind: SectionKind;
  parts: Part[];
}

/** Splits a page at its H2s. */
export function readSections(text: string, parts: Part[], fences: Fence[], named: ReferenceHeadings): Section[] {
  const groups = groupParts(text, parts, named);
  const sections: Section[] = [];
  const hasArguments = groups.some(({ kind }) => kind === "arguments" || kind === "schema");
  let nextFence = 0;
  for (const [index, { heading, kind, parts }] of groups.entries()) {
    const start = heading?.start ?? 0;
    const end = groups.at(index + 1)?.heading?.start ?? text.length;
    const firstFence = nextFence;
    while (nextFence < fences.length && fences[nextFence].start < end) nextFence++;
    const paragraphs = paragraphsAmong(text, parts);
    sections.push({
      kind,
      heading,
      start,
      end,
      byline: parts.find(isNotHtml)?.kind === "paragraph" ? paragraphs[0] : undefined,
      paragraphs,
      fences: fences.slice(firstFence, nextFence),
      runs: hasArguments && (kind === "title" || kind === "example") ? [] : readRuns(text, parts, start),
    });
  }
  return sections;
}

function paragraphsAmong(text: string, parts: Part[]): Passage[] {
  const paragraphs: Passage[] = [];
  for (const part of parts) {
    if (part.kind === "paragraph") paragraphs.push(passageOf(text, part));
  }
  return paragraphs;
}

function groupParts(text: string, parts: Part[], named: ReferenceHeadings): Group[] {
  const kindsAtH2 = new Set<SectionKind>();
  for (const part of parts) {
    if (part.kind === "heading" && part.heading.depth === 2) kindsAtH2.add(kindOf(part.heading, named));
  }
  const hasReferenceH2 = kindsAtH2.has("arguments") || kindsAtH2.has("schema");
  const groups: Group[] = [{ heading: undefined, kind: "title", parts: [] }];
  for (const part of parts) {
    const current = groups[groups.length - 1];
    if (part.kind !== "heading" || (hasReferenceH2 && part.heading.depth > 2)) {
      current.parts.push(part);
      continue;
    }
    const { heading } = part;
    // A further title starts the part of another target.
    if (heading.depth === 1 && heading.text.includes("_") && groups.length > 1) {
      groups.push({ heading, kind: "title", parts: [] });
      continue;
    }
    const isFirstOfArguments = heading.depth > 2 && /\barguments\b(?! (?:for|of|in) )/i.test(heading.text) &&
      !groups.some(({ kind }) => kind === "arguments");
    const kind = isFirstOfArguments
      ? "arguments"
      : heading.depth === 2 || STANDARD_TITLE.test(heading.text)
      ? kindOf(heading, named)
      : "other";
    if (heading.depth === 2 && kind === "other" && isUnderlinedProse(text, heading)) {
      current.parts.push({ kind: "paragraph", start: heading.start, end: heading.content.end });
      current.parts.push({ kind: "break", start: heading.content.end, end: heading.end });
    } else if (heading.depth === 2 || (kind !== "other" && !kindsAtH2.has(kind))) {
      groups.push({ heading, kind, parts: [] });
    } else current.parts.push(part);
  }
  return groups;
}

function kindOf({ text }: Heading, named: ReferenceHeadings): SectionKind {
  if (text !== "" && text === named.arguments_heading) return "arguments";
  if (text !== "" && text === named.attributes_heading) return "attributes";
  return standardKindOf(text);
}

/** A sentence directly above `---` is a heading to Markdown, but was meant as a paragraph and a break. */
function isUnderlinedProse(text: string, { start, content }: Heading): boolean {
  return text[start] !== "#" && (/[.:`]$/.test(content.text) || content.text.length > 80 || isCallout(content));
}

function isNotHtml({ kind }: Part): boolean {
  return kind !== "html";
}
