import { list } from "../config/options.ts";
import { flatMapped } from "../support/collections.ts";
import { escapeRegExp, quoted } from "../support/wording.ts";
import { hasWrongHeader } from "./examples/wrong_header.ts";
import { defineRule } from "./rule.ts";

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
      why: "No example uses the target or its alias, which usually comes of copying a page.",
      wrong: '```terraform\nresource "acme_topic" "a" {}\n```',
      right: '```terraform\nresource "acme_queue" "a" {}\n```',
    },
  },
  checkPage(context) {
    const { page, type, name, names, targets, options, report } = context;
    const fences = flatMapped(page.sections, ({ kind, fences }) => kind === "example" ? fences : []);
    if (fences.length === 0 || type.kind === "provider") return;
    const allowed = fences.filter(({ language }) => language === "" || options.allow_languages.includes(language));
    if (allowed.length === 0) {
      const message = `the example is marked \`${fences[0].language}\`; use one of ${quoted(options.allow_languages)}`;
      return report("example-language", fences[0].start, message);
    }
    if (targets.length === 0 || fences.some(({ code }) => code.includes(`"${name}"`))) return;
    const own = new RegExp(`\\b(?:${names.map(escapeRegExp).join("|")})\\b`);
    // An example may stand under a heading of its own, outside the section.
    const others = flatMapped(page.sections, ({ kind, fences }) => kind === "other" ? fences : []);
    if ([...fences, ...others].some(({ code }) => own.test(code))) return;
    if (context.reports("examples", "example-unknown-type") && hasWrongHeader(context)) return;
    report("example-name", allowed[0].start, `no example uses \`${name}\`; show it in one`);
  },
});
