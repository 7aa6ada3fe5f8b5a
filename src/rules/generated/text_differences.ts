import { align, type Expected } from "../../generated/align.ts";
import { missingParts } from "../../generated/missing_parts.ts";
import { originIn } from "../../generated/origin.ts";
import { ANY_TEXT, type Known } from "../../generated/pieces.ts";
import { type Pipeline, pipelineOf } from "../../generated/pipeline.ts";
import type { Trace } from "../../generated/trace_page.ts";
import { lineEnd } from "../../support/text_spans.ts";
import { skipSpace } from "../../support/white_space.ts";
import type { Context } from "./declaration.ts";
import { contrast, type Difference, formatterDoubt, isRespacedProse, quote, respaced } from "./difference.ts";

/** A part that agrees for fewer characters may do so by chance, anywhere on the page. */
const MIN_AGREED = 16;

/** Where a page differs from its template, its type's description or a file that it copies. */
export function textDifferences({ difference, respacings, doubt, pieces }: Trace, context: Context): Difference[] {
  if (!difference) return respacings.flatMap((respacing) => inSpacing(respacing, context));
  const missing = missingParts(context.page.source, pieces);
  const pipeline = pipelineOf(context.type.kind ?? "", context.project);
  if (pipeline) return missing.flatMap((part) => inPart(part, pipeline, doubt, context) ?? []);
  // The page is followed only up to here, so what it lacks further down is part of this difference.
  const first = inText(difference.at, difference.expected, doubt, context);
  return [{ ...first, key: [first.key, ...missing.map(({ text }) => text)].join("\n") }];
}

/** What the pipeline may have done to every page is told once. */
function inPart(
  part: Known,
  { rewrites }: Pipeline,
  doubt: string | undefined,
  context: Context,
): Difference | undefined {
  const { page, file, provenance: { template } } = context;
  const { kind } = part.source;
  const toldOn = kind === "file" || (kind === "template" && !template?.isShared) ? rewrites[kind] : undefined;
  if (toldOn && toldOn !== file.path) return undefined;
  const found = { key: part.text, doubt: toldOn ? "most pages differ so, and a script may rework them" : doubt };
  const { difference } = align(page.source, [ANY_TEXT, part, ANY_TEXT]);
  if (difference && difference.expected.offset >= MIN_AGREED) {
    return { ...inText(difference.at, difference.expected, undefined, context), ...found };
  }
  const what = `${sourceName(part, context)} has ${quote({ text: part.text, at: 0 })}, and the page differs`;
  return { at: page.title?.start ?? 0, what, origin: originIn(part, 0), ...found };
}

function inText(at: number, expected: Expected, doubt: string | undefined, context: Context): Difference {
  const { page: { source: text }, provenance: { template } } = context;
  const { piece, offset } = expected;
  const [own, theirs] = [{ text, at }, { text: piece?.text ?? "", at: offset }];
  const end = { kind: "template", offset: template?.text.trimEnd().length ?? 0 } as const;
  const origin = piece ? originIn(piece, offset) : end;
  return {
    at: Math.min(at, text.trimEnd().length),
    what: contrast(own, theirs, sourceName(piece, context)),
    key: [own, theirs].map(({ text, at }) => text.slice(at, lineEnd(text, at))).join("\n"),
    doubt: doubt ?? (origin.kind === "file" ? undefined : formatterDoubt(own, theirs)),
    origin,
  };
}

/** In code, the reader sees all white space. The generator's own is not known, nor that of its default template. */
function inSpacing(respacing: Trace["respacings"][number], context: Context): Difference[] {
  const { before, after: { piece, offset } } = respacing;
  if (
    !piece || [before.piece, piece].some((own) => own?.source.kind === "generator" || own?.source.kind === "schema")
  ) return [];
  const isInCode = piece === before.piece && piece.source.kind === "file";
  const isKnown = context.provenance.template !== undefined ||
    (piece === before.piece && piece.source.kind === "description");
  if (!isInCode && !(isKnown && isRespacedProse(respacing, context.page))) return [];
  const at = skipSpace(context.page.source, respacing.at);
  return [{
    at,
    what: respaced(sourceName(piece, context)),
    key: piece.text.slice(offset, lineEnd(piece.text, offset)),
    origin: originIn(piece, offset),
  }];
}

function sourceName(piece: Known | undefined, { name, provenance }: Context): string {
  const source = piece?.source;
  if (source?.kind === "file") return source.path.slice(source.path.lastIndexOf("/") + 1);
  if (source?.kind === "description") return `the description of \`${name}\``;
  if (source?.kind === "schema") return "the schema";
  return provenance.template ? "its template" : "the generator's default template";
}
