import type { Edit } from "../support/edit.ts";
import { insertBelow } from "./list_layout.ts";
import { placeOfSection } from "./place_section.ts";
import type { WriteContext } from "./write_context.ts";
import { importSectionOf } from "./write_page.ts";

/** Writes the Import section of a page that has none. The ID is a mark. */
export function addImport(context: WriteContext): Edit {
  return insertBelow(context.page.text, placeOfSection(context, "import"), importSectionOf(context));
}
