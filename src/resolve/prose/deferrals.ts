import type { Passage, Section } from "../../page/page.ts";
import { speaksOfAlias } from "../../page/phrases/alias.ts";
import { isCallout } from "../../page/phrases/callout.ts";
import {
  coversAll,
  defersArgumentsOnly,
  impliesTheRest,
  mayDefer,
  sendsElsewhere,
  speaksOfFields,
} from "../../page/phrases/deferral.ts";
import { targetsIn } from "../../project/project.ts";
import { type Body, isConfigurable } from "../../schema/schema.ts";
import type { FieldList } from "../field_lists.ts";
import type { PageSubject } from "../resolved_page.ts";

/** The schemas of the other targets that a text names or links to. */
export type FindTargets = (text: string) => Body[];

/** Finds them for one page. */
export function otherTargetsOf({ targets, project }: PageSubject): FindTargets {
  return (text) =>
    targetsIn(text, project.provider, { name: targets[0]?.name ?? "", bodies: targets.map(({ body }) => body) });
}

/** The schemas that the opening of a page with no entries gives as its own, as that of an alias does. */
export function openingDeferrals({ paragraphs }: Section, findTargets: FindTargets): Body[] {
  return paragraphs.filter(({ text }) => speaksOfAlias(text) || (speaksOfFields(text) && sendsElsewhere(text))).flatMap(
    ({ text }) => findTargets(text),
  );
}

/** The schemas whose fields a reference section documents by sending the reader elsewhere. */
export function sectionDeferrals(list: FieldList, findTargets: FindTargets): Body[] {
  const paragraphs = list.section.paragraphs.filter(({ text }) => mayDefer(text));
  return paragraphs.length === 0 ? [] : deferralsIn(paragraphs, list, findTargets);
}

function deferralsIn(
  paragraphs: Passage[],
  { section, side, paths }: FieldList,
  findTargets: FindTargets,
): Body[] {
  const isBare = section.runs.every(({ entries }) => entries.length === 0);
  const defers = (sentence: string): boolean =>
    speaksOfFields(sentence)
      ? isBare || sendsElsewhere(sentence) || impliesTheRest(sentence)
      : isBare && sendsElsewhere(sentence);
  const leadsOutside = (sentence: string): boolean =>
    /\](?:\(http|\[)/.test(sentence) && sendsElsewhere(sentence) && findTargets(sentence).length === 0;

  return paragraphs.flatMap((paragraph) => {
    const deferring = paragraph.text.split(/(?<=\.)\s+(?=[A-Z])/).filter(defers);
    if (deferring.length === 0 || (isCallout(paragraph) && !isBare && !coversAll(deferring.join()))) {
      return [];
    }
    // Documentation elsewhere cannot be read, and so may have any field.
    if (isBare && side === "attributes" && speaksOfFields(paragraph.text) && deferring.some(leadsOutside)) {
      return paths.map(({ body }) => body);
    }
    const bodies = findTargets(isBare ? paragraph.text : deferring.join(" "));
    return deferring.every((sentence) => defersArgumentsOnly(sentence) && !impliesTheRest(sentence))
      ? bodies.map(argumentsOf)
      : bodies;
  });
}

function argumentsOf(body: Body): Body {
  return { ...body, fields: new Map([...body.fields].filter(([, field]) => isConfigurable(field))) };
}
