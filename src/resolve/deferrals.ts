import type { Passage } from "../page/page.ts";
import { isCallout } from "../page/phrases/callout.ts";
import {
  coversAll,
  defersArgumentsOnly,
  impliesTheRest,
  mayDefer,
  sendsElsewhere,
  speaksOfFields,
} from "../page/phrases/deferral.ts";
import { type Body, isConfigurable } from "../schema/schema.ts";
import { flatMapped } from "../support/collections.ts";
import type { FieldList } from "./resolution.ts";

/** How a page may send its reader to other targets. */
export interface Deferring {
  /** The schemas of the other targets that a text names or links to. */
  findTargets(text: string): Body[];
  /** Set where house style prescribes a section's wording. Only an outright deferral counts then, and to the letter. */
  isStrict: boolean;
}

/** The schemas whose fields a reference section documents by sending the reader elsewhere. */
export function sectionDeferrals(list: FieldList, deferring: Deferring): Body[] {
  const paragraphs = list.section.paragraphs.filter(({ text }) => mayDefer(text));
  return paragraphs.length === 0 ? [] : deferralsIn(paragraphs, list, deferring);
}

function deferralsIn(
  paragraphs: Passage[],
  { section, side, paths }: FieldList,
  { findTargets, isStrict }: Deferring,
): Body[] {
  const isBare = section.runs.every(({ entries }) => entries.length === 0);
  const implies = (sentence: string): boolean => !isStrict && impliesTheRest(sentence);
  const defers = (sentence: string): boolean =>
    speaksOfFields(sentence)
      ? isBare || sendsElsewhere(sentence) || implies(sentence)
      : isBare && sendsElsewhere(sentence);
  const leadsOutside = (sentence: string): boolean =>
    /\](?:\(http|\[)/.test(sentence) && sendsElsewhere(sentence) && findTargets(sentence).length === 0;

  return flatMapped(paragraphs, (paragraph) => {
    const deferring = paragraph.text.split(/(?<=\.)\s+(?=[A-Z])/).filter(defers);
    if (deferring.length === 0 || (isCallout(paragraph) && !isBare && !coversAll(deferring.join()))) {
      return [];
    }
    // Documentation elsewhere cannot be read, and so may have any field.
    if (isBare && side === "attributes" && speaksOfFields(paragraph.text) && deferring.some(leadsOutside)) {
      return paths.map(({ body }) => body);
    }
    const bodies = findTargets(isBare ? paragraph.text : deferring.join(" "));
    return deferring.every((sentence) => defersArgumentsOnly(sentence) && !implies(sentence))
      ? bodies.map(argumentsOf)
      : bodies;
  });
}

function argumentsOf(body: Body): Body {
  return { ...body, fields: new Map([...body.fields].filter(([, field]) => isConfigurable(field))) };
}
