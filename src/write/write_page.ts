import { MARK } from "../page/mark.ts";
import type { ResolvedPage } from "../resolve/resolved_page.ts";
import { type Body, describeType } from "../schema/schema.ts";
import { titleCase } from "../support/wording.ts";
import { adviceOf, asLine, asText } from "./as_text.ts";
import { compareSections, forOwnKind, headingFor } from "./place_section.ts";
import {
  fenceLanguageOf,
  type FrontmatterKey,
  frontmatterOf,
  type ImportFence,
  importFencesOf,
  isUsual,
  openingOf,
  ownSectionsOf,
  targetSpellings,
  titleOf,
} from "./style/page_form.ts";
import { nearest } from "./style/sample_pages.ts";
import { fill } from "./style/template.ts";
import type { WriteContext } from "./write_context.ts";
import { aligned, braced, writeExample } from "./write_example.ts";

/** What a new page's head says beyond its form. */
export interface Head {
  /** The schema's words on the target, if they are to be used. */
  description: string | undefined;
  /** The value that the target's nearest kin have for a key of the frontmatter. */
  valueOf(key: string): string | undefined;
  /** The keys that the config asks for, and those that the page may not have. */
  required: readonly string[];
  refused: readonly string[];
}

const BUILTIN_KEYS: FrontmatterKey[] = [
  { key: "page_title", value: "«name»", opening: '"' },
  { key: "description", value: undefined, opening: "|-\n  " },
];
const BUILTIN_IMPORT: ImportFence[] = [{ language: "terraform", prompt: undefined }, {
  language: "console",
  prompt: "% ",
}];

/** A new page, but for its reference sections and its timeouts. */
export function writeFrame(context: WriteContext, head: Head): string {
  const { body } = context.roots[0];
  const kin = context.models.slice(1).find((samples) => samples[0]?.type === context.type) ?? [];
  const opening = `${openingOf(kin)} ${MARK}`.trim();
  const top = [
    writeFrontmatter(context, head, head.description ? asLine(head.description) : opening),
    titleFor(context),
    head.description ? asText(head.description, body.isMarkdown) : opening,
    body.deprecated ? `~> **Deprecated:** ${adviceOf(body, "") || MARK}` : "",
  ];
  const sections = [...sectionsOf(context, body, kin)].sort(([a], [b]) => compareSections(context, a, b));
  return `${[...top, ...sections.flatMap(([, parts]) => parts)].filter(Boolean).join("\n\n")}\n`;
}

function sectionsOf(context: WriteContext, body: Body, kin: readonly ResolvedPage[]): Map<string, string[]> {
  const { type, name, project: { provider } } = context;
  const language = nearest(context.models, fenceLanguageOf) ?? "terraform";
  const example = writeExample(type.kind ?? "resource", name, body, provider.name);
  const sections = new Map([["example", [headingFor(context, "example"), fenced(language, example)]]]);
  if (type.kind === "function") {
    sections.set("signature", [headingFor(context, "signature"), fenced("text", signatureOf(name, body))]);
  }
  const identity = type.kind === "resource" ? provider.identity(name) : undefined;
  const isRequired = type.sections.get("import") === "required";
  const isImported = body.facts?.importable ?? (identity !== undefined || isUsual(kin, "import") || isRequired);
  if (type.kind === "resource" && isImported && (identity || type.sections.get("import") !== "forbidden")) {
    sections.set("import", importSectionOf(context));
  } else if (type.kind === "resource" && isRequired) {
    sections.set("import", [headingFor(context, "import"), "Import is not supported."]);
  }
  const required = [...type.sections].filter(([key, presence]) => presence === "required" && !isStandard(key));
  const own = context.asks("outline") ? required : ownSectionsOf(kin).map((title) => [title]);
  for (const [key] of own) sections.set(key, [`## ${context.asks("outline") ? titleCase(key) : key}`, MARK]);
  return sections;
}

function isStandard(section: string): boolean {
  return ["title", "example", "signature", "arguments", "attributes", "timeouts", "import"].includes(section);
}

function titleFor(context: WriteContext): string {
  const { type, name, project: { provider } } = context;
  if (type.title_format) return `# ${type.title_format.replaceAll("{name}", name)}`;
  const builtin = `# ${type.title_prefix && `${type.title_prefix}: `}${name}`;
  const usual = nearest(context.models.slice(1), (samples) => {
    const title = titleOf(samples, provider);
    return title && fill(forOwnKind(context, samples, title), targetSpellings(name, provider));
  });
  return usual === undefined || (context.asks("title") && !usual.startsWith(`# ${type.title_prefix}: `))
    ? builtin
    : usual;
}

function writeFrontmatter(context: WriteContext, { valueOf, required, refused }: Head, description: string): string {
  const { name, project: { provider } } = context;
  const usual = nearest(context.models.slice(1), (samples) =>
    frontmatterOf(samples, provider)?.map((key) => ({
      ...key,
      value: key.value?.includes("«") ? forOwnKind(context, samples, key.value) : key.value,
    }))) ?? BUILTIN_KEYS;
  const more = required.filter((key) => usual.every((other) => other.key !== key))
    .map((key) => BUILTIN_KEYS.find((other) => other.key === key) ?? { key, value: undefined, opening: '"' });
  const lines = [...usual, ...more].filter(({ key }) => !refused.includes(key)).map(({ key, value, opening }) => {
    const isOwn = key === "description" && (value !== "" || required.includes(key));
    const text = isOwn ? description : fill(value ?? valueOf(key) ?? MARK, targetSpellings(name, provider));
    return `${key}: ${yamlOf(asLine(text), opening)}`;
  });
  return lines.length > 0 ? ["---", ...lines, "---"].join("\n") : "";
}

/** One line of text as a YAML value that reads back as that text. */
function yamlOf(text: string, opening: string): string {
  // Two braces would open a directive, were the page made a template.
  if (text.includes("{{")) return JSON.stringify(text).replace(/(?<=\{)\{/g, "\\u007b");
  if (/^[|>]/.test(opening)) return opening + text;
  const isPlain = opening === "" && /^[a-z][\w ()/.-]*[ _-][\w ()/.-]*$/i.test(text);
  return isPlain ? text : JSON.stringify(text);
}

/** The paragraphs of an Import section, from its heading on. */
export function importSectionOf(context: WriteContext): string[] {
  return [headingFor(context, "import"), ...importOf(context, context.project.provider.identity(context.name))];
}

/** Only the Go code tells whether a resource can be imported by an ID, and only its maintainer by which. */
function importOf(context: WriteContext, identity: Body | undefined): string[] {
  const address = `${context.name}.example`;
  const usual = nearest(context.models, importFencesOf) ?? BUILTIN_IMPORT;
  const block = (value: string[]): string => braced("import", value).join("\n");
  const byId = (context.asks("outline") && usual[0].prompt !== undefined ? BUILTIN_IMPORT : usual).map((
    { language, prompt },
  ) =>
    fenced(
      language,
      prompt === undefined
        ? block([`to = ${address}`, `id = "${MARK}"`])
        : `${prompt}terraform import ${address} "${MARK}"`,
    )
  );
  const advice = context.roots[0].body.facts?.importable && !identity
    ? `${MARK}: say what the ID is.`
    : `${MARK}: say what the ID is, or remove ${identity ? "the import by ID" : "this section"} if there is none.`;
  if (!identity?.fields.size) return [advice, ...byId];
  const fields = [...identity.fields.values()];
  const values = aligned(fields.filter(({ required }) => required).map(({ name }) => [name, `"${MARK}"`]));
  const entries = fields.map(({ name, required, description }) =>
    `* \`${name}\` - (${required ? "Required" : "Optional"}) ${asText(description) || MARK}`
  );
  const byIdentity = fenced("terraform", block([`to = ${address}`, ...braced("identity =", values)]));
  return [
    "Import it by its identity. For example:",
    byIdentity,
    "### Identity Schema",
    entries.join("\n"),
    advice,
    ...byId,
  ];
}

function signatureOf(name: string, { fields, returns }: Body): string {
  const parameters = Array.from(
    fields.values(),
    (field) => `${field.name} ${describeType(field.type)}${field.required ? "" : "..."}`,
  );
  return `${name}(${parameters.join(", ")}) ${returns ? describeType(returns) : MARK}`;
}

function fenced(language: string, code: string): string {
  return `\`\`\`${language}\n${code}\n\`\`\``;
}
