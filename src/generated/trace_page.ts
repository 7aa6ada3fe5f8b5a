import type { DocType } from "../config/doc_type.ts";
import type { Page } from "../page/page.ts";
import type { Target } from "../schema/schema.ts";
import { memoizeLast } from "../support/memoize.ts";
import { squeezed } from "../support/white_space.ts";
import type { Project } from "../project/project.ts";
import type { Provenance } from "./provenance.ts";
import { align, type Alignment } from "./align.ts";
import { defaultOutline, hasDefaultComment, hasForksComment, looseOutline } from "./default_outline.ts";
import { expandTemplate } from "./expand_template.ts";
import { parseTemplate } from "./parse_template.ts";
import { ANY_TEXT, type Piece } from "./pieces.ts";
import { SINCE } from "./releases.ts";
import { withAnySubcategory, withoutSubcategoryTag } from "./subcategory.ts";
import { dataFor, type Generated } from "./template_data.ts";
import { findWrittenList, type WrittenEntry } from "./written_list.ts";

/** What tracing needs to know of a page. A rule's context has it. */
export interface Traceable {
  page: Page;
  type: DocType;
  targets: readonly Target[];
  provenance: Provenance;
  project: Project;
}

/** The part of that which a page has before it is parsed. */
type Unparsed = Omit<Traceable, "page" | "type"> & { page: Pick<Page, "source">; type: Pick<DocType, "kind"> };

/** A generated page compared with all that it is made from. */
export interface Trace extends Alignment {
  /** What it should be made of. */
  pieces: Piece[];
  /** Those of all its lists. */
  entries: WrittenEntry[];
  /** Why a difference may be none. */
  doubt?: string;
}

/** Compares a page with its template or the generator's own, its example files and its schema. */
export const tracePage: (page: Unparsed) => Trace = memoizeLast(({ page, type, targets, provenance, project }) => {
  const { template, list } = provenance;
  const subject = type.kind && targets.length > 0 ? { kind: type.kind, ...targets[0] } : undefined;
  const identityBody = list && subject?.kind === "resource" ? project.provider.identity(subject.name) : undefined;
  const identity = identityBody &&
    findWrittenList(page.source, "identity", { root: identityBody, provider: project.provider }, template?.text);
  const generated = { text: page.source, subject, list, identity: identityBody };
  const entries = [...list?.entries ?? [], ...identity?.entries ?? []];
  if (!template) return { ...traceDefault(generated, project), entries };
  const isCopied = !template.path.endsWith(".tmpl");
  const pieces: Piece[] = isCopied
    ? [{ text: template.text, source: { kind: "template", start: 0, isOwnText: true } }]
    : piecesOf(template.text, generated, project);
  return { ...compare(page.source, template.text === "" ? [ANY_TEXT] : pieces), entries };
});

type Traced = Omit<Trace, "entries">;

function traceDefault(page: Generated, project: Project): Traced {
  const { text, subject, list } = page;
  if (!subject || !list || !hasDefaultComment(text)) return compare(text, [ANY_TEXT]);
  const asOf = (release: number): Traced =>
    compare(text, piecesOf(defaultOutline(subject.kind), page, project, release));
  const latest = asOf(Infinity);
  if (!latest.difference) return latest;
  if (!project.hasAllTemplates() || hasForksComment(text)) {
    const hasDescription = squeezed(text).includes(
      squeezed(withoutSubcategoryTag(subject.body.description, text).trim()),
    );
    const loose = compare(text, piecesOf(looseOutline(subject.kind), page, project));
    const isTitled = loose.difference?.expected.piece?.source.kind === "description";
    return !hasDescription && isTitled ? loose : { ...latest, difference: undefined };
  }
  const pinned = project.generatorRelease();
  if (pinned !== undefined) return pinned < SINCE.severalExamples ? asOf(pinned) : latest;
  const fitsEarlier = [0, SINCE.importBlocks].some((release) => !asOf(release).difference);
  return { ...latest, doubt: fitsEarlier ? "an earlier tfplugindocs leaves that file out" : undefined };
}

function compare(page: string, pieces: Piece[]): Traced {
  return { ...align(page, withAnySubcategory(pieces)), pieces };
}

function piecesOf(template: string, page: Generated, project: Project, release?: number): Piece[] {
  const nodes = parseTemplate(template);
  return nodes ? expandTemplate(nodes, dataFor(page, project, release)) : [ANY_TEXT];
}
