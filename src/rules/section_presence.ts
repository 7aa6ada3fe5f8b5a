import type { DocType, Presence } from "../config/doc_type.ts";
import { flag } from "../config/options.ts";
import type { Section } from "../page/page.ts";
import { denies } from "../page/phrases/absence.ts";
import { standardTitleOf } from "../page/read_sections.ts";
import { timeoutsOf, timeoutsUsedBy } from "../resolve/compare/timeouts.ts";
import { memoizeFor } from "../support/memoize.ts";
import { indexPagesOf } from "../project/shared_pages.ts";
import { defineRule, type PageContext } from "./rule.ts";
import { isArgument } from "../resolve/compare/schema_labels.ts";
import { hasListOn, isDocumented } from "../resolve/field_lists.ts";
import type { Field } from "../schema/schema.ts";

const GENERATED = new Map<string, Presence>([["title", "required"], ["example", "optional"], ["schema", "required"], [
  "import",
  "optional",
]]);

const GENERATED_FUNCTION = new Map<string, Presence>([["title", "required"], ["example", "optional"], [
  "signature",
  "required",
], ["arguments", "required"]]);

const orderOf = memoizeFor((outline: ReadonlyMap<string, Presence>) => [...outline.keys()]);

export const sectionPresence = defineRule({
  name: "section_presence",
  about: "A page has the sections that its type lists, in that order.",
  reach: "reference",
  options: {
    enforce_order: flag(true, "Sections stand in the type's order."),
    allow_unknown_sections: flag(false, "A page may have sections that its type does not list."),
  },
  codes: {
    "missing-section": {
      class: "style",
      level: "error",
      why: "A section that the type requires is absent.",
      wrong: "## Argument Reference",
      right: "## Example Usage\n\n## Argument Reference",
    },
    "forbidden-section": {
      class: "style",
      level: "error",
      why: "A section that the type forbids is present.",
      wrong: "# Data Source: acme_queue\n\n## Import",
      right: "# Data Source: acme_queue",
    },
    "section-order": {
      class: "style",
      level: "error",
      why: "The sections are not in the type's order.",
      wrong: "## Import\n\n## Timeouts",
      right: "## Timeouts\n\n## Import",
    },
    "unknown-section": {
      class: "style",
      level: "error",
      why: "An H2 is none of the type's sections.",
      wrong: "## Tips",
      right: "### Tips",
    },
    "missing-timeouts": {
      class: "accuracy",
      level: "error",
      why: "The schema has `timeouts` and the page does not tell of them, whatever the type says of the section.",
      schema: "timeouts: block\n  create: string, optional",
      wrong: "## Import",
      right: "## Timeouts\n\n* `create` - (Default `10m`)\n\n## Import",
    },
    "phantom-timeouts": {
      class: "accuracy",
      level: "error",
      why: "The page has a Timeouts section and the schema has no `timeouts`, so setting them is an error.",
      schema: "name: string, required\n(no timeouts)",
      wrong: "## Timeouts\n\n* `create` - (Default `10m`)\n\n## Import",
      right: "## Import",
    },
  },
  checkPage(context) {
    const { page, type, options, report } = context;
    const generated = type.kind === "function" ? GENERATED_FUNCTION : GENERATED;
    const outline = page.style === "tfplugindocs" && type.hasOutline ? generated : type.sections;
    const order = orderOf(outline);
    const hasSchema = context.targets.length > 0 && type.kind !== "provider";
    const found = new Map<string, Section>();
    const unknown: Section[] = [];
    for (const section of page.sections.filter(({ kind }) => kind !== "title")) {
      const name = order.find((candidate) => isSection(section, candidate, type));
      if (name === undefined) unknown.push(section);
      else if (!found.has(name)) found.set(name, section);
    }
    const placeFor = (name: string): number =>
      order.slice(order.indexOf(name) + 1).map((later) => found.get(later)).find((section) => section)?.start ??
        page.sections[page.sections.length - 1].start;

    for (const name of order) {
      const presence = outline.get(name);
      const section = found.get(name);
      if ((name === "timeouts" && hasSchema) || presence === "optional") continue;
      const title = titleOf(name, type);
      if (name === "title") {
        const isMissing = presence === "required" && !page.title && !context.reports("title_section", "missing-title");
        if (isMissing) {
          report("missing-section", page.frontmatter.end, "the page has no title; add an H1", { subject: name });
        }
      } else if (presence === "forbidden" && section) {
        report("forbidden-section", section.start, `a ${type.name} page has no "${title}" section; remove it`, {
          subject: name,
        });
      } else if (presence === "required" && !section) {
        // A close form needs renaming, which is one edit and not two.
        const close = unknown.findIndex(({ kind }) => kind === name);
        const [misnamed] = close < 0 ? [] : unknown.splice(close, 1);
        const remedy = misnamed ? `rename "${misnamed.heading?.text}" to it` : "add it";
        report(
          "missing-section",
          misnamed?.start ?? placeFor(name),
          `the section "## ${title}" is missing; ${remedy}`,
          { subject: name, isDraftable: !misnamed && context.targets.length > 0 && lacksOnlyText(context, name) },
        );
      }
    }
    if (hasSchema) checkTimeoutsPresence(context, placeFor);
    // A generator's template may give a page sections and an order of its own.
    if (!type.hasOutline || page.style === "tfplugindocs" || (page.isGenerated && type.isBuiltin)) return;
    for (const { start, heading, kind } of options.allow_unknown_sections ? [] : unknown) {
      if (kind === "timeouts" && hasSchema && heading?.text === "Timeouts") continue;
      const message = `"${heading?.text}" is no section of a ${type.name} page; make it an H3, or add it to the type`;
      report("unknown-section", start, message, { subject: heading?.text });
    }
    if (options.enforce_order) checkOrder(context, found, outline);
  },
});

function checkOrder(
  { report }: PageContext,
  found: Map<string, Section>,
  outline: ReadonlyMap<string, Presence>,
): void {
  const order = orderOf(outline);
  let previous: string | undefined;
  found.forEach(({ start, heading }, name) => {
    if (outline.get(name) === "forbidden") return;
    if (previous !== undefined && order.indexOf(previous) > order.indexOf(name)) {
      const message = `"${heading?.text}" belongs before "${found.get(previous)?.heading?.text}"; move it up`;
      report("section-order", start, message, { subject: name });
    }
    previous = name;
  });
}

/** Whether a missing section is one of the reference, whose fields do not stand under another heading already. */
function lacksOnlyText({ resolved }: PageContext, section: string): boolean {
  if (section !== "arguments" && section !== "attributes") return false;
  const [root] = resolved().roots;
  const isOwn = (field: Field): boolean => isArgument(root, field) === (section === "arguments");
  return !hasListOn(root, section) &&
    !root.body.fields.values().some((field) => isOwn(field) && isDocumented(root, field.name));
}

function titleOf(name: string, type: DocType): string {
  const custom = name === "arguments" ? type.arguments_heading : name === "attributes" ? type.attributes_heading : "";
  return custom ||
    standardTitleOf(name);
}

function isSection({ kind, heading }: Section, name: string, type: DocType): boolean {
  if (name === "arguments" || name === "attributes") return kind === name;
  const title = titleOf(name, type);
  return kind === "other"
    ? heading?.text.toLowerCase() === title.toLowerCase() && name !== "title"
    : heading?.text === title;
}

function checkTimeoutsPresence(context: PageContext, placeFor: (section: string) => number): void {
  const { actions, section, isInReference } = timeoutsOf(context);
  const used = timeoutsUsedBy(context.type.kind, actions ?? []);
  if (used.length > 0 && !section && !isInReference && context.page.style === "reference") {
    const indexes = indexPagesOf(context.project);
    const message = `the schema has timeouts (${used.join(", ")}); list them under "## Timeouts"`;
    context.report("missing-timeouts", placeFor("timeouts"), message, {
      evidence: {
        kind: "missing-timeouts",
        target: context.targets[0].name,
        names: ["timeouts"],
        actions: used,
        indexes,
      },
      merges: [{ code: "undocumented-block", block: "timeouts", field: "timeouts" }],
      omission: "timeouts",
      isDraftable: true,
    });
  } else if (
    !actions && section &&
    (section.runs.some(({ entries }) => entries.length > 0) || !denies(section.byline?.text ?? ""))
  ) {
    context.report("phantom-timeouts", section.start, "the schema has no `timeouts`; remove this section", {
      evidence: { kind: "phantom-timeouts", section },
    });
  }
}
