import type { Entry, Passage } from "../../page/page.ts";
import {
  carriesOn,
  introducesNext,
  mayPointByPosition,
  pointsByPosition,
  speaksOfTarget,
  speaksOfThisField,
} from "../../page/phrases/position.ts";
import type { FieldList } from "../field_lists.ts";

/** Whether a list would say the same in any order: nothing in it or below it leans on its place. */
export function keepsMeaning(text: string, entries: Entry[], { paths }: FieldList): boolean {
  const names = entries.map(({ name }) => name);
  const last = entries[entries.length - 1];
  const leansOnPlace = (entry: Entry): boolean => {
    if (carriesOn(entry.description.text)) return true;
    // A list that does not name its block is taken for that of the entry above it.
    if (paths.some(({ children }) => children.get(entry.name)?.lists.some(isUnnamed))) return true;
    const own = entry.children.length > 0 ? entry.description : entry.item;
    if (entry.notes.length === 0 && !mayPointByPosition(own.text)) return false;
    const hasListElsewhere = entry.children.length > 0 || paths.some(({ children }) => children.has(entry.name));
    return [own, ...entry.notes].some((passage) =>
      pointsByPosition(passage.text, names.filter((name) => name !== entry.name), hasListElsewhere)
    ) ||
      entry.notes.some((note) =>
        introducesNext(note.text) || (entry !== last && speaksOfTarget(note.text) && !namesEntry(note, entry))
      );
  };
  return !entries.some(leansOnPlace) && isEndClear(text, entries);
}

/** Whether nothing may come between an entry and the one above it. */
export function isTiedTo(above: Entry, entry: Entry): boolean {
  return carriesOn(entry.description.text) || above.notes.some(({ text }) => introducesNext(text));
}

/** The notes below a list that are about its last entry: they name it, and no other. */
export function ownNotesOfLast(last: Entry, entries: readonly Entry[]): Passage[] {
  return last.notes.filter((note) => entries.every((entry) => namesEntry(note, entry) === (entry === last)));
}

/** Whether it is plain what below the last entry is its own, and what is the list's. */
function isEndClear(text: string, entries: Entry[]): boolean {
  const last = entries[entries.length - 1];
  const own = ownNotesOfLast(last, entries);
  const others = last.notes.slice(own.length);
  // In a loose list, a note stands below its entry just as one stands below the list.
  const isLoose = text.slice(entries[0].item.end, entries[1].item.start).includes("\n\n");
  const isUnclear = (note: Passage): boolean =>
    own.includes(note) || speaksOfThisField(note.text) ||
    (isLoose && !entries.some((entry) => namesEntry(note, entry)));
  const end = Math.max(last.item.end, last.notes.at(-1)?.end ?? 0, last.children.at(-1)?.item.end ?? 0);
  const isFollowed = last.isIndented ? /^\s*(?:```|~~~)/ : /^\s*(?:```|~~~|\||[*+-] (?![*-] )|\d+\. )/;
  return !others.some(isUnclear) && !isFollowed.test(text.slice(end, end + 200));
}

function namesEntry(note: Passage, { name }: Entry): boolean {
  return note.text.includes(`\`${name}\``);
}

function isUnnamed({ opener }: FieldList): boolean {
  return opener === "prose";
}
