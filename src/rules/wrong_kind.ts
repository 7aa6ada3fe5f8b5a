import { type KindClaim, kindInTitle, opensAsDataSource, opensAsResource } from "../page/phrases/own_kind.ts";
import type { SchemaKind } from "../schema/schema.ts";
import type { PageContext } from "./rule.ts";

const NOUNS: Partial<Record<SchemaKind, string>> = {
  resource: "a resource",
  data_source: "a data source",
  ephemeral: "an ephemeral resource",
  list_resource: "a list resource",
  action: "an action",
};

const NAMES_A_SOURCE = /(?:_|data)sources?(?:_|$)/;

/** A place where a page says what kind of thing it documents. */
interface Statement extends KindClaim {
  place: string;
  start: number;
}

/** Reports a page that calls its subject by another kind's name, once. */
export function checkKind(context: PageContext): void {
  const { type, report } = context;
  const noun = type.kind && NOUNS[type.kind];
  if (!noun || context.targets.length === 0) return;
  const wrong = wrongStatementsOf(context);
  if (wrong.length === 0) return;
  const first = wrong.find(({ isLoose }) => !isLoose) ?? wrong[0];
  const others = wrong.filter((other) => other !== first).map(({ place }) => place);
  const words = first.words.replace(/\s+/g, " ").replaceAll("`", "");
  const remedy = `reword it${others.length > 0 ? `, and ${others.join(" and ")}` : ""}`;
  report("wrong-kind", first.start, `${first.place} says "${words}", but this is the page of ${noun}; ${remedy}`, {
    doubt: first.isLoose ? '"resource" may be meant loosely' : undefined,
  });
}

function wrongStatementsOf({ page, type, name }: PageContext): Statement[] {
  const { title, sections, frontmatter: { fields } } = page;
  const wrong: Statement[] = [];
  const add = (place: string, start: number, evidence: KindClaim | undefined): void => {
    if (!evidence || evidence.kind === type.kind) return;
    const isPrescribed = evidence.words === type.title_prefix || type.title_format.includes(evidence.words);
    // Some services have things that they call data sources.
    const isOfService = evidence.kind === "data_source" && !place.includes("title") && NAMES_A_SOURCE.test(name);
    if (!isPrescribed && !isOfService) wrong.push({ ...evidence, place, start });
  };
  // The newer kinds are resources of a sort, and may open as one.
  const opensWrongly = type.kind === "data_source" ? opensAsResource : opensAsDataSource;
  const opening = sections[0].paragraphs.find(({ text }) => text[1] !== ">");
  const pageTitle = fields.get("page_title");
  const description = fields.get("description");
  if (title) add("the title", title.start, kindInTitle(title.text));
  if (opening) add("the opening", opening.start, opensWrongly(opening.text));
  if (typeof pageTitle?.value === "string") add("`page_title`", pageTitle.start, kindInTitle(pageTitle.value));
  if (typeof description?.value === "string") add("`description`", description.start, opensWrongly(description.value));
  return wrong;
}
