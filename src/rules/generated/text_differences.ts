import type { Expected } from "../../generated/align.ts";
import { originIn } from "../../generated/origin.ts";
import type { Known } from "../../generated/pieces.ts";
import type { Trace } from "../../generated/trace_page.ts";
import { skipSpace } from "../../support/white_space.ts";
import type { Context } from "./declaration.ts";
import { contrast, type Difference, formatterDoubt, isRespacedProse, respaced } from "./difference.ts";

/** Where a page differs from its template, its type's description or a file that it copies. */
export function textDifferences({ difference, respacings, doubt }: Trace, context: Context): Difference[] {
  if (difference) return [inText(difference.at, difference.expected, doubt, context)];
  return respacings.flatMap((respacing) => inSpacing(respacing, context));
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
    doubt: doubt ?? (origin.kind === "file" ? undefined : formatterDoubt(own, theirs)),
    origin,
  };
}

/** In code, the reader sees all white space. The generator's own is not known, nor that of its default template. */
function inSpacing(respacing: Trace["respacings"][number], context: Context): Difference[] {
  const { before, after: { piece, offset } } = respacing;
  if (!piece || [before.piece, piece].some((own) => own?.source.kind === "generator")) return [];
  const isInCode = piece === before.piece && piece.source.kind === "file";
  const isKnown = context.provenance.template !== undefined ||
    (piece === before.piece && piece.source.kind === "description");
  if (!isInCode && !(isKnown && isRespacedProse(respacing, context.page))) return [];
  const at = skipSpace(context.page.source, respacing.at);
  return [{ at, what: respaced(sourceName(piece, context)), origin: originIn(piece, offset) }];
}

function sourceName(piece: Known | undefined, { name, provenance }: Context): string {
  const source = piece?.source;
  if (source?.kind === "file") return source.path.slice(source.path.lastIndexOf("/") + 1);
  if (source?.kind === "description") return `the description of \`${name}\``;
  return provenance.template ? "its template" : "the generator's default template";
}
