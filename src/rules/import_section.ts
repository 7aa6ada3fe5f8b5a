import { flag, list, type ValuesOf } from "../config/options.ts";
import { offsetInPage } from "../page/fence_offsets.ts";
import type { Fence } from "../page/page.ts";
import { deniesImport } from "../page/phrases/absence.ts";
import { isCallout } from "../page/phrases/callout.ts";
import { quoted } from "../support/wording.ts";
import { type ImportCommand, importCommandsIn } from "./import_command.ts";
import { checkIdentity } from "./import_identity.ts";
import { defineRule, type PageContext } from "./rule.ts";

const OPTIONS = {
  require_identity_section: flag(true, "A resource with an identity schema documents it."),
  require_import_block: flag(true, "The first fence is an `import` block."),
  allow_languages: list(["terraform", "console"], "The languages of the section's fences."),
};
type Context = PageContext<ValuesOf<typeof OPTIONS>, "import-format" | "import-name" | "import-arguments">;

const IMPORT_BLOCK = /^[ \t]*import *\{/m;

export const importSection = defineRule({
  name: "import_section",
  about: "The Import section shows how to import this resource.",
  reach: "reference",
  options: OPTIONS,
  codes: {
    "import-wording": {
      class: "style",
      level: "warning",
      why: 'The first paragraph has "can be imported" or "e.g.", where house style tells the reader what to do.',
      wrong: "Queues can be imported by name, e.g.",
      right: "Import a queue using its name. For example:",
    },
    "import-missing-code": {
      class: "style",
      level: "error",
      why: "The section has no fence, and does not say that import is not supported.",
      wrong: "## Import\n\nUse the name.",
      right: '## Import\n\nUse the name:\n\n```terraform\nimport {\n  to = acme_queue.a\n  id = "jobs"\n}\n```',
    },
    "import-format": {
      class: "style",
      level: "error",
      why: "A fence is in another language, the first is no `import` block, a `console` fence does not start " +
        "with `% `, or an `import` block follows a `console` fence.",
      wrong: "```console\n$ terraform import acme_queue.a jobs\n```",
      right:
        '```terraform\nimport {\n  to = acme_queue.a\n  id = "jobs"\n}\n```\n\n```console\n% terraform import acme_queue.a jobs\n```',
    },
    "import-name": {
      class: "accuracy",
      level: "error",
      why: "An import does not address `TYPE.NAME` of the page's type, so it fails or imports something else.",
      wrong: "% terraform import acme_queue jobs",
      right: "% terraform import acme_queue.a jobs",
    },
    "import-arguments": {
      class: "accuracy",
      level: "warning",
      since: "0.3",
      why: "An import command has more or less than an address and an ID, so Terraform refuses it.",
      wrong: "% terraform import acme_queue.a",
      right: "% terraform import acme_queue.a jobs",
    },
    "import-identity": {
      class: "accuracy",
      level: "error",
      why: "The resource has an identity schema, and the first block lacks `identity`, `### Identity Schema` is " +
        "missing, or its fields differ from the schema's (a warning for one too many).",
      schema: "identity of acme_queue\n  name: string, required",
      wrong: '```terraform\nimport {\n  to = acme_queue.a\n  id = "jobs"\n}\n```',
      right: '```terraform\nimport {\n  to       = acme_queue.a\n  identity = { name = "jobs" }\n}\n```\n\n' +
        "### Identity Schema\n\n* `name` (String) Name of the queue.",
    },
  },
  checkPage(context) {
    const { page, type, options, report } = context;
    const sections = page.sections.filter(({ kind }) => kind === "import");
    if (sections.length === 0 || type.sections.get("import") === "forbidden") return;
    const [{ start, end, paragraphs }] = sections;
    const byline = paragraphs.find((paragraph) => !isCallout(paragraph));
    const fences = sections.flatMap(({ fences }) => fences);
    if (fences.length === 0 && deniesImport(page.text.slice(sections[0].heading?.end, end))) return;
    const wording = byline && page.style === "reference" && /can be imported|e\.g\./.exec(byline.text);
    if (wording) {
      report(
        "import-wording",
        byline.start,
        `the paragraph has "${wording[0]}"; write "import ... using ...", and "For example:"`,
      );
    }
    if (fences.length === 0) {
      return report(
        "import-missing-code",
        start,
        "the section has no code block; show an import, or say that it is not supported",
      );
    }
    checkFormat(context, fences);
    if (context.targets.length === 0) return;
    for (const fence of fences) {
      const commands = importCommandsIn(fence.code);
      // The index may show the import of any type. A wrong address often explains a wrong count, as in `TYPE NAME ID`.
      const misaddress = type.kind === "provider" ? undefined : misaddressIn(context, fence, commands);
      if (misaddress) report("import-name", fence.start, misaddress);
      else for (const command of commands) checkOperands(context, fence, command);
    }
    if (options.require_identity_section) checkIdentity(context, sections[0], fences.find(isImportBlock));
  },
});

function isImportBlock({ code }: Fence): boolean {
  return IMPORT_BLOCK.test(code);
}

function checkFormat({ page, options, report }: Context, fences: Fence[]): void {
  const isGenerated = page.style === "tfplugindocs";
  const languages = isGenerated ? [...options.allow_languages, "shell"] : options.allow_languages;
  const firstConsole = fences.findIndex(({ language }) => language === "console");
  const problemOf = (fence: Fence, index: number): string | undefined => {
    const { language, code } = fence;
    if (!languages.includes(language)) {
      return `the code block is ${language ? `marked \`${language}\`` : "not marked"}; use one of ${quoted(languages)}`;
    }
    if (isGenerated) return undefined;
    if (index === 0 && options.require_import_block && !isImportBlock(fence)) {
      return "the first code block is no `import` block; put one before it";
    }
    if (language === "console" && !code.startsWith("% ")) {
      return 'the command does not start with "% "; add that prompt';
    }
    if (firstConsole >= 0 && index > firstConsole && isImportBlock(fence)) {
      return "an `import` block follows a command; put the blocks first";
    }
  };
  for (const [index, fence] of fences.entries()) {
    const problem = problemOf(fence, index);
    if (problem) report("import-format", fence.start, problem);
  }
}

function misaddressIn({ name, names }: Context, fence: Fence, commands: ImportCommand[]): string | undefined {
  const usual = /(?:\bto = |terraform import )(\w+)\.\w/.exec(fence.code);
  if (usual?.[1] === name) return;
  const targets = isImportBlock(fence)
    ? Array.from(fence.code.matchAll(/\bto *= *(.*)/g), ([, address]) => address)
    : [];
  const imports = [...targets, ...commands.map(({ text }) => text)];
  const addressed = imports.flatMap((text) =>
    Array.from(text.matchAll(/(?<![\w-])([\w-]+)\.[^\s.]/g), ([, type]) => type)
  );
  if (imports.length === 0 || addressed.some((type) => names.includes(type))) return;
  const written = imports[0].split(/[\s\\]+/).find((word) => /^[^-]/.test(word)) ?? "";
  // A placeholder leaves the whole address to the reader.
  if (/^["']?[<{[]/.test(written)) return;
  return `the import addresses \`${written}\`; write \`${name}.NAME\``;
}

function checkOperands({ page, report }: Context, fence: Fence, command: ImportCommand): void {
  const { start, operands, hasOpenQuote } = command;
  if (!operands || operands.length === 0 || (operands.length === 2 && !hasOpenQuote)) return;
  const [variant, message] = hasOpenQuote
    ? ["quote", "the import command has a quote that is never closed; close or remove it"]
    : operands.length === 1
    ? ["few", "the import command has an address and no ID; add the ID on the same line"]
    : [
      "many",
      `the import command has ${operands.length} arguments, and takes an address and an ID; ` +
      "remove the rest, or quote an ID that has spaces",
    ];
  report("import-arguments", offsetInPage(page, fence, start), message, { variant });
}
