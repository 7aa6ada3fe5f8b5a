import { listLookOf } from "./style/list_form.ts";
import { nearest } from "./style/sample_pages.ts";
import { fill } from "./style/template.ts";
import {
  type ModelTimeouts,
  modelTimeoutsOf,
  timeoutEntryOf,
  timeoutHeadOf,
  type TimeoutsForm,
  timeoutsFormOf,
} from "./style/timeouts_form.ts";
import { MARK } from "../page/mark.ts";
import { durationsIn } from "../page/phrases/facts/duration.ts";
import type { Edit } from "../support/edit.ts";
import { lineEnd, lineStart } from "../support/text_spans.ts";
import type { WriteContext } from "./write_context.ts";
import { writeDuration } from "./facts/write_duration.ts";
import { endAbove, insertBelow } from "./list_layout.ts";
import { atOwnDepth, forOwnKind, placeOfSection } from "./place_section.ts";

const ORDER = ["create", "read", "update", "delete"];
const BUILTIN_ENTRY = "`«action»` - (Default `«duration»`)";
const BUILTIN: TimeoutsForm = {
  heading: "## Timeouts",
  within: "timeouts",
  byline:
    "[Configuration options](https://developer.hashicorp.com/terraform/language/resources/syntax#operation-timeouts):",
  belowByline: "\n\n",
  bullet: "* ",
  gap: "\n",
};

/** Writes the entries of some timeouts, and their section if there is none. A default that the Go code does not give is a mark. */
export function addTimeouts(context: WriteContext, actions: readonly string[]): Edit[] {
  const { text, sections } = context.page;
  const sorted = actions.toSorted((a, b) => rankOf(a) - rankOf(b));
  const [own] = modelTimeoutsOf(context.models[0]);
  if (own) {
    return sorted.map((action) => {
      const line = own.bullet + entryFor(context, action);
      const above = own.entries.findLast(({ entry }) => rankOf(entry.name) <= rankOf(action))?.entry;
      const at = above ? lineEnd(text, above.item.end) : lineStart(text, own.entries[0].entry.start);
      return { start: at, end: at, text: above ? own.gap + line : line + own.gap };
    }).sort((a, b) => a.start - b.start);
  }
  const form = formFor(context);
  const listWith = (bullet: string): string =>
    sorted.map((action) => bullet + entryFor(context, action)).join(form.gap);
  const section = sections.find(({ kind }) => kind === "timeouts");
  if (section) return [insertBelow(text, endAbove(text, section.end), [listWith(form.bullet.trimStart())])];
  const host = sections.find(({ kind }) => kind === form.within);
  const body = (form.byline && fill(form.byline, { name: context.name }) + form.belowByline) + listWith(form.bullet);
  return [
    insertBelow(text, host ? endAbove(text, host.end) : placeOfSection(context, "timeouts"), [form.heading, body]),
  ];
}

function formFor(context: WriteContext): TimeoutsForm {
  const form = nearest(context.models, (samples) => {
    const usual = timeoutsFormOf(modelTimeoutsOf(samples));
    return usual &&
      {
        ...usual,
        byline: usual.byline.replace(
          /\bthis (?:resource|data source)\b/i,
          (words) => forOwnKind(context, samples, words),
        ),
      };
  }) ?? { ...BUILTIN, bullet: nearest(context.models, listLookOf)?.lead ?? BUILTIN.bullet };
  // A lesser heading within another section is no part of the outline.
  if (form.within !== "timeouts") return form;
  return { ...form, heading: atOwnDepth(context, context.asks("outline") ? BUILTIN.heading : form.heading) };
}

/** The provider's entry for the action, where it opens as the nearest entries do; else that opening alone. */
function entryFor({ models, roots }: WriteContext, action: string): string {
  const tiers = models.map(modelTimeoutsOf);
  const head = nearest(tiers, timeoutHeadOf);
  const whole = nearest(tiers, (lists) => timeoutEntryOf(lists, action));
  const template = whole?.startsWith(head ?? "") ? whole : head ?? BUILTIN_ENTRY;
  const waits = new Set(roots.map(({ body }) => body.facts?.timeouts?.[action]));
  const [wait] = waits;
  const model = template === BUILTIN_ENTRY ? "1m" : nearest(tiers, usualDurationOf);
  // A unit that stands apart from its number would be left in place.
  const isKnown = typeof wait === "number" && waits.size === 1 && model !== undefined && !model.includes("`");
  return fill(template, { action, duration: isKnown ? writeDuration(wait, model) : MARK });
}

function usualDurationOf(lists: readonly ModelTimeouts[]): string | undefined {
  const texts = lists.flatMap(({ entries }) => entries).map(({ entry }) => entry.item.text);
  const written = texts.flatMap((text) => durationsIn(text).map(({ start, end }) => text.slice(start, end)));
  return written.find((duration) => /m[a-z]*$/i.test(duration)) ?? written.at(0);
}

function rankOf(action: string): number {
  return ORDER.includes(action) ? ORDER.indexOf(action) : ORDER.length;
}
