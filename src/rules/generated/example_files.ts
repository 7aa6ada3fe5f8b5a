import { type ExampleFolder, exampleFolderOf, IMPORT_FILES, isExampleIn } from "../../generated/example_folder.ts";
import { NO_ORIGIN } from "../../generated/origin.ts";
import type { SchemaKind } from "../../schema/schema.ts";
import { isOneTypo } from "../../support/nearest.ts";
import type { Project } from "../../project/project.ts";
import type { Context } from "./declaration.ts";

const NEARLY_ALL = 0.9;
/** Fewer types than this show no rule. */
const MIN_OTHERS = 4;
/** A template that finds its example by the type's name. */
const ASKS_FOR_EXAMPLE = /\.ExampleFile|examples\/[\w-]+\/%s/;

/** Something in `examples/` that the generator passes over. */
interface Misnamed {
  /** The file to lead to. */
  file: string;
  written: string;
  suggestion: string;
  doubt?: string;
}

/** Finds what keeps a type's example off its page. */
export function checkExampleFiles(context: Context): void {
  const { page, type: { kind }, targets, provenance: { template }, project, report, wants } = context;
  if (!kind || targets.length === 0 || !project.hasTypeExamples()) return;
  if (template && !ASKS_FOR_EXAMPLE.test(template.text)) return;
  const folder = exampleFolderOf(kind, targets[0].name);
  const at = page.title?.start ?? 0;
  const misnamed = [...misnamedFolders(folder, kind, project), ...misnamedFiles(folder, kind, project)]
    .filter(({ written }) => !template?.text.includes(written));
  for (const { file, written, suggestion, doubt } of misnamed) {
    const message = `tfplugindocs leaves ${written} out of this page; rename it to \`${suggestion}\`, and regenerate`;
    report("misnamed-example", at, message, { subject: written, doubt, origin: { kind: "file", path: file, line: 1 } });
  }
  if (!wants("no-example-file") || misnamed.length > 0 || kind === "provider" || hasExample(context, folder)) return;
  const others = project.provider.names(kind).size - 1;
  const withOne = project.exampleFoldersIn(folder.parent).ofTargets - Number(project.filesIn(folder.path).length > 0);
  if (others < MIN_OTHERS || withOne < others * NEARLY_ALL) return;
  const path = `${folder.path}/${folder.stem}${folder.extension}`;
  const message = `the page has no example, and ${withOne} of the ${others} others of its kind have one; write ${path}`;
  report("no-example-file", at, message, { origin: NO_ORIGIN });
}

function hasExample({ page, project }: Context, folder: ExampleFolder): boolean {
  return page.fences.some(({ language }) => ["terraform", "hcl", "tf"].includes(language)) ||
    project.filesIn(folder.path).some((file) => isExampleIn(folder, file));
}

/** A folder that is named for no type of its kind, and nearly for this one. */
function misnamedFolders(folder: ExampleFolder, kind: SchemaKind, project: Project): Misnamed[] {
  if (kind === "provider") return [];
  const [{ provider }, { parent }] = [project, folder];
  const [names, suggestion] = [provider.names(kind), nameOf(folder.path)];
  const isFor = (written: string, name: string): boolean =>
    isTypoOf(written, name) || `${provider.prefix}_${written}` === name;
  const strays = project.exampleFoldersIn(parent).strays.filter((written) => isFor(written, suggestion));
  const hasFolder = (name: string): boolean => project.filesIn(`${parent}/${name}`).length > 0;
  return strays.flatMap((stray) => {
    const path = `${parent}/${stray}`;
    const files = project.filesIn(path);
    const other = names.values().find((name) => name !== suggestion && isFor(stray, name) && !hasFolder(name));
    // Beside the type's own folder, one with other files is for tests or for another kind.
    const hasLike = files.some((file) => isExampleIn({ ...folder, path }, file));
    if (hasFolder(suggestion) && (other || !hasLike)) return [];
    const doubt = hasFolder(suggestion)
      ? "the type has a folder too, so this may be of one that is gone"
      : other && `it may be meant for \`${other}\``;
    return [{ file: files.find((file) => file.endsWith(".tf")) ?? files[0], written: `${path}/`, suggestion, doubt }];
  });
}

/** A file in the right folder, nearly under a name that the generator looks for and does not find. */
function misnamedFiles(folder: ExampleFolder, kind: SchemaKind, project: Project): Misnamed[] {
  const files = project.filesIn(folder.path);
  const main = folder.stem + folder.extension;
  const known = kind === "resource" ? [main, IMPORT_FILES.Import] : [main];
  return known.filter((name) => !files.includes(`${folder.path}/${name}`)).flatMap((suggestion) => {
    const isForOtherKind = (name: string): boolean =>
      suggestion === main && /^(?:resource|data-source)\.tf$/.test(name);
    const file = files.find((path) => isTypoOf(nameOf(path), suggestion) || isForOtherKind(nameOf(path)));
    return file ? [{ file, written: file, suggestion }] : [];
  });
}

/** Dashes for underscores are one mistake, however many. */
function isTypoOf(written: string, name: string): boolean {
  return isOneTypo(written, name) || written.replaceAll("-", "_") === name;
}

function nameOf(path: string): string {
  return path.slice(path.lastIndexOf("/") + 1);
}
