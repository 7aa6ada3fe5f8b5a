import { type Block, HclError } from "../hcl/syntax.ts";
import { SCHEMA_KEYS, type SchemaKind } from "../schema/schema.ts";
import { choice, flag, list, text, type ValuesOf } from "./options.ts";
import { blocksByLabel, expectBlocks, readValues } from "./read_values.ts";

export type Presence = "required" | "optional" | "forbidden";

const PRESENCES: Presence[] = ["required", "optional", "forbidden"];
const KINDS = [...Object.keys(SCHEMA_KEYS) as SchemaKind[], "none" as const];
const OLDER_FORM_SECTIONS = ["signature", "attributes", "timeouts", "import"] as const;

/** The keys of a `type` block. */
const TYPE_OPTIONS = {
  schema_kind: choice(KINDS, "", "The part of the schema that holds this type's targets. Required."),
  website_paths: list([], "Where its pages stand; the first match wins. `{name}` has no provider prefix. Required."),
  title_prefix: text("The title is `# PREFIX: ...`."),
  title_format: text("The exact title; `{name}` is the full target."),
  arguments_heading: text("The H2 of the arguments, where it is not `Argument Reference`."),
  attributes_heading: text("The H2 of the attributes, where it is not `Attribute Reference`."),
  arguments_bylines: list([], "The paragraphs that may open the arguments. With none, any may."),
  attributes_bylines: list([], "The paragraphs that may open the attributes. With none, any may."),
  allow_missing_arguments_byline: flag(false, "The arguments may open with no paragraph."),
  require_signature: choice(PRESENCES, "", "The older form of a `signature` section block."),
  require_attributes: choice(PRESENCES, "", "The older form of an `attributes` section block."),
  require_timeouts: choice(PRESENCES, "", "The older form of a `timeouts` section block."),
  require_import: choice(PRESENCES, "", "The older form of an `import` section block."),
  frontmatter_require: list([], "Frontmatter fields that its pages must have."),
  frontmatter_forbid: list([], "Frontmatter fields that its pages must not have."),
  region_aware: flag(false, "Whether `region_argument` applies."),
};

const SECTION_OPTIONS = { required: flag(false, "It must stand."), forbidden: flag(false, "It must not.") };

/** A kind of page: where it stands, what it documents and what it must hold. */
export interface DocType extends ValuesOf<typeof TYPE_OPTIONS> {
  name: string;
  /** Undefined for pages that document nothing in the schema. */
  kind: SchemaKind | undefined;
  /** In order. */
  sections: ReadonlyMap<string, Presence>;
  /** Whether `sections` is the whole outline of a page, which it is not in the older form. */
  hasOutline: boolean;
  /** False where the config has a block of its own for it. */
  isBuiltin: boolean;
}

/** Reads a `type` block. Throws `HclError`. */
export function readDocType({ labels, body, start }: Block, isBuiltin: boolean): DocType {
  const name = labels[0].text;
  const where = `in \`type "${name}"\``;
  expectBlocks(body, { section: 1 }, where);
  const values = readValues(body.attributes, TYPE_OPTIONS, where);
  if (values.schema_kind === "") throw new HclError(`\`schema_kind\` is missing ${where}`, start);
  if (values.website_paths.length === 0) throw new HclError(`\`website_paths\` is missing or empty ${where}`, start);
  const both = values.frontmatter_require.find((field) => values.frontmatter_forbid.includes(field));
  if (both) throw new HclError(`the frontmatter field \`${both}\` is both required and forbidden ${where}`, start);

  const sections = new Map([...blocksByLabel(body, "section")].map(([label, block]) => [label, readPresence(block)]));
  const hasOutline = sections.size > 0;
  for (const section of OLDER_FORM_SECTIONS) {
    const presence = values[`require_${section}`];
    if (presence && !sections.has(section)) sections.set(section, presence);
  }
  return {
    ...values,
    name,
    kind: values.schema_kind === "none" ? undefined : values.schema_kind,
    sections,
    hasOutline,
    isBuiltin,
  };
}

function readPresence({ labels: [{ text: name }], body, start }: Block): Presence {
  const where = `in \`section "${name}"\``;
  if (!/^[a-z][a-z\d_]*$/.test(name)) throw new HclError(`write the section name \`${name}\` in snake_case`, start);
  expectBlocks(body, {}, where);
  const { required, forbidden } = readValues(body.attributes, SECTION_OPTIONS, where);
  if (required && forbidden) throw new HclError(`the section \`${name}\` is both required and forbidden`, start);
  return required ? "required" : forbidden ? "forbidden" : "optional";
}
