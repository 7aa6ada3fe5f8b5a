import type { Config } from "../config/config.ts";
import type { DocType } from "../config/doc_type.ts";
import type { Provider } from "../schema/schema.ts";
import { memoizeFor } from "../support/memoize.ts";
import type { PageFile } from "./find_pages.ts";
import { layoutOf } from "./project.ts";
import type { Discovery, Match } from "./discovery.ts";

/** One type's files, matched to its targets by name alone. */
export interface TypeMatches {
  type: DocType;
  matches: Match[];
  /** The targets that no file is named for. */
  pageless: Set<string>;
  /** Pages whose target has a page in the other layout. */
  shadowed: Match[];
  /** Whether the schema file has no target of this type's kind at all. */
  isKindAbsent: boolean;
}

/** A target's name without the provider's prefix. */
export function stemOf(name: string, { prefix }: Provider): string {
  return name[prefix.length] === "_" && name.startsWith(prefix) ? name.slice(prefix.length + 1) : name;
}

/** For each target of a type whose page the config gives another name, that name. */
export function aliasesOf(config: Config, type: DocType): ReadonlyMap<string, string> {
  return aliasesByType(config)(type);
}

const aliasesByType = memoizeFor((config: Config) => memoizeFor((type: DocType) => readAliases(config, type)));

function readAliases({ file_aliases }: Config, type: DocType): ReadonlyMap<string, string> {
  const own = `${type.name}/`;
  const typed = [...file_aliases].filter(([target]) => target.startsWith(own));
  return new Map([...file_aliases, ...typed.map(([target, alias]) => [target.slice(own.length), alias] as const)]);
}

/** Gives each target its page: by its alias, then by its name without and with the prefix. */
export function matchByName(type: DocType, files: PageFile[], provider: Provider, config: Config): TypeMatches {
  const names = type.kind ? provider.names(type.kind) : new Set<string>();
  const isNamed = type.kind !== undefined && type.kind !== "provider";
  const winners = new Map<string, PageFile>();
  files.forEach((file) => {
    if (file.rank < (winners.get(file.stem)?.rank ?? Infinity)) winners.set(file.stem, file);
  });
  const standing = isNamed && names.size > 0 ? "orphan" : "free";
  const matches: Match[] = [];
  const shadowed: Match[] = [];
  const byStem = new Map<string, Match>();
  files.forEach((file) => {
    const { path, stem } = file;
    const winner = winners.size === files.length ? file : winners.get(stem) ?? file;
    const ownName = isNamed ? ownNameOf(stem, type, names, provider) : stem || type.name;
    const match: Match = { path, type, standing, ownName, targets: [] };
    // The same page in the other layout is `mixed-layout`'s to report.
    (winner !== file && layoutOf(path) !== layoutOf(winner.path) ? shadowed : matches).push(match);
    if (winner === file) byStem.set(stem, match);
  });

  const pageless = new Set<string>();
  const aliases = aliasesOf(config, type);
  const pageOf = (name: string): Match | undefined => byStem.get(stemOf(name, provider)) ?? byStem.get(name);
  names.forEach((name) => {
    if (!isNamed) return byStem.forEach((match) => claim(match, name));
    const alias = aliases.get(name);
    const aliased = alias === undefined ? undefined : pageOf(alias);
    const own = pageOf(name);
    if (aliased) claim(aliased, name);
    if (own && own !== aliased) claim(own, name);
    if (!aliased && !own) pageless.add(name);
  });
  return { type, matches, pageless, shadowed, isKindAbsent: isNamed && names.size === 0 };
}

/** Every page that is named for a target, whatever a run is confined to. */
export function pagesNamedForTargets({ config, found, provider }: Discovery): Match[] {
  return config.types.filter(({ kind }) => kind && kind !== "provider")
    .flatMap((type) => matchByName(type, found.byType.get(type) ?? [], provider, config).matches)
    .filter(({ targets }) => targets.length > 0);
}

function ownNameOf(stem: string, type: DocType, names: ReadonlySet<string>, { prefix }: Provider): string {
  const prefixed = `${prefix}_${stem}`;
  if (names.has(prefixed)) return prefixed;
  const isBare = type.kind === "function" || names.has(stem) || stem.startsWith(`${prefix}_`);
  return isBare ? stem || type.name : prefixed;
}

function claim(match: Match, name: string): void {
  match.standing = "claimed";
  if (name === match.ownName) match.targets.unshift(name);
  else match.targets.push(name);
}
