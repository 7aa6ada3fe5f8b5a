import { type Field, isConfigurable, isSettableBlock } from "../schema/schema.ts";
import { lineEnd } from "../support/text_spans.ts";
import type { Traceable } from "./trace_page.ts";
import { entryDescribedAt, type WrittenEntry } from "./written_list.ts";

/** What a rule says of a page's text at an offset. */
interface Claim {
  code: string;
  field?: string;
  block?: string;
  subject?: string;
}

/**
 * Whether a finding comes only of reading a description as the page's own structure. The generator pastes in headings,
 * lists and directives as they are, and the list that is read with the schema's help shows what it meant.
 */
export function isMisreadDescription(
  claim: Claim,
  at: number,
  { page, targets, provenance: { list } }: Traceable,
): boolean {
  const { code, field, block = "", subject } = claim;
  const description = targets.at(0)?.body.description.trim() ?? "";
  if (!list) return false;
  if (code === "broken-markup" && subject === "template") {
    // The frontmatter has the description without its backticks.
    const directive = page.source.slice(at, page.source.indexOf("}}", at) + 2);
    return at < page.frontmatter.end && description.includes(directive);
  }
  const isSpread = ({ agrees, words }: WrittenEntry): boolean =>
    agrees && words.end > lineEnd(page.source, words.start);
  if (code === "undocumented-field" || code === "undocumented-block") {
    const isListed = (entry: WrittenEntry): boolean =>
      entry.block === block && (code === "undocumented-block" || entry.field.name === field);
    return list.entries.some(isListed) && list.entries.some(isSpread);
  }
  if (!["phantom-field", "wrong-label", "wrong-type"].includes(code)) return false;
  const start = description ? page.source.indexOf(description, page.frontmatter.end) : -1;
  if (start >= 0 && start <= at && at < start + description.length) return true;
  const around = entryDescribedAt(list, at);
  if (around?.agrees && at > lineEnd(page.source, around.start)) return true;
  const index = list.entries.findIndex(({ start, words }) => start <= at && at < words.start);
  if (index < 0 || code === "wrong-type" || !list.entries.slice(0, index).some(isSpread)) return false;
  return code === "phantom-field" || list.entries[index].group === groupOf(list.entries[index].field);
}

function groupOf(field: Field): WrittenEntry["group"] {
  if (field.required) return "Required";
  return (field.form === "block" ? isSettableBlock(field) : isConfigurable(field)) ? "Optional" : "Read";
}
