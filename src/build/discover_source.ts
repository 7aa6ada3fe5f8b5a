import { basename, join, resolve } from "node:path";
import { exists, readText } from "../support/read_file.ts";

/** The provider's address as its `main.go` gives it; else its bare name, from its module or directory. */
export function discoverSource(directory: string): string | undefined {
  const read = (name: string): string =>
    exists(join(directory, name)) ? readText(join(directory, name), "the file") : "";
  const code = read("main.go").replace(/^\s*\/\/.*$/gm, "");
  const served =
    /(?:(?:Address|Addr|Serve\()\s*[:=]?\s*"([\w.-]+\/[\w-]+\/[\w-]+)"|"(registry\.[\w.-]+\/[\w-]+\/[\w-]+)")/
      .exec(code);
  const module = /^module\s+\S*terraform-provider-([\w-]+)/m.exec(read("go.mod"));
  return served?.[1] ?? served?.[2] ?? nameFromPlugin(resolve(directory)) ?? module?.[1];
}

/** The NAME in a path that ends in `terraform-provider-NAME`, with or without a version or an extension. */
export function nameFromPlugin(path: string): string | undefined {
  return /^terraform-provider-([a-z\d-]*[a-z\d])/i.exec(basename(path))?.[1];
}
