import type { DetailedFinding } from "../lint/finding.ts";
import type { Merged } from "../rules/rule.ts";
import { attempt } from "../support/attempt.ts";
import { normalizeLineEnds } from "../support/decode_text.ts";
import { UserError } from "../support/errors.ts";
import { readDecoded, readText } from "../support/read_file.ts";
import { VERSION } from "../support/version.ts";

const FORMAT = 1;
const HEADER = /^# swissshepherd baseline, version (\d+)\s*$/;
const WRITER = /^# Written by swissshepherd (\d+\.\d+\S*)/m;
const NONE = "-";
const MAX_BYTES = 256 * 2 ** 20;

/** The codes of a page under the wrong name. Their subject is the page's target, and is no part of the fault. */
export const MISNAMED: readonly string[] = ["page-name", "orphan-page"];

/** A baseline file as it was read. */
export interface Baseline {
  path: string;
  /** One for each entry. */
  lines: readonly string[];
  /** The version that last accepted all of a run's findings into it. Those before 0.2.0 did not say. */
  release: string | undefined;
}

/** What a baseline knows of a finding beside its path. It has no line number and no message. */
export interface Fault {
  code: string;
  block: string;
  subject: string;
  /** Empty for most codes, and in a baseline from before 0.3, where it then matches any. */
  variant: string;
}

/** Lines to take out of a baseline, and to put in. */
export interface Revision {
  dropped: string[];
  added: string[];
}

/** A finding as a baseline knows it. */
export function faultOf({ code, block, field, subject, variant = "" }: Merged): Fault {
  const own = field ?? subject;
  return { code, block: block ?? "", subject: own === NONE ? "" : own ?? "", variant };
}

/** A finding's line in a baseline. */
export function entryOf(finding: Merged & Pick<DetailedFinding, "ownPath">): string {
  return lineOf(finding.ownPath, faultOf(finding));
}

/** The line for a fault of a file. */
export function lineOf(path: string, { code, block, subject, variant }: Fault): string {
  return `${escapeWord(path)} ${code}${variant && `:${escapeWord(variant)}`} ${escapeWord(block)} ${
    escapeWord(subject)
  }`;
}

/** What a line says. */
export function partsOf(line: string): Fault & { path: string } {
  const [path, fault, block, subject] = line.split(" ").map(unescapeWord);
  const [code] = fault.split(":", 1);
  return { path, code, block, subject, variant: fault.slice(code.length + 1) };
}

/** A baseline's text. A fault that stands twice has two lines, so that two branches merge line by line. */
export function formatBaseline(
  entries: readonly string[],
  { release }: Pick<Baseline, "release"> = { release: VERSION },
): string {
  return [
    `# swissshepherd baseline, version ${FORMAT}`,
    "# One known finding a line: path, code, block, subject.",
    ...release ? [`# Written by swissshepherd ${release}`] : [],
    ...entries.toSorted(),
    "",
  ].join("\n");
}

/** Reads a baseline of any version up to this one. */
export function readBaseline(path: string): Baseline {
  const text = readText(path, "the baseline", MAX_BYTES);
  const [header, ...rest] = text.split("\n");
  const version = Number(HEADER.exec(header)?.[1]);
  if (!version) throw new UserError(`${path}:1: this is no baseline; write one to a new file with --write-baseline`);
  if (version > FORMAT) {
    throw new UserError(
      `${path}:1: the baseline has version ${version}, and this swissshepherd reads up to ${FORMAT}; upgrade swissshepherd`,
    );
  }
  const lines = rest.flatMap((line, index) => {
    const words = wordsOf(line);
    if (words.length === 0) return [];
    if (words.length === 4) return [words.join(" ")];
    const problem = /^[<=>|]{7}/.test(line)
      ? "a merge conflict is unresolved; keep the lines of both sides"
      : "expected a path, a code, a block and a subject";
    throw new UserError(`${path}:${index + 2}: ${problem}`);
  });
  return { path, lines, release: WRITER.exec(text)?.[1] };
}

/** A baseline's text with some lines changed. Its comments and line ends stay, and so does its order if it is sorted. */
export function reviseBaseline(path: string, { dropped, added }: Revision): string {
  const { text } = readDecoded(path, MAX_BYTES);
  const toDrop = Map.groupBy(dropped, (line) => line);
  const toAdd = added.toSorted().reverse();
  const lines: string[] = [];
  for (const line of normalizeLineEnds(text).trimEnd().split("\n")) {
    const entry = wordsOf(line).join(" ");
    while (toAdd.length > 0 && toAdd[toAdd.length - 1] < entry) lines.push(...toAdd.splice(-1));
    if (!toDrop.get(entry)?.pop()) lines.push(line);
  }
  return [...lines, ...toAdd.reverse(), ""].join(text.includes("\r\n") ? "\r\n" : "\n");
}

/** Whether a file is a baseline, of any version. */
export function isBaseline(path: string): boolean {
  return attempt(() => HEADER.test(readDecoded(path, MAX_BYTES).text.split("\n", 1)[0])) ?? false;
}

/** None for a comment or a blank line. */
function wordsOf(line: string): string[] {
  return /^\s*(?:#|$)/.test(line) ? [] : line.trim().split(/[ \t]+/);
}

function escapeWord(word: string): string {
  if (!word) return NONE;
  return word.replace(
    /^#|[^!-$&-~\u00a1-\uffff]/g,
    (char) => `%${char.charCodeAt(0).toString(16).toUpperCase().padStart(2, "0")}`,
  );
}

function unescapeWord(word: string): string {
  if (!word.includes("%")) return word === NONE ? "" : word;
  return word.replace(/%([\dA-F]{2})/g, (_, hex: string) => String.fromCharCode(parseInt(hex, 16)));
}
