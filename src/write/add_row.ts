import { tableCells } from "../markdown/table_cells.ts";
import { MARK } from "../page/mark.ts";
import type { Entry, Label } from "../page/page.ts";
import { statedType } from "../page/phrases/stated_type.ts";
import { generatorType } from "../schema/generator_type.ts";
import type { Field } from "../schema/schema.ts";
import type { Edit } from "../support/edit.ts";
import { lineEnd } from "../support/text_spans.ts";

/** Puts a field's row below another of its table. A column that the schema cannot fill gets a mark. */
export function addRow(text: string, model: Entry, field: Field, label: Label | undefined, words: string): Edit {
  const cells = tableCells(text, model.item).map(({ start, end }, index) => {
    const cell = text.slice(start, end);
    const holds = (part: { start: number } | undefined): boolean => !!part && start <= part.start && part.start <= end;
    const inCase = (word: string): string => /^\W*[a-z]/.test(cell) ? word.toLowerCase() : word;
    if (index === 0) return cell.startsWith("`") ? `\`${field.name}\`` : field.name;
    if (holds(model.description)) return words.replaceAll("|", "\\|");
    if (statedType(cell)) return inCase(generatorType(field));
    if (!holds(model.labelText)) return MARK;
    if (/^\W*(?:true|false)\b/i.test(cell)) return inCase(label === "Required" ? "True" : "False");
    return inCase(/^\W*[yn]/i.test(cell) ? label === "Required" ? "Yes" : "No" : label ?? "Read-Only");
  });
  const at = lineEnd(text, model.item.end);
  return { start: at, end: at, text: `\n| ${cells.join(" | ")} |` };
}
