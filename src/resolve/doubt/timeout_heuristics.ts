import { namesTimeout, offersTimeouts, tellsOfTimeouts, titlesTimeouts } from "../../page/phrases/timeouts.ts";
import { lineAt, type MissingTimeoutsClaim, type PhantomTimeoutsClaim, type Sign } from "./evidence.ts";

/** A heading for timeouts at any depth, or a paragraph that names each action. */
export const areToldInAnotherPlace: Sign<MissingTimeoutsClaim> = ({ actions }, reading) => {
  const { headings, sections } = reading.page;
  const mention = headings.find(({ text }) => titlesTimeouts(text)) ??
    sections.flatMap(({ paragraphs }) => paragraphs).find(({ text }) => tellsOfTimeouts(text, actions));
  return mention && `${lineAt(reading, mention.start)} tells of them in another place`;
};

/** One section of the index gives them for all types. */
export const areToldForAllTypes: Sign<MissingTimeoutsClaim> = ({ actions, indexes }) => {
  const page = indexes.find(({ text }) => text.split(/^(?=#{2,3} )/m).some((part) => offersTimeouts(part, actions)));
  return page && `${page.path} tells of them for all types`;
};

/** The section names neither the block nor an action. */
export const mayTellOfOtherWaits: Sign<PhantomTimeoutsClaim> = ({ section: { heading, start, end } }, { page }) =>
  namesTimeout(page.text.slice(heading?.end ?? start, end))
    ? undefined
    : "it names no action, and may tell of other waits";
