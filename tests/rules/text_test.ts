import { markup } from "../../src/rules/markup.ts";
import { typeNames } from "../../src/rules/type_names.ts";
import { NAME, queue, testRule } from "../support/provider.ts";

testRule(markup, {
  "broken-markup": {
    valid: [
      { args: `${NAME} Either \`a\` or \`\`b\`c\`\`, or \\\`.` },
      { args: `${NAME} Signs: (\`~!@#).` },
      { rest: "Write `{{ tffile .ExampleFile }}` there, or Hello {{.Name}}." },
      { rest: "````md\n```terraform\n```\n````" },
    ],
    invalid: [
      { args: `${NAME} Either \`a or \`b\`.`, expect: { field: "name", level: "warning" } },
      { rest: "```console\n% terraform plan" },
      {
        example: `\`\`\`terraform\n${queue()}\n\n\`\`\`terraform\n${queue()}\n\`\`\``,
        expect: { line: 5, message: /shows as code/ },
      },
      { rest: "{{ .SchemaMarkdown | trimspace }}", expect: { confidence: "high" } },
      { title: "# Resource: {{.Name}}", expect: { confidence: "high" } },
    ],
  },
});

testRule(typeNames, {
  "unknown-type": {
    valid: [
      { rest: "See the `acme_queue` resource, and the `acme_user` role." },
      { rest: "The `acme_line` resource was renamed." },
      { rest: "All `acme_queue_*` resources." },
      { rest: "```\nUse the `acme_line` resource.\n```" },
      { files: { "docs/guides/upgrade-2.md": "Drop the `acme_line` resource.\n" } },
    ],
    invalid: [
      {
        rest: "Use the `acme_queues` resource. The `acme_queues` resource is quick.",
        expect: { message: /did you mean `acme_queue`/ },
      },
      { rest: "```\nacme_a\n```\n\n```\nacme_b\n```\nUse the `acme_line` resource.", expect: { field: "acme_line" } },
      { rest: "Use the resource [acme_line](queue.md).", expect: { field: "acme_line", confidence: "high" } },
    ],
  },
});
