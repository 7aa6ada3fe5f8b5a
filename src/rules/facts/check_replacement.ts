import { isConditionalAt } from "../../page/phrases/facts/prose.ts";
import { replacementIn } from "../../page/phrases/facts/replacement.ts";
import { argumentEntriesOf, type ArgumentEntry } from "../../write/facts/argument_entries.ts";
import type { Context } from "./declaration.ts";
import { about, CONDITIONAL, remedy } from "./entry_details.ts";

/** Compares what an entry says of a change with what the code does. */
export function checkReplacement(item: ArgumentEntry, context: Context): void {
  const { entry, fields, prose } = item;
  const actual = fields[0].facts?.replacement;
  if (!actual || actual === "unknown" || fields.some(({ facts }) => facts?.replacement !== actual)) return;
  const stated = replacementIn(prose.text);
  if (!stated || stated.replaces === (actual === "always")) return;
  if (stated.noun && !namesResource(stated.noun, context)) return;
  const message = stated.replaces
    ? `a change of \`${entry.name}\` is said to replace the resource, but the code updates it in place; ${
      remedy("remove that", item, context)
    }`
    : `a change of \`${entry.name}\` is said to keep the resource, but the code replaces it; ${
      remedy("say so", item, context)
    }`;
  const doubt = isConditionalAt(prose.text, stated.start)
    ? CONDITIONAL
    : !stated.replaces && fields[0].body
    ? "a change within the block may keep the resource"
    : undefined;
  context.report("wrong-replacement", prose.offsetOf(stated.start), message, {
    ...about(item, doubt),
    variant: actual,
  });
}

/** Whether a noun is the page's word for the resource: by the type's name, or by its use for fields that do replace it. */
function namesResource(noun: string, { names, resolved }: Context): boolean {
  const last = noun.slice(noun.lastIndexOf(" ") + 1).toLowerCase();
  if (last === "resource" || last === "one" || names.some((name) => name.replace(/_v\d+$/, "").endsWith(last))) {
    return true;
  }
  return argumentEntriesOf(resolved()).some(({ fields, prose }) =>
    fields[0].facts?.replacement === "always" && replacementIn(prose.text)?.noun?.toLowerCase() === noun.toLowerCase()
  );
}
