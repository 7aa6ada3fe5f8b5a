import type { DocType } from "../config/doc_type.ts";
import { flag, list, type ValuesOf } from "../config/options.ts";
import { namesTarget } from "../config/scope.ts";
import { addressOf } from "../survey/site.ts";
import { memoizeFor } from "../support/memoize.ts";
import { didYouMean } from "../support/nearest.ts";
import { defineRule } from "./rule.ts";

const SWITCHED_FIELDS = ["subcategory", "page_title", "description", "layout"] as const;

const OPTIONS = {
  require_subcategory: flag(false, "`subcategory` must stand."),
  require_page_title: flag(false, "`page_title` must stand."),
  require_description: flag(false, "`description` must stand."),
  require_layout: flag(false, "`layout` must stand."),
  forbid_subcategory: flag(false, "`subcategory` must not stand."),
  forbid_page_title: flag(false, "`page_title` must not stand."),
  forbid_description: flag(false, "`description` must not stand."),
  forbid_layout: flag(false, "`layout` must not stand."),
  forbid_sidebar_current: flag(false, "`sidebar_current` must not stand."),
  allow_subcategories: list([], "The only subcategories. Unset: any.", { hasFile: true }),
  allow_empty_subcategory_targets: list([], "Targets whose subcategory may be empty all the same."),
};
type Switches = ValuesOf<typeof OPTIONS>;

/** The fields that a page must and must not have. */
interface Demands {
  required: string[];
  forbidden: string[];
}

const demandsFor = memoizeFor((options: Switches) => memoizeFor((type: DocType) => demandsOf(options, type)));

export const frontmatter = defineRule({
  name: "frontmatter",
  about: "A page's frontmatter is valid, and has the fields that this rule and the page's type ask for.",
  reach: "file",
  options: OPTIONS,
  codes: {
    "frontmatter-syntax": {
      class: "accuracy",
      level: "error",
      why: "The frontmatter is invalid YAML, no map, unclosed or not at the very top, so the registry cannot read it.",
      wrong: "---\npage_title: Acme: acme_queue\n---",
      right: '---\npage_title: "Acme: acme_queue"\n---',
    },
    "frontmatter-missing": {
      class: "style",
      level: "error",
      why: "A required field is absent. One with an empty value is present.",
      wrong: "---\npage_title: Queue\n---",
      right: "---\npage_title: Queue\nsubcategory: Messaging\n---",
    },
    "frontmatter-forbidden": {
      class: "style",
      level: "error",
      why: "A forbidden field is present.",
      wrong: "---\npage_title: Queue\nsidebar_current: queue\n---",
      right: "---\npage_title: Queue\n---",
    },
    "subcategory": {
      class: "style",
      level: "error",
      why: "The subcategory is not on the list, so the page gets a group of its own in the registry's menu.",
      wrong: "subcategory: Mesaging",
      right: "subcategory: Messaging",
    },
    "frontmatter-registry": {
      class: "accuracy",
      level: "warning",
      why: "A guide has no `page_title`, which the registry shows as its name.",
      wrong: "---\nsubcategory: Guides\n---",
      right: "---\nsubcategory: Guides\npage_title: Getting started\n---",
    },
  },
  checkPage({ page, file, type, name, options, report, wants }) {
    const { fields, problem } = page.frontmatter;
    if (problem) return report("frontmatter-syntax", problem.start, problem.message);
    const { required, forbidden } = demandsFor(options)(type);
    for (const field of required) {
      if (!fields.has(field)) {
        report("frontmatter-missing", 0, `the frontmatter has no \`${field}\`; add it`, { field });
      }
    }
    for (const field of forbidden) {
      const start = fields.get(field)?.start;
      if (start !== undefined) {
        report("frontmatter-forbidden", start, `the frontmatter may not have \`${field}\`; remove it`, { field });
      }
    }
    const subcategory = fields.get("subcategory");
    if (subcategory && options.allow_subcategories.length > 0) {
      const value = typeof subcategory.value === "object" && subcategory.value !== null
        ? "[...]"
        : String(subcategory.value ?? "");
      const isAllowed = options.allow_subcategories.includes(value) ||
        (value === "" && namesTarget(options.allow_empty_subcategory_targets, type.name, name));
      const hint = isAllowed
        ? ""
        : didYouMean(value, options.allow_subcategories) || "; use one of `allow_subcategories`";
      if (!isAllowed) {
        report("subcategory", subcategory.start, `the subcategory "${value}" is not allowed${hint}`, {
          field: "subcategory",
        });
      }
    }
    const isReported = required.includes("page_title") && wants("frontmatter-missing");
    if (!type.kind && !fields.has("page_title") && !isReported && addressOf(file.path)?.folder === "guides") {
      report("frontmatter-registry", 0, "the guide has no `page_title` in its frontmatter; add one", {
        field: "page_title",
      });
    }
  },
});

function demandsOf(options: Switches, type: DocType): Demands {
  const required = SWITCHED_FIELDS.filter((field) => options[`require_${field}`]);
  const forbidden = [...SWITCHED_FIELDS, "sidebar_current" as const].filter((field) => options[`forbid_${field}`]);
  return {
    required: [...new Set([...required, ...type.frontmatter_require])],
    forbidden: [...new Set([...forbidden, ...type.frontmatter_forbid])],
  };
}
