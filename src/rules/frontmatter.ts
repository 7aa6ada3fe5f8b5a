import type { DocType } from "../config/doc_type.ts";
import { flag, list, type ValuesOf } from "../config/options.ts";
import { namesTarget } from "../config/scope.ts";
import { type StrayFrontmatter, strayFrontmatterIn } from "../page/stray_frontmatter.ts";
import { memoizeFor } from "../support/memoize.ts";
import { didYouMean } from "../support/nearest.ts";
import { quoted } from "../support/wording.ts";
import { addressOf, layoutOf } from "../project/project.ts";
import { LEFTOVER_FIELDS, removalFixes } from "./leftover_fields.ts";
import { type Place, placeOf, type Refusal, refusalsOf, REGISTRY_FIELDS } from "./registry_fields.ts";
import { defineRule, type PageContext } from "./rule.ts";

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
  require_frontmatter: flag(false, "A page under `docs/` has frontmatter, even where it needs no field."),
  ignore_registry_fields: list([], "Fields that `frontmatter-registry` and `frontmatter-validate` are silent about.", {
    choices: REGISTRY_FIELDS,
  }),
};
type Switches = ValuesOf<typeof OPTIONS>;
type Context = PageContext<
  Switches,
  | "frontmatter-syntax"
  | "frontmatter-registry"
  | "frontmatter-validate"
  | "frontmatter-missing"
  | "frontmatter-forbidden"
  | "subcategory"
>;

const REFUSED = "which `tfplugindocs validate` refuses";
const STRAY_CAUSES = {
  nothing: "since the frontmatter has no opening line; make the page's first line `---`",
  text: "since it stands below the page's first text; move it to the top, between two `---` lines",
  frontmatter: "since the frontmatter has ended above it; move it there, or remove it",
};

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
      why:
        "The frontmatter is invalid YAML, no map, unclosed or not at the very top, so the registry cannot read it. " +
        "Keys that stand outside it, as where its opening line is lost, are published as text: that is a warning.",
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
      fixable: true,
      isFixTextual: true,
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
      fixable: true,
      isFixTextual: true,
      why: "A guide has no `page_title`, which the registry shows as its name; a page under `docs/` has `layout` or " +
        "`sidebar_current`; or a field is not text. `tfplugindocs validate` refuses each. Where the config asks " +
        "otherwise for a field, the config holds. A leftover `layout` or `sidebar_current` is only style, unless the " +
        "provider shows signs of tfplugindocs: its templates, pages that it wrote, or its name in a build file.",
      wrong: "---\nsubcategory: Guides\n---",
      right: "---\nsubcategory: Guides\npage_title: Getting started\n---",
    },
    "frontmatter-validate": {
      class: "style",
      level: "warning",
      fixable: true,
      isFixTextual: true,
      why:
        "`tfplugindocs validate` refuses what no reader sees: `subcategory` on the index, or under `website/docs/`, " +
        "`sidebar_current` or the lack of `layout`, `page_title` or `description`.",
      wrong: "---\nlayout: acme\npage_title: Queue\ndescription: A queue.\nsidebar_current: queue\n---",
      right: "---\nlayout: acme\npage_title: Queue\ndescription: A queue.\n---",
    },
  },
  checkPage(context) {
    const { page, type, options, report } = context;
    const { fields, problem } = page.frontmatter;
    if (problem) {
      const isAfterBlank = fields.size > 0 && page.text.slice(0, problem.start).trim() === "";
      const doubt = isAfterBlank
        ? "`tfplugindocs validate` takes blank lines there, and the registry may too"
        : undefined;
      return report("frontmatter-syntax", problem.start, problem.message, { doubt });
    }
    const demands = demandsFor(options)(type);
    const stray = context.wants("frontmatter-syntax") ? strayFrontmatterIn(page) : undefined;
    if (stray) reportStray(context, stray, demands);
    if (stray && standsForAbsence(stray)) return;
    for (const field of demands.required) {
      if (!fields.has(field)) {
        report("frontmatter-missing", 0, `the frontmatter has no \`${field}\`; add it`, { field });
      }
    }
    for (const field of demands.forbidden) {
      const start = fields.get(field)?.start;
      if (start !== undefined) {
        const fix = removalFixes(page, [field], false).get(field);
        report("frontmatter-forbidden", start, `the frontmatter may not have \`${field}\`; remove it`, { field, fix });
      }
    }
    const wrong = wrongSubcategory(context);
    if (wrong) {
      const hint = didYouMean(wrong.value, options.allow_subcategories) || "; use one of `allow_subcategories`";
      report("subcategory", wrong.start, `the subcategory "${wrong.value}" is not allowed${hint}`, {
        field: "subcategory",
      });
    }
    checkRegistry(context, demands);
  },
});

/** Where the keys are all outside, that is the one mistake behind each field that the frontmatter lacks. */
function standsForAbsence({ below, isCertain }: StrayFrontmatter): boolean {
  return isCertain && below !== "frontmatter";
}

function reportStray({ report, wants }: Context, stray: StrayFrontmatter, { required }: Demands): void {
  const missing = standsForAbsence(stray) && wants("frontmatter-missing") ? required : [];
  const refused = standsForAbsence(stray) ? [undefined, ...REGISTRY_FIELDS] : [];
  report("frontmatter-syntax", stray.start, `\`${stray.key}\` is published as text, ${STRAY_CAUSES[stray.below]}`, {
    subject: "stray",
    level: missing.length > 0 ? "error" : "warning",
    doubt: stray.isCertain ? undefined : "the line may be meant as text",
    merges: [
      ...missing.map((field) => ({ code: "frontmatter-missing", field })),
      ...refused.flatMap((field) => [{ code: "frontmatter-registry", field }, { code: "frontmatter-validate", field }]),
    ],
  });
}

function wrongSubcategory({ page, type, name, options }: Context): { value: string; start: number } | undefined {
  const field = page.frontmatter.fields.get("subcategory");
  if (!field || options.allow_subcategories.length === 0) return undefined;
  const value = typeof field.value === "object" && field.value !== null ? "[...]" : String(field.value ?? "");
  const isAllowed = options.allow_subcategories.includes(value) ||
    (value === "" && namesTarget(options.allow_empty_subcategory_targets, type.name, name));
  return isAllowed ? undefined : { value, start: field.start };
}

/** Reports what `tfplugindocs validate` refuses, less what the config speaks of. */
function checkRegistry(context: Context, demands: Demands): void {
  const { page: { frontmatter: { fields, end } }, file, options, report, wants } = context;
  const place = placeOf(file.path);
  if (!place) return;
  const refusals = refusalsOf(fields, place).filter((refusal) => !isLeftToConfig(refusal, context, demands));
  // Frontmatter that is absent as a whole is one mistake.
  if (end === 0 && refusals.length !== 1) {
    const isReported = demands.required.length > 0 && wants("frontmatter-missing");
    if (isReported || (refusals.length === 0 && !options.require_frontmatter)) return;
    const needed = refusals.length > 0 ? quoted(refusals.map(({ field }) => field)) : "`page_title`";
    const code = refusals.some((refusal) => codeOf(refusal, file.path) === "frontmatter-registry")
      ? "frontmatter-registry"
      : "frontmatter-validate";
    return report(code, 0, `the page has no frontmatter, ${REFUSED}; add one with ${needed}`, {
      merges: refusals.map(({ field }) => ({ code: "frontmatter-registry", field })),
      acceptedBy: { key: "ignore_codes", value: code },
    });
  }
  if (refusals.length === 0) return;
  const present = refusals.filter(({ fault }) => fault === "present").map(({ field }) => field);
  const mayBeBare = !options.require_frontmatter && demands.required.length === 0 && place.required.length === 0;
  const fixes = removalFixes(context.page, present, mayBeBare);
  for (const refusal of refusals) {
    const { field } = refusal;
    const code = codeOf(refusal, file.path);
    const isLeftover = code === "frontmatter-registry" && present.includes(field) && LEFTOVER_FIELDS.includes(field);
    report(code, fields.get(field)?.start ?? 0, describeRefusal(refusal, place, file.path), {
      field,
      misleads: isLeftover ? context.project.usesTfplugindocs() : undefined,
      fix: fixes.get(field),
      acceptedBy: { key: "ignore_registry_fields", value: field },
    });
  }
}

/** Nearly every page in the old layout has a field that only the validator minds, and that is no fault of the page. */
function codeOf({ field, fault }: Refusal, path: string): "frontmatter-registry" | "frontmatter-validate" {
  const isTitleOfGuide = field === "page_title" && addressOf(path)?.folder === "guides";
  const isOfOtherLayout = layoutOf(path) === "docs" && field !== "subcategory";
  return fault === "not text" || isTitleOfGuide || isOfOtherLayout ? "frontmatter-registry" : "frontmatter-validate";
}

/** Whether the config accepts a field, asks for the opposite, or has it reported under another code. */
function isLeftToConfig({ field, fault }: Refusal, context: Context, { required, forbidden }: Demands): boolean {
  const { page, options, wants } = context;
  if (options.ignore_registry_fields.includes(field)) return true;
  if (fault === "absent") {
    return forbidden.includes(field) ||
      (required.includes(field) && wants("frontmatter-missing") && !page.frontmatter.fields.has(field));
  }
  return (fault === "present" && required.includes(field)) ||
    (forbidden.includes(field) && wants("frontmatter-forbidden")) ||
    (field === "subcategory" && wants("subcategory") && wrongSubcategory(context) !== undefined);
}

function describeRefusal({ field, fault }: Refusal, place: Place, path: string): string {
  if (fault === "not text") return `\`${field}\` is a list or a map, ${REFUSED}; put its text in quotes`;
  if (fault === "present") return `the frontmatter has \`${field}\`, ${REFUSED} ${place.name}; remove it`;
  return field === "page_title" && addressOf(path)?.folder === "guides"
    ? "the guide has no `page_title` in its frontmatter; add one"
    : `the frontmatter has no \`${field}\`, which \`tfplugindocs validate\` asks for ${place.name}; add it`;
}

function demandsOf(options: Switches, type: DocType): Demands {
  const required = SWITCHED_FIELDS.filter((field) => options[`require_${field}`]);
  const forbidden = [...SWITCHED_FIELDS, "sidebar_current" as const].filter((field) => options[`forbid_${field}`]);
  return {
    required: [...new Set([...required, ...type.frontmatter_require])],
    forbidden: [...new Set([...forbidden, ...type.frontmatter_forbid])],
  };
}
