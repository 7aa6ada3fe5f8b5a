import { agreeUpTo, type Respacing, respacingsOf, skipSpace } from "../support/white_space.ts";
import type { Computed, Known, Piece, Source } from "./pieces.ts";

/** Each takes a frame of the stack. No real template has a tenth as many. */
const MAX_STRETCHES = 1000;

/** Pieces that follow one another with no gap, and the gap before them. */
interface Stretch {
  gap: Computed;
  /** Without the white space at its ends. */
  text: string;
  /** Each with its offset in that text, which for the first may be negative. */
  pieces: { piece: Known; from: number }[];
}

/** A place in what a page should have. */
export interface Expected {
  /** The piece that it is in. Absent where the page should have ended. */
  piece?: Known;
  offset: number;
}

/** A page compared with the pieces that it should be made of. */
export interface Alignment {
  /** The first place where the page departs from them by more than white space. */
  difference?: { at: number; expected: Expected };
  /** Where there is none, the white space that differs, with the pieces that it ends and starts in. */
  respacings: (Respacing & { before: Expected; after: Expected })[];
  /** What the page's text at an offset is taken from, as far as the two agree. */
  sourceAt(at: number): { source: Source; text: string; offset: number } | undefined;
}

/** Where a stretch stands in the page, as far as it agrees. */
interface Placed {
  start: number;
  end: number;
  from: number;
}

/** Finds the pieces in a page, in order. */
export function align(page: string, pieces: Piece[]): Alignment {
  const stretches = toStretches(pieces);
  if (stretches.length > MAX_STRETCHES) return { respacings: [], sourceAt: () => undefined };
  const { placed, isWhole } = place(page, stretches);
  const sourceAt: Alignment["sourceAt"] = (at) => {
    const index = placed.findIndex(({ end }) => at < end);
    if (index < 0) return undefined;
    const [stretch, { start }] = [stretches[index], placed[index]];
    if (at < start) return stretch.gap.source && { source: stretch.gap.source, text: "", offset: 0 };
    const { piece, offset } = expectedAt(stretch, agreeUpTo(page.slice(0, at), start, stretch.text).from);
    return piece && { ...piece, offset };
  };
  if (isWhole) {
    return {
      sourceAt,
      respacings: stretches.flatMap((stretch, index) => respacingsIn(page, stretch, placed[index])),
    };
  }
  const [stretch, { end, from }] = [stretches[placed.length - 1], placed[placed.length - 1]];
  return { sourceAt, respacings: [], difference: differenceAt(page, end, stretch, from) };
}

function toStretches(pieces: Piece[]): Stretch[] {
  const stretches: Stretch[] = [{ gap: { lines: 0 }, text: "", pieces: [] }];
  for (const piece of pieces) {
    const last = stretches[stretches.length - 1];
    if ("text" in piece) {
      const text = last.text === "" ? piece.text.trimStart() : piece.text;
      last.pieces.push({ piece, from: last.text.length + text.length - piece.text.length });
      last.text += text;
    } else if (last.text === "") {
      last.gap = { lines: last.gap.lines + piece.lines, source: last.gap.lines === 0 ? piece.source : undefined };
    } else stretches.push({ gap: piece, text: "", pieces: [] });
  }
  return stretches.map((stretch) => ({ ...stretch, text: stretch.text.trimEnd() }));
}

/** Places every stretch, or else as many as can be, and the longest start of the next. */
function place(page: string, stretches: Stretch[]): { placed: Placed[]; isWhole: boolean } {
  let best: Placed[] = [];
  const path: Placed[] = [];
  const tried = stretches.map(() => new Set<number>());
  const keepIfBest = (last: Placed): void => {
    const isBetter = path.length === best.length - 1 ? last.from > best[path.length].from : path.length >= best.length;
    if (isBetter) best = [...path, last];
  };
  const placeFrom = (at: number): boolean => {
    const index = path.length;
    if (index === stretches.length) return skipSpace(page, at) === page.length;
    const { text } = stretches[index];
    keepIfBest({ start: at, end: at, from: 0 });
    for (const start of startsOf(page, at, stretches[index])) {
      if (tried[index].has(start)) continue;
      tried[index].add(start);
      const { at: end, from } = agreeUpTo(page, start, text);
      keepIfBest({ start, end, from });
      if (from < text.length) continue;
      path.push({ start, end, from });
      if (placeFrom(end)) return true;
      path.pop();
      // What cannot be found anywhere after this place cannot be found after a later one.
      if (stretches.at(index + 1)?.gap.lines === Infinity) break;
    }
    return false;
  };
  return placeFrom(0) ? { placed: path, isWhole: true } : { placed: best, isWhole: false };
}

/** Where a stretch may start, after its gap. Only the last can be empty, and stands at the page's end. */
function* startsOf(page: string, at: number, { gap, text }: Stretch): Iterable<number> {
  let last = skipSpace(page, at);
  for (let line = 0; line < gap.lines && last < page.length; line++) {
    const end = gap.lines === Infinity ? -1 : page.indexOf("\n", last);
    last = end < 0 ? page.length : skipSpace(page, end);
  }
  if (text === "") return yield last;
  for (let start = page.indexOf(text[0], at); start >= 0 && start <= last; start = page.indexOf(text[0], start + 1)) {
    yield start;
  }
}

/** Where only the page goes on in a line, the piece that ended there has been cut short. */
function differenceAt(page: string, end: number, stretch: Stretch, agreed: number): Alignment["difference"] {
  const [at, from] = [skipSpace(page, end), skipSpace(stretch.text, agreed)];
  const [pageBefore, ownBefore] = [page.slice(0, at), stretch.text.slice(0, from)];
  const isCutShort = !endsLine(pageBefore) && (endsLine(ownBefore) || from === stretch.text.length);
  if (!isCutShort || agreed === 0) return { at, expected: expectedAt(stretch, from) };
  const { piece, offset } = expectedAt(stretch, ownBefore.trimEnd().length - 1);
  return { at, expected: { piece, offset: offset + 1 } };
}

function respacingsIn(page: string, stretch: Stretch, { start }: Placed): Alignment["respacings"] {
  return respacingsOf(page, start, stretch.text).map((respacing) => ({
    ...respacing,
    before: expectedAt(stretch, respacing.from - 1),
    after: expectedAt(stretch, skipSpace(stretch.text, respacing.from)),
  }));
}

function endsLine(text: string): boolean {
  return text.slice(text.trimEnd().length).includes("\n");
}

function expectedAt({ text, pieces }: Stretch, from: number): Expected {
  const found = from < text.length ? pieces.findLast((placed) => placed.from <= from) : undefined;
  return found ? { piece: found.piece, offset: from - found.from } : { offset: 0 };
}
