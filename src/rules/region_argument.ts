import { list } from "../config/options.ts";
import { namesTarget } from "../config/scope.ts";
import type { Gap } from "../resolve/compare/gaps.ts";
import { isDocumented } from "../resolve/field_lists.ts";
import { type Field, isConfigurable } from "../schema/schema.ts";
import { defineRule, type PageContext } from "./rule.ts";

export const regionArgument = defineRule({
  name: "region_argument",
  about: "A region-aware type that takes `region` lists it as an argument.",
  reach: "reference",
  options: { ignore_resources: list([], "Targets that need not.", { hasFile: true }) },
  codes: {
    "undocumented-region": {
      class: "accuracy",
      level: "error",
      why: "The root `region` can be set and has no entry. It replaces `undocumented-field` for it.",
      schema: "name: string, required\nregion: string, optional, computed",
      wrong: "* `name` - (Required) Name of the queue.",
      right: "* `name` - (Required) Name of the queue.\n* `region` - (Optional) Region where the queue is managed.",
    },
  },
  checkPage({ page, type, name, targets, options, resolved, report, reports }) {
    if (namesTarget(options.ignore_resources, type.name, name)) return;
    const region = targets.map(({ body }) => body.fields.get("region")).find((field) => field && isConfigurable(field));
    if (!region || !isRegionArgument({ page, type }, region)) return;
    const [root] = resolved().roots;
    const argumentLists = root.lists.filter(({ side }) => side === "arguments");
    if (isDocumented(root, "region")) return;
    // A page that documents nothing has one finding for all its fields.
    if (root.lists.every(({ byName }) => byName.size === 0) && reports("schema_docs", "undocumented-schema")) return;
    const gap: Gap = { kind: "field", path: root, field: region, list: argumentLists[0] };
    const at = argumentLists[0]?.start ?? page.title?.start ?? 0;
    report("undocumented-region", at, "`region` can be set and is not documented; add an entry for it", {
      field: "region",
      isDraftable: true,
      evidence: { kind: "gap", gap, others: [gap] },
    });
  },
});

/** Whether a root field is the one that this rule asks for, in place of `undocumented-field`. */
export function isRegionArgument({ page, type }: Pick<PageContext, "page" | "type">, field: Field): boolean {
  return field.name === "region" && type.region_aware && page.style === "reference" && isConfigurable(field) &&
    !field.deprecated && field.form !== "block";
}
