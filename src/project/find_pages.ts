import type { DocType } from "../config/doc_type.ts";
import { addressOf, FOLDERS, pageExtension } from "./project.ts";
import { once } from "../support/memoize.ts";
import { escapeRegExp } from "../support/wording.ts";
import type { FileLister } from "./list_files.ts";

/** A file that one of a type's path templates takes in. */
export interface PageFile {
  path: string;
  type: DocType;
  /** What stands for `{name}`; empty where the template has none. */
  stem: string;
  /** Of several files with one stem, the lowest wins. A wrong extension ranks after every template. */
  rank: number;
}

/** The pages of a provider's directory. */
export interface FoundPages {
  files: PageFile[];
  /** The same files, for each type. */
  byType: Map<DocType, PageFile[]>;
  /** Those files, and every other page under the two layouts. */
  paths(): string[];
}

/** Finds the files of each type. It needs no schema. */
export function findPages(types: readonly DocType[], lister: FileLister): FoundPages {
  const [docs, website] = [lister.below("docs"), lister.below("website/docs")];
  // Beside a `website/docs/` that holds the schema's pages, `docs/` is the contributors' manual.
  const isManual = docs.length > 0 && website.some(isInSchemaFolder) && !docs.some(isInSchemaFolder);
  const isPublished = ({ path }: PageFile): boolean => !/^docs\/(?:index\.|guides\/)/.test(path);
  const byType = new Map(types.map((type) => {
    const files = filesOf(type, lister);
    return [type, isManual ? files.filter(isPublished) : files];
  }));
  const files = ([] as PageFile[]).concat(...byType.values());
  const paths = once(
    () => [...new Set(docs.concat(website).filter(pageExtension).concat(files.map(({ path }) => path)))],
  );
  return { files, byType, paths };
}

function isInSchemaFolder(path: string): boolean {
  return pageExtension(path) !== "" && FOLDERS.get(addressOf(path)?.folder ?? "") !== undefined;
}

/** A template with `/` and without a leading `./`. */
export function normalTemplate(template: string): string {
  return template.replaceAll("\\", "/").replace(/^(?:\.\/)+/, "");
}

function filesOf(type: DocType, lister: FileLister): PageFile[] {
  const templates = type.website_paths.map(normalTemplate);
  // Templates that differ only in their extension are matched in one pass.
  const found = Array.from(new Set(templates.map(shapeOf)), (shape) => filesOfShape(shape, templates, type, lister))
    .filter((files) => files.length > 0);
  // A file that several shapes take in goes by the first.
  return found.length === 1
    ? found[0]
    : Array.from(Map.groupBy(found.flat(), ({ path }) => path).values(), ([first]) => first);
}

function filesOfShape(shape: string, templates: string[], type: DocType, lister: FileLister): PageFile[] {
  const [fixed] = shape.split("{name}", 1);
  const depth = shape.slice(fixed.length).split("/").length - 1;
  const folder = fixed.slice(0, Math.max(0, fixed.lastIndexOf("/")));
  const paths = lister.below(folder, depth);
  if (paths.length === 0) return [];
  // The usual shape takes in every page of its folder, and needs no pattern.
  const pattern = folder !== "" && shape === `${folder}/{name}`
    ? undefined
    : new RegExp(`^${shape.split("{name}").map(escapeRegExp).join("([^/]+)")}$`);
  const extensions = templates.map((template) => shapeOf(template) === shape ? pageExtension(template) : undefined);
  const hasExtension = extensions.find((extension) => extension !== undefined) !== "";
  const files: PageFile[] = [];
  paths.forEach((path) => {
    const extension = hasExtension ? pageExtension(path) : "";
    if (hasExtension && !extension) return;
    const end = path.length - extension.length;
    const match = pattern?.exec(path.slice(0, end));
    if (match === null) return;
    const rank = extensions.indexOf(extension);
    const stem = match ? match[1] ?? "" : path.slice(fixed.length, end);
    files.push({ path, type, stem, rank: rank < 0 ? templates.length : rank });
  });
  return files;
}

function shapeOf(template: string): string {
  return template.slice(0, template.length - pageExtension(template).length);
}
