import { exampleFolderOf, IMPORT_FILES } from "../../generated/example_folder.ts";
import { NO_ORIGIN } from "../../generated/origin.ts";
import { deniesImport } from "../../page/phrases/absence.ts";
import { indexOfImport, showsImport } from "../../page/phrases/facts/import.ts";
import type { Context } from "./declaration.ts";

/** Finds a page of an importable resource that shows no import. */
export function checkMissingImport(context: Context): void {
  const { page, type, targets, names, report, reports } = context;
  const name = targets.find(({ body }) => body.facts?.importable)?.name;
  const presence = type.sections.get("import");
  if (!name || presence === "forbidden" || names.some((own) => indexOfImport(page.text, own) >= 0)) return;
  const section = page.sections.find(({ kind }) => kind === "import");
  if (section?.fences.length === 0 && section.paragraphs.some(({ text }) => deniesImport(text))) {
    return report(
      "missing-import",
      section.start,
      `\`${name}\` has an importer, but the page denies it; show an import`,
      {
        doubt: "the importer may only return an error",
      },
    );
  }
  if (showsImport(page, name) || (presence === "required" && reports("section_presence", "missing-section"))) return;
  const remedy = remedyFor(name, context);
  if (!remedy) return;
  report(
    "missing-import",
    page.title?.start ?? 0,
    `\`${name}\` can be imported, and the page shows no import; ${remedy}`,
    {
      origin: NO_ORIGIN,
      isDraftable: context.provenance.listsBy === "hand" && name === context.name,
      doubt:
        page.sections.some(({ paragraphs }) =>
            paragraphs.some(({ text }) => /\bimport(?:ed|ing)?\b/i.test(text) && deniesImport(text))
          )
          ? "the page may say that import does not work"
          : undefined,
    },
  );
}

/** Undefined where the page has only to be generated again, which `stale-page` tells. */
function remedyFor(name: string, { provenance: { listsBy, template }, project, reports }: Context): string | undefined {
  if (listsBy === "hand") return "add an Import section";
  const folder = exampleFolderOf("resource", name).path;
  const file = `${folder}/${IMPORT_FILES.Import}`;
  const hasFile = project.filesIn(folder).includes(file);
  if (template && !/\.(?:Has)?Import|\/import\b/.test(template.text)) {
    return `${hasFile ? "" : `write ${file}, `}add an Import section to ${template.path}, and regenerate`;
  }
  if (!hasFile) return `write ${file}, and regenerate`;
  return reports("generated", "stale-page") ? undefined : "regenerate the page";
}
