import type { Entry } from "../../page/page.ts";
import { explainsLabel, qualifiesLabel, setsCondition } from "../../page/phrases/condition.ts";
import { deprecationOf, mentionsDeprecation } from "../../page/phrases/deprecation.ts";
import { entriesOf, type FieldList, introOf, introOfEntry } from "../field_lists.ts";
import type { Listed } from "../resolved_page.ts";

/** Whether the page makes an entry's Required hold only in some case. */
export function isConditional({ entry, list }: Listed): boolean {
  const intro = introOfEntry(list, entry);
  return qualifiesLabel(entry.description.text) || intro.some(({ text }) => explainsLabel(text, entry.name)) ||
    setsCondition(intro.at(-1)?.text ?? "");
}

/** Whether the page says that an entry's field is deprecated: there, on another entry of it, or of a block around it. */
export function describesDeprecation({ entry, list, path }: Listed): boolean {
  if (isMarkedAt(entry, list)) return true;
  for (let step = path; step; step = step.parent) if (step.field?.deprecated && step.entries.length > 0) return true;
  return (path?.lists ?? []).some((other) =>
    entriesOf(other).some((sameShape) =>
      sameShape !== entry && sameShape.name === entry.name && isMarkedAt(sameShape, other)
    )
  );
}

function isMarkedAt(entry: Entry, list: FieldList): boolean {
  if (["marked", "unclear"].includes(deprecationOf(entry)) || mentionsDeprecation(list.heading?.text ?? "")) {
    return true;
  }
  const run = list.runs.find(({ entries }) => entries.includes(entry));
  const above = run?.intro.at(-1)?.text ?? "";
  // A notice that names no field is about the entry below it, unless it hangs on the entry above.
  const isNotice = run?.entries[0] === entry && run.heading !== undefined && !above.includes("`");
  if ((above.endsWith(":") || isNotice) && mentionsDeprecation(above)) return true;
  return introOf(list).some(({ text }) => mentionsDeprecation(text) && text.includes(`\`${entry.name}\``));
}
