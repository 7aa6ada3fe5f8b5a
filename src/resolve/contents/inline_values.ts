import type { Entry } from "../../page/page.ts";
import { leadsIntoValues } from "../../page/phrases/values.ts";
import type { Field } from "../../schema/schema.ts";
import { entriesOf, type FieldList } from "../field_lists.ts";

/**
 * The items of a list of fields that are values, though no indent says so. They have no label, and follow a colon,
 * or the entry of a field that takes them.
 */
export function inlineValues(list: FieldList): Set<Entry> {
  const values = new Set<Entry>();
  const stretches = list.runs.length > 0 ? list.runs : [{ intro: [], entries: entriesOf(list) }];
  let owner: Field | undefined;
  for (const { intro, entries } of stretches) {
    let isAnnounced = leadsIntoValues(intro.at(-1)?.text ?? "");
    for (const entry of entries) {
      const field = list.paths.map(({ body }) => body.fields.get(entry.name)).find((field) => field);
      if (field || entry.labelText) {
        owner = field;
        // After the entry of a block, a colon announces its fields.
        isAnnounced = entry.item.text.endsWith(":") && (!field?.body || entry.children.length > 0);
      } else if (isAnnounced || owner?.facts?.values?.includes(entry.name)) values.add(entry);
    }
  }
  return values;
}
