import { type Body, isConfigurable } from "../schema/schema.ts";
import { flatMapped } from "../support/collections.ts";
import type { Passage } from "../page/page.ts";
import { isCallout } from "../page/passages.ts";
import type { FieldList } from "./resolution.ts";

/** How a page may send its reader to other targets. */
export interface Deferring {
  /** The schemas of the other targets that a text names or links to. */
  findTargets(text: string): Body[];
  /** Set where house style prescribes a section's wording. Only an outright deferral counts then, and to the letter. */
  isStrict: boolean;
}

const MAY_NAME_TARGET = /_|\]\(|resource(?:'s)? (?:doc|page|for|of)/i;
const OF_FIELDS = /\b(?:attributes|arguments|fields|properties|parameters|schema|(?:attribute|argument) reference)\b/i;
const SENDS_ELSEWHERE =
  /\b(?:see|refer|consult|check|same|identical|all|full|also|mirrors?|match(?:es)?|found|(?:documented|described|defined|listed|available) (?:in|on|at|by|for))\b/i;
/** "It differs from `x` as follows" implies that all else is as in `x`. */
const IMPLIES_THE_REST = /\b(?:differs?|similar|like|based on|inherits?|extends?|correspond\w*)\b/i;
const ARGUMENTS_ONLY = /^(?!.*\barguments,? (?:and|or) )(?=.*\barguments (?:of|from|as)\b)/is;

/** The schemas whose fields a reference section documents by sending the reader elsewhere. */
export function sectionDeferrals(list: FieldList, deferring: Deferring): Body[] {
  const paragraphs = list.section.paragraphs.filter(mayDefer);
  return paragraphs.length === 0 ? [] : deferralsIn(paragraphs, list, deferring);
}

function mayDefer({ text }: Passage): boolean {
  return MAY_NAME_TARGET.test(text) && (OF_FIELDS.test(text) || SENDS_ELSEWHERE.test(text));
}

function deferralsIn(
  paragraphs: Passage[],
  { section, side, paths }: FieldList,
  { findTargets, isStrict }: Deferring,
): Body[] {
  const isBare = section.runs.every(({ entries }) => entries.length === 0);
  const implies = (sentence: string): boolean => !isStrict && IMPLIES_THE_REST.test(sentence);
  const defers = (sentence: string): boolean =>
    OF_FIELDS.test(sentence)
      ? isBare || SENDS_ELSEWHERE.test(sentence) || implies(sentence)
      : isBare && SENDS_ELSEWHERE.test(sentence);
  const leadsOutside = (sentence: string): boolean =>
    /\](?:\(http|\[)/.test(sentence) && SENDS_ELSEWHERE.test(sentence) && findTargets(sentence).length === 0;

  return flatMapped(paragraphs, (paragraph) => {
    const deferring = paragraph.text.split(/(?<=\.)\s+(?=[A-Z])/).filter(defers);
    if (deferring.length === 0 || (isCallout(paragraph) && !isBare && !/\b(?:same|all)\b/.test(deferring.join()))) {
      return [];
    }
    // Documentation elsewhere cannot be read, and so may have any field.
    if (isBare && side === "attributes" && OF_FIELDS.test(paragraph.text) && deferring.some(leadsOutside)) {
      return paths.map(({ body }) => body);
    }
    const bodies = findTargets(isBare ? paragraph.text : deferring.join(" "));
    return deferring.every((sentence) => ARGUMENTS_ONLY.test(sentence) && !implies(sentence))
      ? bodies.map(argumentsOf)
      : bodies;
  });
}

function argumentsOf(body: Body): Body {
  return { ...body, fields: new Map([...body.fields].filter(([, field]) => isConfigurable(field))) };
}
