import { deniesImport } from "../../page/phrases/absence.ts";
import { indexOfImport } from "../../page/phrases/facts/import.ts";
import type { Context } from "./declaration.ts";

/** Finds an import of a type that has no importer. */
export function checkImport({ page, targets, report }: Context): void {
  for (const { name, body } of targets) {
    const at = body.facts?.importable === false ? indexOfImport(page.text, name) : -1;
    if (at < 0) continue;
    const section = page.sections.findLast(({ start }) => start <= at);
    const isDenied = section?.paragraphs.some(({ text }) => deniesImport(text));
    report(
      "import-unsupported",
      at,
      `\`${name}\` has no importer, so this import fails; remove it, or add an importer`,
      {
        target: name,
        doubt: isDenied ? "the section may itself say that the import does not work" : undefined,
      },
    );
  }
}
