import { dirname, join } from "node:path";

type Json = Record<string, unknown>;

/** A provider with one resource of `paths` block paths that share 50 lists, each of which lacks one field. */
export function wideProvider(paths: number): Record<string, string> {
  const names = Array.from({ length: 50 }, (_, index) => `part_${index}`);
  const optional = { type: "string", optional: true };
  const newBlock = (name: string): { attributes: Json; block_types: Json } => ({
    attributes: { [`${name}_mode`]: optional, [`${name}_size`]: optional, value: optional },
    block_types: {},
  });
  const root = { attributes: {}, block_types: {} as Json };
  const childrenOf = (index: number): number[] => [1, 2, 3].map((step) => (index * 3 + step) % names.length);
  const queue = [{ index: 0, block: root }];
  for (let next = 0; queue.length <= paths; next++) {
    for (const index of childrenOf(queue[next].index)) {
      const block = newBlock(names[index]);
      queue[next].block.block_types[names[index]] = { nesting_mode: "list", block };
      queue.push({ index, block });
    }
  }
  const entries = (fields: string[]): string =>
    fields.sort().map((field) => `* \`${field}\` - (Optional) Setting.\n`).join("");
  const blocksBelow = (index: number): string[] => childrenOf(index).map((child) => names[child]);
  const lists = names.map((name, index) =>
    `### \`${name}\` Block\n\n${entries([`${name}_mode`, "value", ...blocksBelow(index)])}\n`
  );
  const schema = {
    provider_schemas: { "registry.terraform.io/example/acme": { resource_schemas: { acme_wide: { block: root } } } },
  };
  return {
    "schema.json": JSON.stringify(schema),
    "docs/resources/wide.md":
      '# Resource: acme_wide\n\n## Example Usage\n\n```terraform\nresource "acme_wide" "a" {}\n```\n\n' +
      `## Argument Reference\n\n${entries(blocksBelow(0))}\n${lists.join("")}## Attribute Reference\n\nNone.\n`,
  };
}

/** A provider with one page whose list has `count` entries that are no field, and lacks a tenth as many fields. */
export function unknownEntriesProvider(count: number): Record<string, string> {
  const fields = namesOf("known", Math.ceil(count / 10));
  const entries = namesOf("stray", count).map((name) => `* \`${name}\` - (Optional) Setting.\n`).join("");
  return {
    "schema.json": schemaOf({ acme_long: ["name", ...fields] }),
    "docs/resources/long.md": pageOf("acme_long") + entries,
  };
}

/** A provider with `count` types of one schema that have no page, and one that has. */
export function alikeProvider(count: number): Record<string, string> {
  const fields = ["name", ...namesOf("field", 100)];
  const types = ["acme_queue", ...namesOf("acme_queue", count)];
  return {
    "schema.json": schemaOf(Object.fromEntries(types.map((type) => [type, fields]))),
    "docs/resources/queue.md": pageOf("acme_queue"),
  };
}

/** `count` different names that are no slip from those with another prefix. */
function namesOf(prefix: string, count: number): string[] {
  return Array.from({ length: count }, (_, index) => `${prefix}_${index.toString(36)}_${index % 7}`);
}

function pageOf(type: string): string {
  return `# Resource: ${type}\n\n## Argument Reference\n\n* \`name\` - (Optional) Name.\n`;
}

function schemaOf(types: Record<string, string[]>): string {
  const blockOf = (fields: string[]): Json => ({
    block: { attributes: Object.fromEntries(fields.map((name) => [name, { type: "string", optional: true }])) },
  });
  const resource_schemas = Object.fromEntries(Object.entries(types).map(([type, fields]) => [type, blockOf(fields)]));
  return JSON.stringify({ provider_schemas: { "registry.terraform.io/example/acme": { resource_schemas } } });
}

/** A provider's resources and data sources, with their pages, `times` over under new names. */
export function multipliedProvider(directory: string, schemaFile: string, times: number): Record<string, string> {
  const schema = JSON.parse(Deno.readTextFileSync(schemaFile));
  const [[source, provider]] = Object.entries<Record<string, Json>>(schema.provider_schemas);
  const prefix = source.slice(source.lastIndexOf("/") + 1);
  const folders = {
    resource_schemas: ["website/docs/r", "docs/resources"],
    data_source_schemas: ["website/docs/d", "docs/data-sources"],
  };
  const files: Record<string, string> = {};
  for (const [kind, candidates] of Object.entries(folders)) {
    const originals = Object.entries(provider[kind] ?? {});
    const pages = candidates.flatMap((folder) => pagesIn(directory, folder));
    provider[kind] = {};
    for (let copy = 0; copy < times; copy++) {
      const mark = `${prefix}_c${copy}_`;
      for (const [name, body] of originals) provider[kind][name.replace(`${prefix}_`, mark)] = body;
      for (const { folder, name, text } of pages) {
        // Links keep leading to pages, so that each copy has the findings of the original.
        files[`${folder}/c${copy}_${name}`] = text.replaceAll(`${prefix}_`, mark)
          .replace(/(?<=\]\(|\/(?:r|d|resources|data-sources)\/)(?=\w+(?:\.html|\.md|[)#]))/g, `c${copy}_`);
      }
    }
  }
  return { ...files, "schema.json": JSON.stringify(schema) };
}

/** Writes files, by their paths, under a directory. */
export function writeTree(directory: string, files: Record<string, string>): void {
  for (const [path, text] of Object.entries(files)) {
    Deno.mkdirSync(dirname(join(directory, path)), { recursive: true });
    Deno.writeTextFileSync(join(directory, path), text);
  }
}

function pagesIn(directory: string, folder: string): { folder: string; name: string; text: string }[] {
  try {
    const names = Array.from(Deno.readDirSync(join(directory, folder)), ({ name }) => name);
    return names.map((name) => ({ folder, name, text: Deno.readTextFileSync(join(directory, folder, name)) }));
  } catch (error) {
    if (error instanceof Deno.errors.NotFound) return [];
    throw error;
  }
}
