import { posix } from "node:path";
import { LineIndex } from "../support/line_index.ts";
import { readIfThere } from "../support/read_file.ts";
import { squeezed } from "../support/white_space.ts";
import type { FileLister } from "./list_files.ts";
import type { Place } from "./project.ts";

/** A string, or what may hold a quote without opening one: a comment or a rune. */
const TOKEN = /"(?:[^"\\\n]|\\.)*"|`[^`]*`|\/\/.*|\/\*[^]*?\*\/|'(?:[^'\\\n]|\\.)+'/g;
const EMBED = /^\/\/go:embed (\S+\.(?:md|txt))$/;
const PLUS = /^\s*\+\s*$/;
/** Stands between strings, so that a whole string is a better match than a part of a longer one. */
const EDGE = "\0";
/** How much of a text is looked for, before each find is followed both ways. */
const SEED_LENGTH = 10;
/** A shorter part of a description may stand in some other string by chance. */
const MIN_PART = 24;

/** A line of a string in the source. */
interface Part {
  text: string;
  /** Where it starts in its file. */
  offset: number;
}

/** The text of all strings in a provider's Go code, as the compiler joins them, and of the Markdown that it embeds. */
export class GoStrings {
  readonly #lister: FileLister;
  readonly #files: { path: string; start: number }[] = [];
  readonly #text: string;

  constructor(paths: readonly string[], lister: FileLister) {
    this.#lister = lister;
    const texts: string[] = [];
    const all = new Set(paths);
    let start = 0;
    for (const path of all) {
      const text = joined(this.#partsOf(path, (embedded) => all.add(embedded)));
      this.#files.push({ path, start });
      texts.push(text);
      start += text.length;
    }
    this.#text = texts.join("");
  }

  /**
   * Where a description's text at an offset stands. Code may put a description together, so the place that has the
   * longest stretch around the offset is taken. Undefined where two have as much, or none has enough.
   */
  placeOf(description: string, offset: number): Place | undefined {
    if (description.trim() === "") return undefined;
    const wanted = EDGE + squeezed(description.trim()) + EDGE;
    const at = Math.min(1 + squeezed(description.slice(0, offset).trimStart()).length, wanted.length - 2);
    const seeds = [at, at - SEED_LENGTH + 1].map((from) =>
      Math.max(1, Math.min(from, wanted.length - 1 - SEED_LENGTH))
    );
    const lengths = new Map<number, number>();
    for (const from of new Set(seeds)) {
      const seed = wanted.slice(from, Math.min(from + SEED_LENGTH, wanted.length - 1));
      for (let found = this.#text.indexOf(seed); found >= 0; found = this.#text.indexOf(seed, found + 1)) {
        lengths.set(found + at - from, commonLength(this.#text, found, wanted, from));
      }
    }
    const [best, second] = [...lengths].sort(([, a], [, b]) => b - a);
    const isSole = best && best[1] >= Math.min(MIN_PART, wanted.length) && best[1] !== second?.[1];
    return isSole ? this.#locate(best[0]) : undefined;
  }

  /** Only the one file is read again, which is cheaper than keeping the place of every string. */
  #locate(at: number): Place | undefined {
    const file = this.#files.findLast(({ start }) => start <= at);
    if (!file) return undefined;
    let end = file.start;
    const part = this.#partsOf(file.path).find(({ text }) => (end += text.length) > at);
    return part && { path: file.path, line: new LineIndex(this.#read(file.path)).locate(part.offset).line };
  }

  #partsOf(path: string, onEmbed?: (path: string) => void): Part[] {
    const code = this.#read(path);
    const parts: Part[] = [];
    const add = (text: string, offset: number): void => {
      const own = parts.at(-1)?.text.endsWith(" ") || parts.at(-1)?.text === EDGE ? text.trimStart() : text;
      if (own !== "") parts.push({ text: squeezed(own), offset });
    };
    const addLines = (text: string, offset: number): void => {
      for (const { 0: line, index } of text.matchAll(/.*\n?/g)) add(line, offset + index);
    };
    if (!path.endsWith(".go")) {
      add(EDGE, 0);
      addLines(code, 0);
    }
    let end = 0;
    for (const { 0: token, index } of path.endsWith(".go") ? code.matchAll(TOKEN) : []) {
      if (token[0] === '"' || token[0] === "`") {
        if (!PLUS.test(code.slice(end, index))) add(EDGE, index);
        if (token[0] === "`") addLines(token.slice(1, -1), index + 1);
        else add(unescaped(token.slice(1, -1)), index);
        end = index + token.length;
      } else if (onEmbed && EMBED.test(token)) {
        const name = token.slice(token.indexOf(" ") + 1);
        if (!name.includes("..")) onEmbed(posix.join(posix.dirname(path), name));
      }
    }
    add(EDGE, 0);
    return parts;
  }

  #read(path: string): string {
    return readIfThere(this.#lister.absolute(path));
  }
}

function joined(parts: Part[]): string {
  return parts.map(({ text }) => text).join("");
}

function unescaped(text: string): string {
  return text.replace(/\\(u[\dA-Fa-f]{4}|.)/g, (_, code: string) => {
    return code.length > 1 ? String.fromCharCode(parseInt(code.slice(1), 16)) : "nrt".includes(code) ? " " : code;
  });
}

/** How much two texts have in common around an offset in each. */
function commonLength(a: string, i: number, b: string, j: number): number {
  let [before, after] = [0, 0];
  while (before < j && a[i - before - 1] === b[j - before - 1]) before++;
  while (j + after < b.length && a[i + after] === b[j + after]) after++;
  return before + after;
}
