import type { DocType } from "../config/doc_type.ts";
import type { Provider } from "../schema/schema.ts";
import { UserError } from "../support/errors.ts";
import { didYouMean } from "../support/nearest.ts";
import type { FileArguments } from "./file_arguments.ts";

/** What confines a run. The parts combine. */
export interface Restriction {
  target?: string;
  type?: string;
  prefix?: string;
  files?: readonly string[];
}

/** Tells which targets and files a run is about. */
export class Selection {
  readonly isRestricted: boolean;
  readonly restriction: Restriction;
  /** The FILE arguments, relative to the provider's directory; undefined where there are none. */
  readonly paths: ReadonlySet<string> | undefined;
  readonly #folders: readonly string[];

  constructor(restriction: Restriction, types: readonly DocType[], files?: FileArguments) {
    const { target, type, prefix } = this.restriction = restriction;
    const typeNames = types.map(({ name }) => name);
    if (type && !typeNames.includes(type)) {
      throw new UserError(
        `unknown type \`${type}\`${didYouMean(type, typeNames) || `; use one of ${typeNames.join(", ")}`}`,
      );
    }
    this.isRestricted = Boolean(target || type || prefix || files);
    this.paths = files?.paths;
    this.#folders = files?.folders ?? [];
  }

  /** Whether the flags take in a target. */
  hasName(type: string, name: string): boolean {
    const { target, type: wanted, prefix } = this.restriction;
    if (wanted && wanted !== type) return false;
    if (target && target !== name && !(target.includes("/") && target === `${type}/${name}`)) return false;
    return !prefix || (prefix.includes("/") ? `${type}/${name}` : name).startsWith(prefix);
  }

  /** Whether the FILE arguments take in a path. */
  hasPath(path: string): boolean {
    return !this.paths || this.paths.has(path) || this.#folders.some((folder) => path.startsWith(folder));
  }
}

/** Refuses a `--target` that is no name of these, or is one in several types with no `--type` to choose. */
export function assertOneTarget(
  { target, type: wanted }: Restriction,
  candidates: { type: string; names: string[] }[],
  provider: Provider,
): void {
  if (!target) return;
  const owners = candidates.filter(({ type, names }) => names.includes(target.replace(`${type}/`, ""))).map((
    { type },
  ) => type);
  if (wanted ? owners.includes(wanted) : owners.length === 1) return;
  if (owners.length > 0) {
    const problem = wanted ? `is no ${wanted}` : "is a target of several types";
    throw new UserError(`\`${target}\` ${problem}; pass --type ${owners.join(" or --type ")}`);
  }
  const names = candidates.flatMap(({ type, names }) => wanted && wanted !== type ? [] : names);
  const hint = didYouMean(target, names) || didYouMean(`${provider.prefix}_${target}`, names) ||
    "; `swissshepherd schema` lists them";
  throw new UserError(`${provider.source} has no target \`${target}\`${hint}`);
}
