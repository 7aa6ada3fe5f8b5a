import { compareFindings } from "../lint/finding.ts";
import { HABIT_PAGES } from "../lint/habits/habits.ts";
import { counted, someOf } from "../support/wording.ts";
import { compareImportance } from "./importance.ts";
import type { ShownFinding } from "./message.ts";
import type { Report } from "./report.ts";

/** What a person is shown for one finding or for several. It stands where the first of them does. */
export interface Item extends ShownFinding {
  count: number;
  /** Whether its findings have more codes than the one that it carries. */
  isMixed?: boolean;
}

/** On this many pages, a finding is told once. */
const RECURRING_PAGES = 10;
const MAX_FIELDS_NAMED = 40;

/** The findings of a report for people to read, with floods folded unless it is verbose. Sorted as the findings are. */
export function foldFindings({ findings, isVerbose }: Pick<Report, "findings" | "isVerbose">): Item[] {
  if (isVerbose) return findings.map((finding) => ({ ...finding, count: 1 }));
  const recurring = recurringGroups(findings);
  const told = new Set(recurring.flat());
  const rest = findings.filter((finding) => !told.has(finding));
  // A doubtful finding that the config keeps as an error fails the run, and so is shown as any other.
  const isAside = ({ confidence, level }: ShownFinding): boolean => confidence === "low" && level === "warning";
  return [
    ...recurring.map(recurringItem),
    ...groupsOf(rest.filter(isAside), ({ path }) => path).map(doubtfulItem),
    ...groupsOf(rest.filter((finding) => !isAside(finding)), listKey).map(listItem),
  ].sort(compareFindings);
}

/** The findings that say the same on many pages, or that follow one habit. */
export function recurringGroups(findings: readonly ShownFinding[]): ShownFinding[][] {
  return groupsOf(findings.filter(recurrenceKey), recurrenceKey)
    .filter((group) => pagesOf(group).length >= (group[0].isHabit ? HABIT_PAGES : RECURRING_PAGES));
}

/** How many findings some items stand for. */
export function countFindings(items: Iterable<Item>): number {
  return [...items].reduce((sum, { count }) => sum + count, 0);
}

function groupsOf(
  findings: readonly ShownFinding[],
  keyOf: (finding: ShownFinding) => unknown,
): ShownFinding[][] {
  return [...Map.groupBy(findings, keyOf).values()];
}

function recurrenceKey({ code, acceptedBy, omission }: ShownFinding): string | undefined {
  return omission ? `${code} ${omission}` : acceptedBy && `${code} ${acceptedBy.key} ${acceptedBy.value}`;
}

function listKey(finding: ShownFinding): unknown {
  const { path, code, list, field } = finding;
  return list === undefined || field === undefined ? finding : `${path} ${code} ${list}`;
}

function pagesOf(group: ShownFinding[]): string[] {
  return [...new Set(group.map(({ path }) => path))];
}

function toItem(group: ShownFinding[], first: ShownFinding, message: string): Item {
  const level = group.some((finding) => finding.level === "error") ? "error" : "warning";
  // Items are sorted by their `text`, as findings are.
  return {
    ...first,
    text: message,
    message,
    level,
    count: group.length,
    fixable: group.every(({ fixable }) => fixable),
  };
}

function recurringItem(group: ShownFinding[]): Item {
  const [first] = group.toSorted(compareImportance);
  const pages = counted(pagesOf(group).length, "page");
  return toItem(group, first, continued(first.message, `It recurs on ${pages}, which --verbose lists`));
}

function doubtfulItem(group: ShownFinding[]): Item {
  // One finding is as short as an item about it, and gives its reason.
  if (group.length === 1) return toItem(group, group[0], group[0].message);
  const byCode = groupsOf(group, ({ code }) => code);
  const kinds = byCode.map((same) => {
    const fields = fieldsOf(same);
    return `${same[0].code} ${fields.length > 0 ? someOf(fields, 3) : `(${same.length})`}`;
  });
  const message = `${counted(group.length, "finding")} in doubt: ${kinds.join("; ")}. --verbose says why`;
  const [first] = group.toSorted(compareImportance);
  return { ...toItem(group, first, message), sourceLine: undefined, isMixed: byCode.length > 1 };
}

/** Findings that say the same of their fields share one sentence. */
function listItem(group: ShownFinding[]): Item {
  if (group.length === 1) return toItem(group, group[0], group[0].message);
  const alike = groupsOf(group, (finding) => finding.message.replaceAll(`\`${nameIn(finding)}\``, ""));
  const sentences = alike.map(([{ message }, ...others]) => {
    const names = [...new Set(others.map(nameIn))];
    return names.length === 0 ? message : continued(message, `Likewise ${someOf(names, MAX_FIELDS_NAMED)}`);
  });
  return toItem(group, group[0], sentences.reduce((text, next) => continued(text, `And ${next}`)));
}

/** A finding's field as its message names it: a block goes by its whole path. */
function nameIn({ message, block, field = "" }: ShownFinding): string {
  return block?.endsWith(`.${field}`) && message.includes(`\`${block}\``) ? block : field;
}

function continued(text: string, sentence: string): string {
  return `${text}${/[.?]$/.test(text) ? "" : "."} ${sentence}`;
}

function fieldsOf(group: ShownFinding[]): string[] {
  return [...new Set(group.flatMap(({ field }) => field ?? []))];
}
