import { deprecationOf } from "../../page/phrases/deprecation.ts";
import { introOf, introOfEntry, type SchemaPath } from "../../resolve/resolution.ts";
import { addTrait } from "./labels.ts";
import { about, type Listed, type Reference } from "./reference.ts";

const SAYS_DEPRECATED = /deprecat/i;

/** Holds what entries say of deprecation against the schema. */
export function checkDeprecation(reference: Reference): void {
  const mayBeMarked = SAYS_DEPRECATED.test(reference.page.text);
  for (const listed of reference.listed) {
    const { entry, fields, list } = listed;
    if (fields.length === 0 || !(mayBeMarked || fields[0].deprecated) || list.byName.get(entry.name) !== entry) {
      continue;
    }
    if (fields.every(({ deprecated }) => deprecated)) {
      if (tellsOfDeprecation(listed)) continue;
      const remedy = reference.page.style === "tfplugindocs" ? "regenerate the page" : 'mark it "**Deprecated**"';
      reference.report(
        "unmarked-deprecation",
        entry.start,
        `the schema deprecates \`${entry.name}\`; ${remedy}`,
        about(listed, addTrait(entry, "**Deprecated**", "last")),
      );
    } else if (SAYS_DEPRECATED.test(entry.item.text) && deprecationOf(entry) === "marked" && isSurelyCurrent(listed)) {
      const message =
        `\`${entry.name}\` is documented as deprecated, but the schema does not deprecate it; remove the mark, or deprecate the field`;
      reference.report("false-deprecation", entry.start, message, about(listed));
    }
  }
}

/** The entry may say it, or a line that introduces the entry. */
function tellsOfDeprecation({ entry, list }: Listed): boolean {
  if (deprecationOf(entry) !== "none") return true;
  const leadIn = introOfEntry(list, entry).at(-1)?.text ?? "";
  if ((leadIn.endsWith(":") && SAYS_DEPRECATED.test(leadIn)) || SAYS_DEPRECATED.test(list.heading?.text ?? "")) {
    return true;
  }
  return introOf(list).some(({ text }) => SAYS_DEPRECATED.test(text) && text.includes(`\`${entry.name}\``));
}

/** The schema cannot deprecate a member of an object, and its own description may say what its flag does not. */
function isSurelyCurrent({ fields, list }: Listed): boolean {
  const isSilent = fields.every(({ deprecated, form, description }) =>
    !deprecated && form !== "member" && !SAYS_DEPRECATED.test(description)
  );
  return isSilent && !list.paths.some(isInsideDeprecated);
}

function isInsideDeprecated(path: SchemaPath | undefined): boolean {
  return path !== undefined &&
    (path.body.deprecated || path.field?.deprecated === true || isInsideDeprecated(path.parent));
}
