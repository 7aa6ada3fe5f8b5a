import { alignedWidth } from "./style/entry_form.ts";
import { gapBetweenItems, isInOrder, leadOf, sortKeyOf } from "./style/list_form.ts";
import { holdsForMost } from "./style/vote.ts";
import type { Entry, Label } from "../page/page.ts";
import { isCallout } from "../page/phrases/callout.ts";
import { groupOf } from "../page/phrases/group.ts";
import { labelOf } from "../page/read_traits.ts";
import { withWaivers } from "../page/waiver_reach.ts";
import { isTiedTo } from "../resolve/compare/order_matters.ts";
import { entriesOf, type FieldList, type Group } from "../resolve/field_lists.ts";
import type { Edit } from "../support/edit.ts";
import { lineEnd, lineStart } from "../support/text_spans.ts";
import type { WriteContext } from "./write_context.ts";
import { endWithNotes } from "./list_layout.ts";
import type { Spot } from "./write_entry.ts";

/** The place of a new entry among others. */
export interface Slot extends Spot {
  /** False where a note or a fence below the last entry leaves no place that keeps the list's order and its look. */
  isClear: boolean;
  /** Puts an entry there, given from its name on. */
  insert(entry: string): Edit;
}

/** So few entries may be in order by chance. */
const FEW = 3;

/** The group that entries with a label go into. Undefined where the list has groups, and none for these. */
export function groupFor(list: FieldList, label: Label | undefined): Group | undefined {
  const groups = list.groups.filter(({ entries }) => entries.length > 0);
  const isSplit = groups.length > 1 || groups[0]?.label !== undefined ||
    list.runs.some(({ intro }) => intro.some(({ text }) => groupOf(text)));
  if (!isSplit) return { label: undefined, entries: entriesOf(list) };
  const hasLabel = ({ entries }: Group): boolean => holdsForMost(entries, (entry) => entry.label === label);
  // A lead-in in other words opens no group, but the labels below it show one.
  const titled = label ? partingRunsOf(list).map(({ entries }) => ({ label: undefined, entries })) : [];
  return groups.find((group) => group.label === (label ?? "Read-Only")) ??
    groups.find((group) => !group.label && hasLabel(group)) ?? titled.find(hasLabel);
}

/** The entries of a group that a new one may stand among: those before any prose that may narrow what follows. */
function peersIn(list: FieldList, { entries }: Group): Entry[] {
  const own = entries.filter(({ form, isExtra, isIndented, isCertain, name, parents }) =>
    form !== "row" && !isExtra && (list.opener === "indent" || list.opener === "dotted" || !isIndented) &&
    (isCertain || parents.length > 0 || list.paths.some(({ body }) => body.fields.has(name)))
  );
  const parting = partingRunsOf(list).find(({ start }) => start > own[0]?.start);
  return parting ? own.filter(({ start }) => start < parting.start) : own;
}

/** The runs that a further lead-in or heading sets apart, which may be for one use. */
export function partingRunsOf({ runs }: FieldList): FieldList["runs"] {
  return runs.filter(({ entries }) => entries.length > 0).slice(1).filter(({ heading, intro }) =>
    (heading && !groupOf(heading.text)) || intro.some((paragraph) => !isCallout(paragraph) && !groupOf(paragraph.text))
  );
}

/** Where an entry goes among its peers: by its name where they are sorted, else after the last with its label. */
export function slotAmong(
  context: WriteContext,
  list: FieldList,
  group: Group,
  { name, label }: Pick<Entry, "name" | "label">,
): Slot | undefined {
  const { page, page: { text, source } } = context;
  const peers = peersIn(list, group);
  if (peers.length === 0) return undefined;
  const run = runFor(context, peers, label);
  const isSorted = isInOrder(run) && (isInOrder(peers) || run.length >= FEW) && context.type.kind !== "function";
  const last = run[run.length - 1];
  const following = isSorted
    ? run.find((peer) => (list.opener === "dotted" ? peer.name : sortKeyOf(peer)) > name)
    : undefined;
  // Nothing may come between an entry and what may be its own, so the new one then goes before it.
  const leadsOn = last.item.text.endsWith(":") || /^\s*(?:```|~~~)/.test(text.slice(last.item.end, last.item.end + 20));
  const isFollowed = leadsOn || last.notes.length > 0;
  const breaksOrder = isFollowed && isSorted && !following && (peers.length > 1 || context.asks("order"));
  const wanted = following ?? (isFollowed && (leadsOn || !breaksOrder) ? last : undefined);
  const next = wanted && startOfTies(peers, wanted);

  const neighbour = next ?? last;
  const lead = leadOf(text, neighbour);
  const gap = /\S/.test(lead) ? gapBetweenItems(source, peers) : "\n\n";
  const at = next
    ? lineStart(text, withWaivers(page, next.item).start)
    : lineEnd(text, withWaivers(page, { start: last.item.start, end: endWithNotes(last) }).end);
  const [above, below] = next ? ["", gap] : [breaksOrder ? "\n\n" : gap, ""];
  const written = text.slice(neighbour.start, neighbour.nameEnd);
  return {
    ...spotAmong(context, list, group, lead),
    namePrefix: list.opener === "dotted" ? /[\w.*#[\]]*\./.exec(written)?.[0] : undefined,
    isClear: !breaksOrder && next === wanted && neighbour.form === "item" &&
      text.startsWith(lead, lineStart(text, neighbour.start)),
    insert: (entry) => ({ start: at, end: at, text: above + lead + entry + below }),
  };
}

/** What an entry in a group of a list is written like. */
export function spotAmong({ page }: WriteContext, list: FieldList, group: Group, lead: string): Spot {
  const peers = peersIn(list, group);
  return {
    side: list.side,
    peers,
    lead,
    isUnderLabel: group.label !== undefined,
    width: alignedWidth(page.text, peers),
  };
}

/** The first of the entries that lead up to one with no room between them. */
function startOfTies(peers: Entry[], entry: Entry): Entry {
  let index = peers.indexOf(entry);
  while (index > 0 && isTiedTo(peers[index - 1], peers[index])) index--;
  return peers[index];
}

/** A label on a condition places its entry all the same. */
function statedLabelOf({ label, labelText }: Entry): Label | undefined {
  return label ?? (labelText && labelOf(labelText.text));
}

/** All the peers where they are sorted as one, else those with the label. */
function runFor(context: WriteContext, peers: Entry[], label: Label | undefined): Entry[] {
  if (isInOrder(peers) && (context.asks("order") || peers.length > FEW)) return peers;
  const alike = peers.filter((peer) => (statedLabelOf(peer) ?? "Read-Only") === (label ?? "Read-Only"));
  return alike.length > 0 ? alike : peers;
}
