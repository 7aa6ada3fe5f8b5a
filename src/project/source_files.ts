import { listIfThere } from "../support/read_file.ts";
import type { FileLister } from "./list_files.ts";

const PASSED_OVER = new Set(["vendor", "node_modules", "testdata"]);
const PASSED_OVER_AT_TOP = new Set(["examples", "templates"]);

/** The provider's own Go code without its tests, and any template of a page outside `templates/`. No link is followed. */
export function findSourceFiles(lister: FileLister, folder = ""): string[] {
  return listIfThere(lister.absolute(folder)).flatMap(({ name, isDirectory, isFile }) => {
    const path = folder ? `${folder}/${name}` : name;
    if (isFile) return /(?<!_test)\.go$|\.md\.tmpl$/.test(name) ? [path] : [];
    const isPassedOver = name[0] === "." || PASSED_OVER.has(name) || PASSED_OVER_AT_TOP.has(path);
    return isDirectory && !isPassedOver ? findSourceFiles(lister, path) : [];
  });
}
