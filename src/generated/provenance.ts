import type { Page } from "../page/page.ts";
import type { Template } from "../project/project.ts";
import { offsetInTemplate } from "../project/templates.ts";
import type { Body, Provider } from "../schema/schema.ts";
import { mayBeCompleted } from "./facts/complete_description.ts";
import { findWrittenList, isInList, type WrittenList } from "./written_list.ts";

const LIST_DIRECTIVE = /\{\{(?!-? ?\/\*)[^{}]*\.(?:Schema|FunctionArguments)Markdown\b/;
const TEMPLATE_COMMENT = /\{\{-? ?\/\*[^]*?\*\/ ?-?\}\}/g;
/** Where this many entries have other words than the schema and none has the same, one change did not do it. */
const MANY_REWORDED = 3;

/** How a page is kept: whether it is really generated, and from what. */
export interface Provenance {
  /** Who writes its lists of fields: tfplugindocs from the schema, a person in a template, or a person in the page. */
  listsBy: "generator" | "template" | "hand";
  /** Whether an edit to the page alone would be lost. */
  isGenerated: boolean;
  /** The template that it is made from. */
  template: Template | undefined;
  /** Its list in the generator's form, where the generator writes that. */
  list: WrittenList | undefined;
}

/** What `provenanceOf` needs of a page. */
export type PageText = Pick<Page, "source" | "style" | "isGenerated" | "forbidsEdits">;

/**
 * Tells how a page is kept. `template` is the one that stands where the generator would look, and `body` the schema of
 * the page's target. Neither a page's shape nor a template for its folder proves that the generator still writes it.
 */
export function provenanceOf(
  page: PageText,
  template: Template | undefined,
  body: Body | undefined,
  provider: Provider,
): Provenance {
  if (template && !writesLists(template)) return { listsBy: "template", isGenerated: true, template, list: undefined };
  const byHand: Provenance = { listsBy: "hand", isGenerated: page.forbidsEdits, template: undefined, list: undefined };
  const hasOwnTemplate = template?.isShared === false;
  if (page.style !== "tfplugindocs" && !hasOwnTemplate) return { ...byHand, isGenerated: page.isGenerated };
  const list = body && (
    findWrittenList(page.source, "schema", { root: body, provider }, template?.text) ??
      findWrittenList(page.source, "arguments", { root: body, provider }, template?.text)
  );
  if (body && list && hasOwnWords(list, body, page.source, hasOwnTemplate)) return byHand;
  return { listsBy: "generator", isGenerated: true, template, list };
}

/**
 * What to do about a fault in a list, given what a person would do to the page. `at` is where the list or entry starts,
 * since a template may write a list of its own beside the generator's.
 */
export function remedyFor(
  { listsBy, template, list }: Provenance,
  page: PageText,
  at: number | undefined,
  byHand: string,
): string {
  if (listsBy === "hand") return byHand;
  const isInTemplate = listsBy === "template" ||
    (template !== undefined && at !== undefined && !isInList(list, at) &&
      offsetInTemplate(page.source, { start: at, end: at }, template.text) !== undefined);
  return isInTemplate ? `edit the template: ${byHand}` : "regenerate the page";
}

function writesLists({ text }: Template): boolean {
  return LIST_DIRECTIVE.test(text.replace(TEMPLATE_COMMENT, ""));
}

/** Whether the entries' words are mostly a person's, so that generating the page would erase them. */
function hasOwnWords({ entries }: WrittenList, body: Body, text: string, hasOwnTemplate: boolean): boolean {
  const others = entries.filter(({ agrees, words }) => !agrees && words.end > words.start);
  if (others.length === 0) return false;
  const hasTypesWords = body.description !== "" && text.includes(body.description.trim());
  const copied =
    entries.filter(({ agrees, field, added }) => agrees && (field.description !== "" || added.length > 0)).length +
    Number(hasTypesWords);
  const unbacked =
    others.filter(({ field, words }) =>
      field.description === "" && !(field.facts && mayBeCompleted(text.slice(words.start, words.end), ""))
    ).length;
  return unbacked > copied || (copied === 0 && others.length >= MANY_REWORDED && !hasOwnTemplate);
}
