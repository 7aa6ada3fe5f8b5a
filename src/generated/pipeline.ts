import { query, sharedByPages } from "../project/dependency_tracker.ts";
import type { Project } from "../project/project.ts";
import { evenSample } from "../support/collections.ts";
import { memoize } from "../support/memoize.ts";
import { lineEnd, lineStart } from "../support/text_spans.ts";
import { missingParts } from "./missing_parts.ts";
import { pagesOfTargets, type Peer, provenanceOfPeer } from "./peers.ts";
import type { Known } from "./pieces.ts";
import { tracePage } from "./trace_page.ts";

const SAMPLED_PAGES = 15;
/** A script passes over no page, but one that is stale as well may part from its sources further up. */
const MOST = 2 / 3;
const MIN_PAGES = 3;
/** Lines whose text is each page's own: the title, and a key of the frontmatter. */
const NAMED_LINE = /^(?:# |\w+:)/;

/** A step of the provider's own, such as a script or a fork, that leaves most pages other than tfplugindocs would. */
export type Pipeline = {
  /** For files and a template's prose, where most pages lack theirs: the first page that does. */
  rewrites: { file?: string; template?: string };
};

/** A generated page beside its sources. */
interface Sample {
  path: string;
  hasSharedTemplate: boolean;
  /** The rest of the line on the page and in the source where they first part, and what names that line. */
  departure?: { own: string; theirs: string; line?: string; isInFile: boolean };
  hasFiles: boolean;
  missing: Known[];
}

/** The pipeline that the pages of a kind go through, if a sample of them shows one. */
export const pipelineOf = query("pipeline", (kind, project) => pipelines(project)(kind).found);

const pipelines = sharedByPages((project) => memoize((kind) => ({ found: findPipeline(samplesOf(kind, project)) })));

function findPipeline(samples: Sample[]): Pipeline | undefined {
  const isShared = (["own", "theirs", "line"] as const).some((side) =>
    Map.groupBy(samples, ({ departure }) => departure?.[side]).entries()
      .some(([text, alike]) => text !== undefined && isMost(alike, samples) && !isOneEdit(alike))
  );
  if (!isShared) return undefined;
  const firstLacking = (kind: "file" | "template", among: Sample[]): string | undefined => {
    const lacking = among.filter(({ missing }) => missing.some(({ source }) => source.kind === kind));
    return lacking.length > 1 && lacking.length >= among.length * MOST ? lacking[0].path : undefined;
  };
  const withFiles = samples.filter(({ hasFiles }) => hasFiles);
  return { rewrites: { file: firstLacking("file", withFiles), template: firstLacking("template", samples) } };
}

function isMost(some: Sample[], all: Sample[]): boolean {
  return some.length >= MIN_PAGES && some.length >= all.length * MOST;
}

/** Whether an edit to the template of their folder would leave the pages so. A script would not stop at that folder. */
function isOneEdit(alike: Sample[]): boolean {
  return alike.every(({ hasSharedTemplate, departure }) =>
    hasSharedTemplate && !departure?.isInFile && departure?.own === alike[0].departure?.own
  );
}

/** Of the kind where it has enough pages, and else of all. The index, with a source of its own, is always one. */
function samplesOf(kind: string, project: Project): Sample[] {
  const all = pagesOfTargets(project);
  const ofKind = all.filter((peer) => peer.kind === kind);
  const index = project.paths().filter((path) => /^(?:website\/)?docs\/index\./.test(path))
    .map((path): Peer => ({ path, kind: "provider", name: project.provider.name }));
  return [...evenSample(ofKind.length > MIN_PAGES ? ofKind : all, SAMPLED_PAGES), ...index]
    .flatMap((peer) => sampleOf(peer, project) ?? []);
}

function sampleOf(peer: Peer, project: Project): Sample | undefined {
  const { path, kind, name } = peer;
  const [provenance, body] = [provenanceOfPeer(peer, project), project.provider.body(kind, name)];
  if (!body || !provenance || provenance.listsBy === "hand") return undefined;
  const source = project.textOf(path);
  const targets = [{ name, body }];
  const { difference, pieces } = tracePage({ page: { source }, type: { kind }, targets, provenance, project });
  const sample: Sample = {
    path,
    hasSharedTemplate: provenance.template?.isShared === true,
    hasFiles: pieces.some((piece) => piece.source?.kind === "file"),
    missing: difference ? missingParts(source, pieces) : [],
  };
  if (!difference) return sample;
  const { at, expected: { piece, offset } } = difference;
  // One edit in Go can reword every page, so what the schema says is never taken for the pipeline's work.
  if (piece && piece.source.kind !== "file" && sample.missing.includes(piece)) return sample;
  const restOfLine = (text: string, from: number): string => text.slice(from, lineEnd(text, from));
  const departure = {
    own: restOfLine(source, at),
    theirs: restOfLine(piece?.text ?? "", offset),
    line: NAMED_LINE.exec(source.slice(lineStart(source, at), at))?.[0],
    isInFile: piece?.source.kind === "file",
  };
  return { ...sample, departure: departure.isInFile ? { ...departure, line: undefined } : departure };
}
