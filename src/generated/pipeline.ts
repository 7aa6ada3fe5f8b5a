import { query, sharedByPages } from "../project/dependency_tracker.ts";
import { addressOf, type Project, type Template } from "../project/project.ts";
import { evenSample } from "../support/collections.ts";
import { memoize } from "../support/memoize.ts";
import { lineEnd, lineStart } from "../support/text_spans.ts";
import { missingParts } from "./missing_parts.ts";
import { pagesOfTargets, type Peer, provenanceOfPeer } from "./peers.ts";
import type { Known } from "./pieces.ts";
import { tracePage } from "./trace_page.ts";

/** How many pages are read. Beside a template for the whole folder, a few with their own are enough to bear witness. */
const [SAMPLED_PAGES, WITNESSES] = [12, 4];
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
  template: Template | undefined;
  /** The rest of the line on the page and in the source where they first part, and what names that line. */
  departure?: { own: string; theirs: string; line?: string; isInFile: boolean };
  hasFiles: boolean;
  missing: Known[];
}

/** The pipeline that the pages of a kind go through, or else the resources or all pages, if a sample shows one. */
export const pipelineOf = query(
  "pipeline",
  (kind, project) => [kind, "resource", ""].values().map((among) => pipelines(project)(among).found).find(Boolean),
);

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

/** Without a template, the frontmatter is hardly compared, so such a page has no say on it. */
function isMost(alike: Sample[], all: Sample[]): boolean {
  const isInFrontmatter = alike.every(({ departure }) => departure?.line?.endsWith(":"));
  const voters = isInFrontmatter ? all.filter(({ template }) => template) : all;
  return alike.length >= MIN_PAGES && alike.length >= voters.length * MOST;
}

/**
 * Whether one edit would leave the pages so: to the template of their folder, where a script would not stop at that
 * folder, or to the name of their subcategory.
 */
function isOneEdit(alike: Sample[]): boolean {
  return alike.every(({ template, departure }) =>
    (template?.isShared || departure?.line === "subcategory:") && !departure?.isInFile &&
    departure?.own === alike[0].departure?.own
  );
}

/** Of a kind, or with "" of all and the guides. The index, with a source of its own, is always one. */
function samplesOf(kind: string, project: Project): Sample[] {
  const ofTargets = pagesOfTargets(project).filter((peer) => kind === "" || peer.kind === kind);
  const guides = project.paths().filter((path) => kind === "" && addressOf(path)?.folder === "guides");
  const index = project.paths().filter((path) => /^(?:website\/)?docs\/index\./.test(path))
    .map((path): Peer => ({ path, kind: "provider", name: project.provider.name }));
  const bySharing = Map.groupBy<boolean | undefined, Peer>(
    [...ofTargets, ...guides.map((path) => ({ path, name: "" }))],
    ({ path }) => project.templateOf(path)?.isShared,
  );
  const peers = [...bySharing].flatMap(([isShared, pages]) =>
    evenSample(pages, isShared === false && bySharing.has(true) ? WITNESSES : SAMPLED_PAGES)
  );
  return [...peers, ...index].flatMap((peer) => sampleOf(peer, project) ?? []);
}

function sampleOf(peer: Peer, project: Project): Sample | undefined {
  const { path, kind, name } = peer;
  const provenance = provenanceOfPeer(peer, project);
  if (!provenance || provenance.listsBy === "hand") return undefined;
  const [source, body] = [project.textOf(path), kind && project.provider.body(kind, name)];
  const targets = body ? [{ name, body }] : [];
  const { difference, pieces } = tracePage({ page: { source }, type: { kind }, targets, provenance, project });
  if (!pieces.some((piece) => "text" in piece)) return undefined;
  const sample: Sample = {
    path,
    template: provenance.template,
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
