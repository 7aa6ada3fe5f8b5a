import { list } from "../config/options.ts";
import { TYPE_WORDS } from "../generated/type_words.ts";
import { typeNamesIn } from "../project/project.ts";
import { defineRule, type PageContext } from "./rule.ts";
import { checkKind } from "./wrong_kind.ts";

const BUILTIN_PREFIXES = ["Resource", "Data Source", "Ephemeral", "List Resource", "Action", "State Store", "Function"];

export const titleSection = defineRule({
  name: "title_section",
  about: "A page opens with a title that names its target.",
  reach: "reference",
  options: { allow_prefixes: list([], "What a title may start with. Unset: any built-in prefix, and the type's own.") },
  codes: {
    "missing-title": {
      class: "style",
      level: "error",
      why: "The page has no H1, so nothing says what it documents.",
      wrong: "Manages a queue.",
      right: "# Resource: acme_queue\n\nManages a queue.",
    },
    "title-format": {
      class: "style",
      level: "error",
      why: "The title is not `PREFIX: ...` with an allowed prefix, or not the type's `title_format`.",
      wrong: "# acme_queue",
      right: "# Resource: acme_queue",
    },
    "title-name": {
      class: "accuracy",
      level: "warning",
      why:
        "The title or `page_title` names another type, or one that does not exist, which usually comes of copying a page.",
      schema: "resource acme_queue, on the page docs/resources/queue.md",
      wrong: "# Resource: acme_topic",
      right: "# Resource: acme_queue",
    },
    "wrong-kind": {
      class: "accuracy",
      level: "warning",
      why: "The title, the opening sentence or the frontmatter calls a resource a data source, or the reverse, which " +
        "usually comes of copying the page of the same name. The newer kinds are held to their names too.",
      schema: "resource acme_queue",
      wrong: "# Resource: acme_queue\n\nUse this data source to look up a queue.",
      right: "# Resource: acme_queue\n\nManages a queue.",
    },
    "code-in-title": {
      class: "style",
      level: "error",
      why: "A fence stands before the first H2, outside the examples.",
      wrong: '# Resource: acme_queue\n\n```terraform\nresource "acme_queue" "a" {}\n```',
      right: '# Resource: acme_queue\n\n## Example Usage\n\n```terraform\nresource "acme_queue" "a" {}\n```',
    },
  },
  checkPage(context) {
    const { page, type, name, options, report } = context;
    if (type.kind === "provider" && !type.title_prefix && !type.title_format) return;
    if (context.wants("wrong-kind")) checkKind(context);
    const exact = exactTitle(context);
    const expected = exact ?? `${type.title_prefix || options.allow_prefixes[0] || BUILTIN_PREFIXES[0]}: ${name}`;
    const [fence] = page.sections[0].fences;
    if (fence) {
      report(
        "code-in-title",
        fence.start,
        'a code block stands before the first section; move it under "## Example Usage"',
      );
    }
    const { title } = page;
    if (!title) return report("missing-title", page.frontmatter.end, `the page has no title; write "# ${expected}"`);

    const unknownOne = unknownIn(title.text, context);
    if (unknownOne) {
      report(
        "title-name",
        title.start,
        `the title names \`${unknownOne}\`, but the page documents \`${name}\`; write that`,
      );
    } else checkPageTitle(context);
    const hasPrefix = (prefix: string): boolean =>
      title.text.startsWith(prefix) && title.text.startsWith(": ", prefix.length);
    const isWellFormed = exact
      ? [unknownOne ?? name, ...context.names].some((own) => title.text === exact.replaceAll(name, own))
      : options.allow_prefixes.length > 0
      ? options.allow_prefixes.some(hasPrefix)
      : hasPrefix(type.title_prefix) || BUILTIN_PREFIXES.some(hasPrefix);
    if (!isWellFormed) {
      report("title-format", title.start, `the title "${title.text}" is not in house style; write "# ${expected}"`);
    }
  },
});

function checkPageTitle(context: PageContext): void {
  const { page, name, type: { kind }, project: { provider }, report } = context;
  const field = page.frontmatter.fields.get("page_title");
  const other = typeof field?.value === "string" && kind !== "function" && unknownIn(field.value, context);
  if (!field || !other || !kind) return;
  // The start of the name, where that is no type, is the name of its service.
  if (name.startsWith(`${other}_`) && !provider.names(kind).has(other)) return;
  report(
    "title-name",
    field.start,
    `\`page_title\` names \`${other}\`, but the page documents \`${name}\`; write that`,
    {
      subject: "page_title",
    },
  );
}

function exactTitle({ page, type, name }: PageContext): string | undefined {
  if (page.style === "tfplugindocs" && type.kind === "function") return `function: ${name}`;
  const generated = page.style === "tfplugindocs" && type.kind && TYPE_WORDS[type.kind];
  return generated
    ? `${name} (${generated})`
    : type.title_format.replaceAll("{name}", name).replaceAll("`", "") || undefined;
}

/** The name in a title that is none of the page's own. */
function unknownIn(text: string, { type, names, targets, project }: PageContext): string | undefined {
  if (targets.length === 0 || type.kind === "provider") return undefined;
  const named = type.kind === "function"
    ? /^function: (?:\S+::)?(\w+)$/i.exec(text)?.slice(1) ?? []
    : typeNamesIn(text, project.provider);
  // A shared page may go by what its targets' names have in common.
  const isOwn = (word: string): boolean =>
    names.some((own) => own === word || (targets.length > 1 && own.startsWith(word)));
  return named.some(isOwn) ? undefined : named[0];
}
