import { basename, join } from "node:path";
import { exists, listIfThere, readIfThere } from "../support/read_file.ts";

/** A Go program. */
export interface MainPackage {
  folder: string;
  /** The file that has `func main`. */
  code: string;
}

/** `cmd/` itself, `cmd/NAME` and `cmd/GROUP/NAME`. */
const CMD_DEPTH = 2;
const LEFT_OUT_OF_BUILDS = /^\/\/(?:go:build| \+build) (?:ignore|tools|generate)\s*$/m;
const SERVES_TERRAFORM = /"github\.com\/hashicorp\/terraform[\w/.-]*\/(?:plugin|providerserver|tf[56]server)"/;

/** Whether there is anything for Go to build. */
export function hasGoSource(directory: string): boolean {
  return exists(join(directory, "go.mod")) || exists(join(directory, "main.go")) ||
    findMainPackages(directory).length > 0;
}

/** The main packages that may be the provider: the one at the top, or else the likeliest under `cmd/`. */
export function findMainPackages(directory: string): MainPackage[] {
  const top = mainPackagesIn(directory, 0);
  if (top.length > 0) return top;
  const servers = preferring(
    mainPackagesIn(join(directory, "cmd"), CMD_DEPTH),
    ({ code }) => SERVES_TERRAFORM.test(code),
  );
  return preferring(servers, ({ folder }) => basename(folder).startsWith("terraform-provider-"));
}

/** Whether Go takes a file of this name into a program. */
export function isGoFile(name: string): boolean {
  return /^[^._].*(?<!_test)\.go$/.test(name);
}

/** Whether a folder of this name may hold the provider's own packages. */
export function isSourceFolder(name: string): boolean {
  return !/^(?:[._]|(?:vendor|testdata|node_modules)$)/.test(name);
}

/** A Go file without its lines of comment, but for build constraints. */
export function goCodeOf(path: string): string {
  return readIfThere(path).replace(/^[ \t]*\/\/(?!go:build | \+build ).*$/gm, "");
}

/** The path that `go.mod` gives the module, or no text. */
export function modulePath(directory: string): string {
  return /^module\s+"?([^\s"]+)/m.exec(readIfThere(join(directory, "go.mod")))?.[1] ?? "";
}

function mainPackagesIn(folder: string, depth: number): MainPackage[] {
  const entries = listIfThere(folder);
  const files = entries.map(({ name }) => name).filter(isGoFile);
  for (const name of files.sort((a, b) => Number(b === "main.go") - Number(a === "main.go"))) {
    const code = goCodeOf(join(folder, name));
    if (/^package main\b/m.test(code) && /^func main\(/m.test(code) && !LEFT_OUT_OF_BUILDS.test(code)) {
      return [{ folder, code }];
    }
  }
  return entries.filter(({ name, isDirectory }) => depth > 0 && isDirectory && isSourceFolder(name))
    .flatMap(({ name }) => mainPackagesIn(join(folder, name), depth - 1));
}

function preferring<T>(items: T[], isPreferred: (item: T) => boolean): T[] {
  return items.some(isPreferred) ? items.filter(isPreferred) : items;
}
