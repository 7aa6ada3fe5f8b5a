import type { SchemaKind } from "../schema/schema.ts";
import { folderOfKind } from "../project/project.ts";

/** The files beside an example that show how to import, by the name that a template has for each. */
export const IMPORT_FILES = {
  Import: "import.sh",
  ImportIDConfig: "import-by-string-id.tf",
  ImportIdentityConfig: "import-by-identity.tf",
};

/** Where tfplugindocs looks for a target's examples. */
export interface ExampleFolder {
  /** The folder of all targets of the kind. */
  parent: string;
  path: string;
  /** What the name of each example starts with, and ends in. */
  stem: string;
  extension: string;
}

export function exampleFolderOf(kind: SchemaKind, name: string): ExampleFolder {
  const folder = folderOfKind(kind);
  const extension = kind === "list_resource" ? ".tfquery.hcl" : ".tf";
  return folder === undefined
    ? { parent: "examples", path: "examples/provider", stem: "provider", extension }
    : { parent: `examples/${folder}`, path: `examples/${folder}/${name}`, stem: folder.slice(0, -1), extension };
}

/** Whether a path is one of the examples that a folder gives its page. */
export function isExampleIn({ path, stem, extension }: ExampleFolder, file: string): boolean {
  return file.startsWith(`${path}/${stem}`) && file.endsWith(extension);
}
