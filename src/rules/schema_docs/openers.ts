import { type FieldList, introOf, isInReferenceSection } from "../../resolve/field_lists.ts";
import { suggestionFor } from "../../support/nearest.ts";
import { placeOf, type ReferenceContext, remedyAt } from "./reference.ts";
import { blockHeadingFor } from "../../write/block_opener.ts";
import { writeContextOf } from "./write_context_of.ts";

/** Finds headings and lead-ins that do not name the block of their list. */
export function checkOpeners(reference: ReferenceContext): void {
  const faulty = Map.groupBy(reference.lists.filter(({ fault }) => fault), ({ fault }) => fault === "mistitled");
  for (const list of faulty.get(false) ?? []) {
    if (list.side === "arguments" && (isInReferenceSection(list) || isStaleTopic(list))) reportOpener(reference, list);
  }
  reportMistitled(reference, faulty.get(true) ?? []);
}

/** Labelled entries that fit no block, in a section of the author's own. */
function isStaleTopic({ section, fault, byName }: FieldList): boolean {
  return section.kind === "other" && fault === "unknown" && byName.values().some(({ labelText }) => labelText);
}

function reportOpener(reference: ReferenceContext, list: FieldList): void {
  const [path] = list.paths;
  const name = list.names[0]?.at(-1);
  const written = name && list.isNameExact ? `\`${name}\`` : `"${list.heading?.text ?? introOf(list).at(-1)?.text}"`;
  const blockNames = reference.paths.map((candidate) => candidate.name);
  const remedy = !path
    ? (name && suggestionFor(name, blockNames)) ||
      `; ${remedyAt(reference, list.start, "remove the list, or name its block")}`
    : `; its fields are those of ${placeOf(path)}, so write ${
      list.opener === "heading" ? `"${blockHeadingFor(writeContextOf(reference), path)}"` : `\`${path.name}\``
    }`;
  const problem = list.isOutOfStyle ? "follows none of `block_heading_styles`" : "names no block of the schema";
  reference.report("phantom-block", list.start, `the ${list.opener} ${written} ${problem}${remedy}`, {
    field: name ?? list.heading?.text.toLowerCase().replace(/\W+/g, "_"),
    block: path?.dotted,
    level: isInReferenceSection(list) ? undefined : "warning",
    evidence: { kind: "opener" },
  });
}

/** The generator's mistake is one, however many of the page's headings it spoilt. */
function reportMistitled(reference: ReferenceContext, [first, ...others]: FieldList[]): void {
  if (!first) return;
  const [names] = first.names;
  const more = others.length > 0 ? `, and so ${others.length > 1 ? "do" : "does"} ${others.length} more` : "";
  const remedy = reference.provenance.listsBy === "generator"
    ? "regenerate the page with a newer tfplugindocs"
    : remedyAt(reference, first.start, "write the path that its anchor has");
  const message = `the heading of \`${names.join(".")}\` names another block${more}; ${remedy}`;
  reference.report("phantom-block", first.start, message, {
    field: names.at(-1),
    block: names.join("."),
    level: "warning",
  });
}
