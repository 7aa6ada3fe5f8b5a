import type { Provider } from "../schema/schema.ts";
import { memoize, once } from "../support/memoize.ts";
import { exists, readIfThere } from "../support/read_file.ts";
import { folderOf } from "./example_files.ts";
import { generatorFlagsOf } from "./generator_flags.ts";
import { GoStrings } from "./go_strings.ts";
import type { FileLister } from "./list_files.ts";
import { FOLDERS, type GeneratorInputs } from "./project.ts";
import { findSourceFiles } from "./source_files.ts";
import { loadTemplate } from "./templates.ts";

const GO_MODULES = ["go.mod", "tools/go.mod"];
const GENERATOR_RELEASE = /github\.com\/hashicorp\/terraform-plugin-docs v0\.(\d+)\./;

/** What generated pages are made from. Nothing is read before a rule asks. */
export function describeGeneratorInputs(lister: FileLister, provider: Provider): GeneratorInputs {
  const sources = once(() => findSourceFiles(lister));
  const strings = once(() => new GoStrings(sources().filter((path) => path.endsWith(".go")), lister));
  const modules = once(() => GO_MODULES.map((path) => readIfThere(lister.absolute(path))).join(""));
  const release = once(() => ({ minor: GENERATOR_RELEASE.exec(modules())?.[1] }));
  const foldersIn = memoize((folder) =>
    [...new Set(lister.below(folder, 1).map(folderOf))].filter((own) => own !== folder)
  );
  const hasTypeExamples = once(() =>
    (FOLDERS.keys().some((folder) => foldersIn(`examples/${folder}`).length > 0) ||
      lister.below("examples/provider", 0).length > 0) && !generatorFlagsOf(lister).hasOtherExamples
  );
  return {
    templateOf: (path) => loadTemplate(path, lister),
    filesIn: (folder) => lister.below(folder, 0),
    exampleFoldersIn: memoize((parent) => {
      const kind = FOLDERS.get(parent.slice(parent.lastIndexOf("/") + 1));
      const names = foldersIn(parent).map((path) => path.slice(parent.length + 1));
      const strays = names.filter((name) => !kind || !provider.names(kind).has(name));
      return { ofTargets: names.length - strays.length, strays };
    }),
    hasTypeExamples,
    hasAllTemplates: once(() =>
      !generatorFlagsOf(lister).hasOtherTemplates && (exists(lister.absolute("templates")) ||
        ((modules() !== "" || hasTypeExamples()) && !sources().some((path) => path.endsWith(".tmpl"))))
    ),
    generatorRelease: () => release().minor === undefined ? undefined : Number(release().minor),
    placeOfText: (description, offset) => strings().placeOf(description, offset),
  };
}
