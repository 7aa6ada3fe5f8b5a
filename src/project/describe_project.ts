import { memoize, once } from "../support/memoize.ts";
import { readIfThere } from "../support/read_file.ts";
import { folderOf, readExamples } from "./example_files.ts";
import { moduleTest } from "./example_folders.ts";
import { describeGeneratorInputs } from "./generator_inputs.ts";
import { stemOf } from "./match_pages.ts";
import { addressOf, FOLDERS, type Project } from "./project.ts";
import { showsTfplugindocs } from "./uses_tfplugindocs.ts";
import type { Discovery, Job } from "./discovery.ts";

/** What rules may know of the whole provider. Paths and slugs are worked out when a rule first asks. */
export function describeProject({ found, lister, provider }: Discovery, examples: Job[]): Project {
  const exampleTexts = new Set(
    examples.flatMap(({ loaded }) => loaded && "page" in loaded ? [loaded.page.text.trim()] : []),
  );
  const slugs = once(() => {
    const byFolder = new Map(Array.from(FOLDERS.keys(), (folder) => [folder, new Set<string>()]));
    found.paths().forEach((path) => {
      const address = addressOf(path);
      if (address) byFolder.get(address.folder)?.add(address.slug).add(stemOf(address.slug, provider));
    });
    return byFolder;
  });
  const slugsIn = (folder: string): ReadonlySet<string> => slugs().get(folder) ?? new Set();
  const examplesIn = memoize((folder) => readExamples(folder, lister));
  return {
    ...describeGeneratorInputs(lister, provider),
    provider,
    paths: found.paths,
    textOf: memoize((path) => readIfThere(lister.absolute(path))),
    typedPaths: () => new Set(found.files.map(({ path }) => path)),
    slugsIn,
    usesTfplugindocs: once(() => showsTfplugindocs(lister, found.paths())),
    hasExampleFiles: exampleTexts.size > 0,
    isExampleFile: (code) => exampleTexts.has(code.trim()),
    examplesBeside: (path) => examplesIn(folderOf(path)),
    isModule: memoize(moduleTest(lister, examplesIn)),
  };
}
