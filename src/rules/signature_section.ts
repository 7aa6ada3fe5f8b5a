import { defineRule } from "./rule.ts";

export const signatureSection = defineRule({
  name: "signature_section",
  about: "A function's Signature section shows its name and parameters.",
  reach: "reference",
  options: {},
  codes: {
    "missing-signature": {
      class: "style",
      level: "error",
      why: "The Signature section has no fence.",
      wrong: "## Signature\n\nTakes a string.",
      right: "## Signature\n\n```text\nslug(text string) string\n```",
    },
    "signature-name": {
      class: "accuracy",
      level: "error",
      why: "The signature lacks the function's name.",
      schema: "function slug\n  text: string, required",
      wrong: "```text\nslugify(text string) string\n```",
      right: "```text\nslug(text string) string\n```",
    },
    "signature-parameter": {
      class: "accuracy",
      level: "warning",
      why: "The signature lacks one of the function's parameters.",
      schema: "function slug\n  text: string, required",
      wrong: "```text\nslug() string\n```",
      right: "```text\nslug(text string) string\n```",
    },
  },
  checkPage({ page, type, name, names, targets, report }) {
    const section = page.sections.find(({ kind }) => kind === "signature");
    if (!section || type.sections.get("signature") === "forbidden") return;
    const [fence] = section.fences;
    if (!fence) {
      return report("missing-signature", section.start, "the signature has no code block; add one that shows the call");
    }
    if (type.kind !== "function" || targets.length === 0) return;
    const code = section.fences.map(({ code }) => code).join("\n");
    const wordsOf = (text: string): string[] => text.match(/[\w-]+/g) ?? [];
    if (!wordsOf(code).some((word) => names.includes(word))) {
      report("signature-name", fence.start, `the signature does not name the function; write \`${name}(...)\``);
    }
    const written = wordsOf(code.slice(code.indexOf("(") + 1));
    for (const parameter of targets[0].body.fields.keys()) {
      if (parameter === "" || written.includes(parameter)) continue;
      report("signature-parameter", fence.start, `the signature lacks the parameter \`${parameter}\`; add it`, {
        field: parameter,
      });
    }
  },
});
