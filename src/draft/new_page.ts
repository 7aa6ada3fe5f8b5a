import { draftOf } from "../fix/fix_file.ts";
import type { CheckText, Draft } from "../fix/fix_text.ts";
import type { Change, PendingFiles } from "../fix/pending_files.ts";
import type { Run } from "../lint/run_check.ts";
import type { Job, Pageless } from "../project/discovery.ts";
import { stemOf } from "../project/match_pages.ts";
import { layoutOf, pageExtension } from "../project/project.ts";
import type { ResolvedPage } from "../resolve/resolved_page.ts";
import { evenSample } from "../support/collections.ts";
import { decodeText } from "../support/decode_text.ts";
import { asLine, withoutLabel } from "../write/as_text.ts";
import { pathOf, valueOf } from "../write/style/page_form.ts";
import type { SampleTiers } from "../write/style/sample_pages.ts";
import { fill } from "../write/style/template.ts";
import { commonest, holdsForMost } from "../write/style/vote.ts";
import { type Head, writeFrame } from "../write/write_page.ts";
import type { DraftedPage } from "./draft_page.ts";
import { type DraftState, newFaults } from "./draft_step.ts";
import { benchFor, fillPage, type PageBench } from "./fill_page.ts";
import type { Library } from "./library.ts";
import { type Need, rootNeeds, timeoutsNeed } from "./needs.ts";

const MAX_KIN = 8;
/** A page that has a template takes no text that would be a directive there. */
const DIRECTIVE = /\{\{/g;

/** Writes the page of a target that has none. Undefined where it would be past a limit. */
export async function draftNewPage(
  { type, name, expectedPath }: Pageless,
  run: Run,
  files: PendingFiles,
  library: Library,
  hasTemplate: boolean,
): Promise<DraftedPage | undefined> {
  const models = await library.modelsFor(type);
  const path = pathFor({ type, name, expectedPath }, models, run);
  const job: Job = { path, type, standing: "claimed", ownName: name, targets: [name], selected: [name] };
  const check: CheckText = (texts) =>
    draftOf(
      run.linter,
      job,
      { size: new TextEncoder().encode(texts.text).length, encoding: "utf-8" },
      texts,
      undefined,
    );
  const bench = benchFor(run, job, check, library, models);
  const frame = await frameOf(bench, await kinOf(name, library, run));
  if (!frame) return undefined;
  const { draft, tally } = await fillPage(frame, needsOfNewPage(frame, bench), [], bench);

  const usesCrlf = holdsForMost(
    evenSample(models.at(0) ?? [], MAX_KIN),
    ({ file }) => decodeText(files.read(file.path)).text.includes("\r\n"),
  );
  const text = usesCrlf ? draft.text.replaceAll("\n", "\r\n") : draft.text;
  const template = `templates${path.slice(layoutOf(path)?.length)}.tmpl`;
  return {
    changes: [...hasTemplate ? [created(template, text.replace(DIRECTIVE, '{{"{{"}}'))] : [], created(path, text)],
    tally: { ...tally, pages: 1, sections: 0 },
    unwritten: draft.findings.filter(({ draftable }) => draftable),
  };
}

/** As the pages of its type are named; else in its own folder, with the extension and the prefix of the other pages. */
function pathFor(
  { type, name, expectedPath }: Pick<Pageless, "type" | "name" | "expectedPath">,
  models: SampleTiers,
  run: Run,
): string {
  const [samples = []] = models;
  const usual = pathOf(samples, run.provider);
  const path = usual && fill(usual, { name, stem: stemOf(name, run.provider) });
  if (!path || samples[0].type === type) return path ?? expectedPath;
  const other = expectedPath.slice(0, -pageExtension(expectedPath).length) + pageExtension(path);
  return type.website_paths.some((template) => template.endsWith(`}${pageExtension(path)}`)) ? other : expectedPath;
}

/** The page before its lists. What its check refuses in the head is left out, and what it misses is added. */
async function frameOf(bench: PageBench, kin: readonly ResolvedPage[]): Promise<DraftState | undefined> {
  const stateOf = async (text: string): Promise<DraftState | undefined> => {
    const draft = await bench.check({ text, template: undefined });
    const context = draft && bench.writeContextOf(draft);
    return context && { draft, context };
  };
  const blank = await stateOf("");
  if (!blank) return undefined;
  const head: Head = {
    description: asLine(withoutLabel(blank.context.roots[0].body.description)) || undefined,
    valueOf: (key) =>
      kin.length > 0 && kin.every((sample) => valueOf(sample, key) === valueOf(kin[0], key)) && isGrouping(key)
        ? valueOf(kin[0], key)
        : undefined,
    required: [],
    refused: [],
  };
  const first = await stateOf(writeFrame(blank.context, head));
  return first && await stateOf(writeFrame(blank.context, amended(head, first.draft)));
}

/** Any other key that differs between pages is about its own page. */
function isGrouping(key: string): boolean {
  return key === "subcategory";
}

function amended(head: Head, draft: Draft): Head {
  const { page } = draft;
  const faults = newFaults(draft, undefined);
  // A key that is only warned of stays, since the provider's own site may need what all its pages have.
  const keys = faults.flatMap(({ code, field, level }) =>
    code.startsWith("frontmatter-") && level === "error" && field ? [field] : []
  );
  const opening = page.sections[0].paragraphs.at(0);
  const isBlamed = opening && faults.some(({ line }) => line === page.lines.locate(opening.start).line);
  return {
    ...head,
    description: isBlamed ? undefined : head.description,
    required: keys.filter((key) => !page.frontmatter.fields.has(key)),
    refused: keys.filter((key) => page.frontmatter.fields.has(key)),
  };
}

function needsOfNewPage({ context }: DraftState, { isOptional }: PageBench): Need[] {
  const [root] = context.roots;
  const [kin = []] = context.models.slice(1);
  const isKept = ({ names, place }: Need): boolean => {
    if (names.length > 0) return true;
    const presence = context.type.sections.get(place);
    if (context.hasGeneratorShape || presence !== "required") return false;
    return context.asks("outline") ||
      commonest(kin.map(({ page }) => page.sections.some(({ kind }) => kind === place))) !== false;
  };
  const timeouts = context.isSkipped(root, "timeouts") ? timeoutsNeed(context, root) : [];
  return [...rootNeeds(context, root, isOptional).filter(isKept), ...timeouts];
}

/** The page of the same name; else the pages, if several, whose names open with most of the same words. */
async function kinOf(name: string, library: Library, { provider }: Run): Promise<ResolvedPage[]> {
  const words = stemOf(name, provider).split("_");
  const sharing = (count: number): Library["pages"] =>
    library.pages.filter(({ targets: [other] }) =>
      `${stemOf(other, provider)}_`.startsWith(`${words.slice(0, count).join("_")}_`)
    );
  const sameNamed = library.pages.filter(({ targets }) => targets.includes(name));
  const pages = sameNamed.length > 0
    ? sameNamed
    : words.map((_, index) => sharing(words.length - index)).find(({ length }) => length > 1) ?? [];
  const samples = await Promise.all(evenSample(pages, MAX_KIN).map((page) => library.read(page)));
  return samples.filter((sample) => sample !== undefined);
}

function created(path: string, text: string): Change {
  return { path, before: new Uint8Array(), after: new TextEncoder().encode(text), isNew: true };
}
