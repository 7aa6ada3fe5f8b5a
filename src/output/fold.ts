import { compareFindings, type DetailedFinding } from "../check/finding.ts";
import { counted, someOf } from "../support/wording.ts";
import type { Report } from "./report.ts";

/** What a person is shown for one finding or for several. It stands where the first of them does. */
export interface Item extends DetailedFinding {
  count: number;
}

/** On this many pages, a gap is a habit of the provider and no slip. */
const RECURRING_PAGES = 10;
const MAX_FIELDS_NAMED = 40;

/** The findings of a report for people to read, with floods folded unless it is verbose. Sorted as the findings are. */
export function foldFindings(
  { findings, isVerbose, checks }: Pick<Report, "findings" | "isVerbose" | "checks">,
): Item[] {
  if (isVerbose) return findings.map((finding) => ({ ...finding, count: 1 }));
  const recurring = groupsOf(findings, recurrenceKey).filter((group) =>
    group[0].acceptedBy && pagesOf(group).length >= RECURRING_PAGES
  );
  const told = new Set(recurring.flat());
  const rest = findings.filter((finding) => !told.has(finding));
  // A doubtful finding that the config keeps as an error fails the run, and so is shown as any other.
  const isAside = ({ confidence, level }: DetailedFinding): boolean => confidence === "low" && level === "warning";
  return [
    ...recurring.map((group) => recurringItem(group, checks)),
    ...groupsOf(rest.filter(isAside), ({ path }) => path).map(doubtfulItem),
    ...groupsOf(rest.filter((finding) => !isAside(finding)), listKey).map(listItem),
  ].sort(compareFindings);
}

function groupsOf(
  findings: readonly DetailedFinding[],
  keyOf: (finding: DetailedFinding) => unknown,
): DetailedFinding[][] {
  return [...Map.groupBy(findings, keyOf).values()];
}

function recurrenceKey({ code, acceptedBy }: DetailedFinding): string | undefined {
  return acceptedBy && `${code} ${acceptedBy.value}`;
}

function listKey(finding: DetailedFinding): unknown {
  const { path, code, list, field } = finding;
  return list === undefined || field === undefined ? finding : `${path} ${code} ${list}`;
}

function pagesOf(group: DetailedFinding[]): string[] {
  return [...new Set(group.map(({ path }) => path))];
}

function toItem(group: DetailedFinding[], first: DetailedFinding, message: string): Item {
  const level = group.some((finding) => finding.level === "error") ? "error" : "warning";
  return { ...first, message, level, count: group.length, fixable: group.every(({ fixable }) => fixable) };
}

function recurringItem(group: DetailedFinding[], checks: Report["checks"]): Item {
  const first = group.find(({ confidence }) => confidence === "high") ?? group[0];
  const { key = "", value = "" } = first.acceptedBy ?? {};
  const settings = checks.get(first.rule);
  const present = key === "ignore_codes" ? settings?.ignore_codes : settings?.options[key];
  const values = [present ?? [], value].flat().map((item) => JSON.stringify(item)).join(", ");
  const message = `${first.message}. It recurs on ${counted(pagesOf(group).length, "page")}, which --verbose lists. ` +
    `To accept it, write in the config: check "${first.rule}" { ${key} = [${values}] }`;
  return toItem(group, first, message);
}

function doubtfulItem(group: DetailedFinding[]): Item {
  const kinds = groupsOf(group, ({ code }) => code).map((same) =>
    `${same[0].code} ${someOf(fieldsOf(same), 3)}`.trim()
  );
  const message = `${counted(group.length, "finding")} in doubt: ${kinds.join("; ")}. --verbose says why`;
  return { ...toItem(group, group[0], message), sourceLine: undefined };
}

/** Findings that say the same of their fields share one sentence. */
function listItem(group: DetailedFinding[]): Item {
  const sentences = groupsOf(group, ({ message, field }) => message.replaceAll(`\`${field}\``, "")).map((
    [first, ...others],
  ) =>
    others.length === 0 ? first.message : `${first.message}. Likewise ${someOf(fieldsOf(others), MAX_FIELDS_NAMED)}`
  );
  return toItem(
    group,
    group[0],
    sentences.reduce((text, next) => `${text}${text.endsWith("?") ? "" : "."} And ${next}`),
  );
}

function fieldsOf(group: DetailedFinding[]): string[] {
  return [...new Set(group.flatMap(({ field }) => field ?? []))];
}
