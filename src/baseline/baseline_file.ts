import type { DetailedFinding } from "../check/finding.ts";
import type { Merged } from "../rules/rule.ts";
import { UserError } from "../support/errors.ts";
import { readText } from "../support/read_file.ts";

const VERSION = 1;
const HEADER = /^# swissshepherd baseline, version (\d+)\s*$/;
const NONE = "-";
const MAX_BYTES = 256 * 2 ** 20;

/** A finding's line in a baseline: path, code, block and subject. It has no line number and no message. */
export function entryOf({ ownPath, code, block, field, subject }: Merged & Pick<DetailedFinding, "ownPath">): string {
  return `${escapeWord(ownPath)} ${code} ${escapeWord(block)} ${escapeWord(field ?? subject)}`;
}

/** The path, the code and the block of an entry. */
export function partsOf(entry: string): { path: string; code: string; block: string } {
  const [path, code, block] = entry.split(" ").map(unescapeWord);
  return { path, code, block };
}

/** A baseline's text. A fault that stands twice has two lines, so that two branches merge line by line. */
export function formatBaseline(entries: readonly string[]): string {
  return [
    `# swissshepherd baseline, version ${VERSION}`,
    "# One known finding a line: path, code, block, subject.",
    ...entries.toSorted(),
    "",
  ].join("\n");
}

/** Reads a baseline's entries. */
export function readBaseline(path: string): string[] {
  const [header, ...lines] = readText(path, "the baseline", MAX_BYTES).split("\n");
  const version = Number(HEADER.exec(header)?.[1]);
  if (!version) throw new UserError(`${path}:1: this is no baseline; write one to a new file with --write-baseline`);
  if (version > VERSION) {
    throw new UserError(
      `${path}:1: the baseline has version ${version}, and this swissshepherd reads up to ${VERSION}; upgrade swissshepherd`,
    );
  }
  return lines.flatMap((line, index) => {
    const words = line.trim().split(/[ \t]+/);
    if (words[0] === "" || words[0].startsWith("#")) return [];
    if (words.length === 4) return [words.join(" ")];
    const problem = /^[<=>|]{7}/.test(line)
      ? "a merge conflict is unresolved; keep the lines of both sides"
      : "expected a path, a code, a block and a subject";
    throw new UserError(`${path}:${index + 2}: ${problem}`);
  });
}

function escapeWord(word: string | undefined): string {
  if (!word) return NONE;
  return word.replace(
    /^#|[^!-$&-~\u00a1-\uffff]/g,
    (char) => `%${char.charCodeAt(0).toString(16).toUpperCase().padStart(2, "0")}`,
  );
}

function unescapeWord(word: string): string {
  return word === NONE
    ? ""
    : word.replace(/%([\dA-F]{2})/g, (_, hex: string) => String.fromCharCode(parseInt(hex, 16)));
}
