import type { Known, Piece } from "./pieces.ts";

/** A line of a template with fewer words may be a label that a script words otherwise. */
const MIN_WORDS = 4;
/** Headings, comments and the keys of the frontmatter. */
const FRAME_LINE = /^\s*(?:#|<!--|[a-z_]+:)/;

/**
 * What a page should have from its sources and has nowhere: descriptions, files, a signature, and lines of a template's
 * prose. Only letters and digits count, and not their place, so this holds for a page that cannot be aligned.
 */
export function missingParts(page: string, pieces: readonly Piece[]): Known[] {
  let letters = "";
  const lineEnds = new Set([0]);
  for (const line of page.split("\n")) lineEnds.add((letters += lettersOf(line)).length);
  const has = (text: string, startsLine = false, endsLine = false): boolean => {
    const wanted = text.split("\n").map(lettersOf).join("");
    if (wanted === "") return true;
    for (let at = letters.indexOf(wanted); at >= 0; at = letters.indexOf(wanted, at + 1)) {
      if ((!startsLine || lineEnds.has(at)) && (!endsLine || lineEnds.has(at + wanted.length))) return true;
    }
    return false;
  };
  return pieces.flatMap((piece, index) => {
    if (!("text" in piece) || piece.source.kind === "generator") return [];
    if (piece.source.kind === "template") return proseOf(piece).filter(({ text }) => !has(text));
    const [before, after] = [pieces[index - 1], pieces[index + 1]].map((next) =>
      next && "text" in next ? next.text : ""
    );
    return has(piece.text, before.endsWith("\n"), after.startsWith("\n")) ? [] : [piece];
  });
}

/** A fence is one mark, whatever its language. */
function lettersOf(line: string): string {
  return /^\s*```\w*\s*$/.test(line) ? "`" : line.replace(/[^\p{L}\p{N}]+/gu, "");
}

function proseOf({ text, source }: Known): Known[] {
  if (source.kind !== "template" || !source.isOwnText) return [];
  return [...text.matchAll(/.+/g)]
    .filter(([line]) => !FRAME_LINE.test(line) && line.trim().split(/\s+/).length >= MIN_WORDS)
    .map(({ 0: line, index }) => ({ text: line, source: { ...source, start: source.start + index } }));
}
