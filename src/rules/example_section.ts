import { list } from "../config/options.ts";
import type { Fence, Page, SectionKind } from "../page/page.ts";
import { unfencedCodeIn } from "../page/terraform_code.ts";
import { escapeRegExp, quoted } from "../support/wording.ts";
import { keywordFor, keywordSuggestedBy, KINDS } from "../terraform/language.ts";
import { hasWrongHeader } from "./examples/wrong_header.ts";
import { defineRule, type PageContext } from "./rule.ts";

const DECLARATION = /^(?:resource|data|ephemeral) +"/m;

export const exampleSection = defineRule({
  name: "example_section",
  about: "The examples are Terraform code that uses the page's target.",
  reach: "reference",
  options: { allow_languages: list(["terraform", "hcl"], "The languages of an example's fence.") },
  codes: {
    "example-language": {
      class: "style",
      level: "error",
      why: "The examples have fences, and none is in an allowed language or unlabelled.",
      wrong: '```ruby\nresource "acme_queue" "a" {}\n```',
      right: '```terraform\nresource "acme_queue" "a" {}\n```',
    },
    "example-name": {
      class: "accuracy",
      level: "warning",
      why: "No example uses the target or its alias, or one shows only another kind of that name. That usually " +
        "comes of copying a page.",
      schema: "resource acme_queue, on the page docs/resources/queue.md",
      wrong: '```terraform\nresource "acme_topic" "a" {}\n```',
      right: '```terraform\nresource "acme_queue" "a" {}\n```',
    },
  },
  checkPage(context) {
    const { page, type, targets, options, report } = context;
    if (type.kind === "provider") return;
    const fences = fencesOf(page, "example");
    const allowed = fences.filter(({ language }) => language === "" || options.allow_languages.includes(language));
    if (fences.length > 0 && allowed.length === 0) {
      const message = `the example is marked \`${fences[0].language}\`; use one of ${quoted(options.allow_languages)}`;
      return report("example-language", fences[0].start, message);
    }
    if (targets.length > 0) checkName(context, fences, allowed[0]);
  },
});

function checkName(context: PageContext<unknown, "example-name">, fences: Fence[], first: Fence | undefined): void {
  const { page, type, name, names, report } = context;
  const keyword = keywordFor(type.kind);
  if (keyword && fences.some(({ code }) => code.includes(`${keyword} "${name}"`))) return;
  const unfenced = unfencedCodeIn(page);
  // A page with no section of examples has them under a heading of its own, such as "Usage".
  const declaring = fences.length > 0 ? [] : fencesOf(page, "other").filter(({ code }) => DECLARATION.test(code));
  const start = (first ?? unfenced.at(0) ?? declaring.at(0))?.start;
  if (start === undefined) return;
  // An example may stand under a heading of its own, outside the section.
  const code = [...fences, ...unfenced, ...fencesOf(page, "other")].map(({ code }) => code).join("\n");
  const uses = Array.from(
    code.matchAll(new RegExp(`(?:\\b(\\w+)( +"?|\\.))?\\b(?:${names.map(escapeRegExp).join("|")})\\b`, "g")),
    ([, before, separator]) => ({ before, isHeader: separator !== "." && KINDS.has(before) }),
  );
  // A resource and a data source often share their name, and the one is no example of the other.
  const other = keyword && uses.find(({ before, isHeader }) => isHeader && before !== keyword)?.before;
  const isShown = other ? uses.some(({ before }) => before && keywordSuggestedBy(before) === keyword) : uses.length > 0;
  if (isShown || (context.reports("examples", "example-unknown-type") && hasWrongHeader(context))) return;
  const message = other
    ? `the examples show \`${other} "${name}"\`, and never \`${keyword} "${name}"\`; show that in one`
    : `no example uses \`${name}\`; show it in one`;
  report("example-name", start, message);
}

function fencesOf({ sections }: Page, wanted: SectionKind): Fence[] {
  return sections.flatMap(({ kind, fences }) => kind === wanted ? fences : []);
}
