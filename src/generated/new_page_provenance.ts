import { evenSample, maxBy } from "../support/collections.ts";
import { memoize, memoizeFor, once } from "../support/memoize.ts";
import type { Body, SchemaKind } from "../schema/schema.ts";
import type { Project } from "../project/project.ts";
import { pagesOfTargets, type Peer, provenanceOfPeer } from "./peers.ts";
import type { Provenance } from "./provenance.ts";

/** Who writes a page's lists. */
export type Writer = Provenance["listsBy"] | "another tool";

/** So many schemas are looked at for those of a target's make, and so many pages are read. */
const [SCHEMAS, PAGES] = [60, 9];
const MIN_ALIKE = 3;
/** A tie goes to the first, whose advice erases nothing. */
const WRITERS = ["hand", "template", "generator", "another tool"] as const;

/**
 * Tells who would write the page of a target that has none, by a sample of the other pages. Many providers generate the
 * pages of their newer types and keep the rest by hand, so the sample is of the targets that are made as this one is.
 */
export function writerOfNewPages(project: Project): (kind: SchemaKind, name: string) => Writer {
  const { provider } = project;
  const pages = once(() => pagesOfTargets(project));
  const peersOf = memoize((kind) => {
    const ofKind = pages().filter((page) => page.kind === kind);
    const all = evenSample(ofKind.length > 0 ? ofKind : pages(), SCHEMAS);
    return { all, byMake: Map.groupBy(all, ({ kind, name }) => makeOf(provider.body(kind, name))) };
  });
  const usualWriter = memoizeFor((peers: readonly Peer[]) => {
    const votes = evenSample(peers, PAGES).map((peer) => provenanceOfPeer(peer, project)?.listsBy ?? "another tool");
    return maxBy(WRITERS, (writer) => votes.filter((vote) => vote === writer).length) ?? "hand";
  });
  return (kind, name) => {
    const { all, byMake } = peersOf(kind);
    const alike = byMake.get(makeOf(provider.body(kind, name))) ?? [];
    return usualWriter(alike.length >= MIN_ALIKE ? alike : all);
  };
}

/** Whether a schema is the older SDK's, which makes every root `id` optional, and which words it has for a generator. */
function makeOf(body: Body | undefined): string {
  const fields = [...body?.fields.values() ?? []].filter(({ name }) => name !== "id");
  const isOfSdk = body?.fields.get("id")?.optional === true;
  const isDescribed = fields.filter(({ description }) => description).length * 2 > fields.length;
  return [isOfSdk, Boolean(body?.description), isDescribed].join();
}
