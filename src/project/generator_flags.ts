import { memoizeFor } from "../support/memoize.ts";
import { readIfThere } from "../support/read_file.ts";
import type { FileLister } from "./list_files.ts";

/** Where a provider pins the generator, or runs it. */
const BUILD_FOLDERS = ["", "tools", "scripts", ".github/workflows"];
const BUILD_FILE =
  /(?:^|\/)(?:go\.mod|(?:main|tools|generate)\.go|(?:GNU)?[Mm]akefile|[Jj]ustfile|[^/]+\.(?:sh|ya?ml))$/;
const IGNORE_DEPRECATED = /\s--?ignore-deprecated\b(?!=["']?(?:false|0))/;
/** The way up to the provider, from where the generator is run. */
const TO_PROVIDER = /^(?:\.\.?\/|\$[^/]*\/)+/;

/** What a provider's build tells tfplugindocs. */
export interface GeneratorFlags {
  /** Whether any file of the build runs it. If none does, the rest are only its defaults. */
  isRun: boolean;
  ignoresDeprecated: boolean;
  /** Whether it is sent to another folder than `examples/`. */
  hasOtherExamples: boolean;
  /** The same for `templates/`. */
  hasOtherTemplates: boolean;
}

/** The files that may name the generator. `filesIn` lists those directly in a folder. */
export function buildFilesOf(filesIn: (folder: string) => readonly string[]): string[] {
  return BUILD_FOLDERS.flatMap((folder) => filesIn(folder)).filter((path) => BUILD_FILE.test(path));
}

/** The flags of the provider whose files these are. */
export const generatorFlagsOf: (lister: FileLister) => GeneratorFlags = memoizeFor((lister) =>
  generatorFlagsIn(buildFilesOf((folder) => lister.below(folder, 0)).map((path) => readIfThere(lister.absolute(path))))
);

/** Reads the flags from the texts of those files. */
export function generatorFlagsIn(texts: readonly string[]): GeneratorFlags {
  const build = texts.filter((text) => /tfplugindocs/i.test(text)).join("\n");
  const isElsewhere = (flag: string, usual: string): boolean => {
    const folder = new RegExp(String.raw`\s--?${flag}[= ]+["']?([^\s"']+)`).exec(build)?.[1];
    return folder !== undefined && folder.replace(TO_PROVIDER, "").replace(/\/$/, "") !== usual;
  };
  return {
    isRun: build !== "",
    ignoresDeprecated: IGNORE_DEPRECATED.test(build),
    hasOtherExamples: isElsewhere("examples-dir", "examples"),
    hasOtherTemplates: isElsewhere("website-source-dir", "templates"),
  };
}
