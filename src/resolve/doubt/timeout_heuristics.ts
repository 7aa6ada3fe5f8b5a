import { describesTimeouts, namesTimeout, offersTimeouts, titlesTimeouts } from "../../page/phrases/timeouts.ts";
import { type Heuristic, lineAt, type MissingTimeoutsEvidence, type PhantomTimeoutsEvidence } from "./evidence.ts";

/** A heading for timeouts at any depth, or a paragraph that names each action. */
export const areDescribedElsewhere: Heuristic<MissingTimeoutsEvidence> = ({ actions }, resolved) => {
  const { headings, sections } = resolved.page;
  const mention = headings.find(({ text }) => titlesTimeouts(text)) ??
    sections.flatMap(({ paragraphs }) => paragraphs).find(({ text }) => describesTimeouts(text, actions));
  return mention && `${lineAt(resolved, mention.start)} tells of them in another place`;
};

/** One section of the index gives them for all types. */
export const areDescribedForAllTypes: Heuristic<MissingTimeoutsEvidence> = ({ actions, indexes }) => {
  const page = indexes.find(({ text }) => text.split(/^(?=#{2,3} )/m).some((part) => offersTimeouts(part, actions)));
  return page && `${page.path} tells of them for all types`;
};

/** The section names neither the block nor an action. */
export const mayDescribeOtherWaits: Heuristic<PhantomTimeoutsEvidence> = (
  { section: { heading, start, end } },
  { page },
) =>
  namesTimeout(page.text.slice(heading?.end ?? start, end))
    ? undefined
    : "it names no action, and may tell of other waits";
