import { statedCount } from "../../page/phrases/count.ts";
import type { Field } from "../../schema/schema.ts";
import { counted } from "../../support/wording.ts";
import { about, type ReferenceContext } from "./reference.ts";

/** Compares what an entry says of the number of its blocks with the schema's bound. With none, the API may have one. */
export function checkCounts(reference: ReferenceContext): void {
  for (const listed of reference.listed) {
    const { entry, fields, list } = listed;
    if (list.side !== "arguments" || fields.length === 0 || !fields.every(isBounded)) continue;
    const stated = statedCount(entry);
    // The generator's own bound is part of the type.
    if (!stated || (reference.page.style === "tfplugindocs" && stated.text.startsWith("Max: "))) continue;
    if (fields.some(({ maxItems }) => stated.most === undefined ? maxItems > 1 : maxItems === stated.most)) continue;
    const message = `\`${entry.name}\` is documented with "${stated.text}", but the schema allows ${
      counted(fields[0].maxItems, "block")
    }; say so`;
    reference.report("wrong-count", entry.description.start, message, {
      ...about(listed),
      variant: `${stated.most ?? "many"}/${fields[0].maxItems}`,
    });
  }
}

function isBounded({ maxItems }: Field): boolean {
  return maxItems > 0;
}
