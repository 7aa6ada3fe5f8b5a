import { attributeOf } from "../../hcl/find.ts";
import type { Block } from "../../hcl/syntax.ts";
import type { Body } from "../../schema/schema.ts";
import { memoizeFor } from "../../support/memoize.ts";
import { isQueryPath } from "../../project/example_files.ts";
import { type Declared, textOf } from "../../terraform/addresses.ts";
import { checkShape, formMessage, headerOf } from "./check_shape.ts";
import { namesType } from "../../terraform/dialects.ts";
import { alternatives, DOUBT } from "./doubt.ts";
import type { Example } from "./example.ts";
import { isPartOfModule } from "./scope.ts";
import { IN_QUERIES, keywordOf, labelsOf, TOP_LEVEL, usesLanguage } from "../../terraform/language.ts";

/** Labels that are no name, and no placeholder either. */
const BAD_NAME = /^$|^[\d-][\w-]*$|^[\w-]+[ ./:@][\w ./:@-]*$/;

/** Compares what stands at an example's top level with the language. */
export function checkTopLevel(example: Example): void {
  const { body, context, addresses, reportOnce } = example;
  const isQuery = context.standing === "example" && isQueryPath(context.file.path);
  for (const block of body.blocks) {
    if (isPartOfTarget(example, block)) continue;
    const keyword = keywordOf(block);
    if (keyword !== block.type) reportKeyword(example, block, keyword);
    else if (isQuery && !IN_QUERIES.includes(keyword)) {
      reportOnce(
        "example-syntax",
        block.start,
        `a query file takes no \`${keyword}\` block; move it to a \`.tf\` file`,
      );
    } else if (keyword === "list" && context.standing === "example" && !isQuery) {
      reportOnce("example-syntax", block.start, "a `list` block stands only in a `.tfquery.hcl` file; move it to one", {
        subject: keyword,
        doubt: isPartOfModule(example) ? undefined : "a page may show the file, whatever its name",
      });
    }
    const shape = keyword && TOP_LEVEL.get(keyword);
    if (!shape) continue;
    if (block.labels.length === labelsOf(shape).length) {
      checkName(example, block);
      if (shape.rest !== "schema" || usesLanguage(block.body)) checkShape(example, block, shape);
    } else {
      const message = `the block has the wrong labels; write \`${headerOf(keyword, shape)}\``;
      reportOnce("example-syntax", block.start, message, { subject: keyword });
    }
  }
  for (const declared of addresses.all) {
    const first = addresses.find(declared);
    // Within one `locals` block that is an argument set twice.
    if (first && first.block !== declared.block) reportTwice(example, first, declared);
  }
  const stray = body.attributes.at(0);
  if (!stray) return;
  const message = ["locals", "terraform"].includes(stray.name)
    ? formMessage(stray.name, "a block")
    : `\`${stray.name}\` stands outside any block; move it into one`;
  reportOnce("example-syntax", stray.start, message, { subject: stray.name, doubt: fragmentDoubt(example) });
}

function reportTwice(example: Example, first: Declared, second: Declared): void {
  const subject = textOf(second);
  example.reportOnce("example-syntax", second.start, `\`${subject}\` is declared twice; rename or remove one`, {
    subject,
    doubt: alternatives(example, first.block),
  });
}

function reportKeyword(example: Example, block: Block, suggestion: string | undefined): void {
  const { type, start } = block;
  const hasType = namesType(block, example.provider);
  const hint = suggestion
    ? `did you mean \`${suggestion}\`?`
    : hasType
    ? "open the block with `resource` or `data`"
    : "move it into the block that it belongs to";
  example.reportOnce("example-syntax", start, `Terraform has no top-level block \`${type}\`; ${hint}`, {
    subject: type,
    doubt: suggestion || hasType ? undefined : fragmentDoubt(example),
  });
}

function checkName({ reportOnce }: Example, { labels }: Block): void {
  const name = labels.at(-1);
  if (!name || !BAD_NAME.test(name.text) || name.text.includes("...")) return;
  const message = `"${name.text}" is no name for a block; start with a letter, and use only letters, ` +
    "digits, `_` and `-`";
  reportOnce("example-syntax", name.start, message, { subject: name.text });
}

function fragmentDoubt({ context }: Example): string | undefined {
  return context.standing === "example" ? undefined : DOUBT.fragment;
}

/** Whether a fence shows one of its page's own nested blocks beside whole ones. */
function isPartOfTarget({ context }: Example, { type, labels, body }: Block): boolean {
  if ((labels.length > 0 && type !== "dynamic") || (type === "import" && attributeOf(body, "to"))) return false;
  const name = labels[0]?.text ?? type;
  return context.standing !== "example" && context.targets.some((target) => blockNamesIn(target.body).has(name));
}

const blockNamesIn = memoizeFor((root: Body) => {
  const names = new Set<string>();
  const visit = ({ fields }: Body): void => {
    for (const { name, body } of fields.values()) {
      if (!body) continue;
      names.add(name);
      visit(body);
    }
  };
  visit(root);
  return names;
});
