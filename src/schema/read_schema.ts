import { maxBy } from "../support/collections.ts";
import { decodeText } from "../support/decode_text.ts";
import { causeOf, LimitError, UserError } from "../support/errors.ts";
import { LIMITS } from "../support/limits.ts";
import { memoize } from "../support/memoize.ts";
import { isDeviceOrPipe, readBytesAside, readStdin } from "../support/read_file.ts";
import { attachFacts } from "./attach_facts.ts";
import { buildBody, buildParameters } from "./build_body.ts";
import { JsonError, type Outline, outlineJson } from "./outline_json.ts";
import { matchSource } from "./provider_source.ts";
import { type Body, type Provider, SCHEMA_KEYS, type SchemaKind } from "./schema.ts";
import { storedFacts } from "./stored_facts.ts";

/** The file, `provider_schemas`, one provider, and one kind: the values below are the targets. */
const OUTLINE_LEVELS = 4;
/** One level of schema is at most this many levels of JSON. */
const JSON_LEVELS_PER_BLOCK = 4;
const NO_NAMES: ReadonlySet<string> = new Set();
const REMEDY = "Write it again with `terraform providers schema -json`, or pass --refresh-schema.";
const REMEDY_FOR_PIPE = "Pipe in the output of `terraform providers schema -json`, and nothing else.";

/** Which provider of a schema file is meant. `guess` is asked only where the file holds several. */
export interface Wanted {
  source?: string;
  guess?: () => Promise<string | undefined>;
}

/** Reads a schema file. */
export async function readSchemaFile(path: string, wanted: Wanted = {}): Promise<Provider> {
  let raw: Uint8Array;
  try {
    raw = await readBytesAside(path, LIMITS.schemaBytes);
  } catch (error) {
    const cause = isDeviceOrPipe(error) ? "it is not a regular file; pipe it to `--schema-json -`" : causeOf(error);
    throw new UserError(`cannot read the schema file ${path}: ${cause}`);
  }
  return await readSchema(raw, path, wanted);
}

/** Reads a schema from stdin. */
export async function readSchemaStdin(wanted: Wanted): Promise<Provider> {
  const refusal = (cause: string): UserError =>
    new UserError(`cannot read the schema from stdin: ${cause}; pipe \`terraform providers schema -json\` to it`);
  if (Deno.stdin.isTerminal()) throw refusal("it is a terminal");
  const raw = await readStdin(LIMITS.schemaBytes).catch((error) => {
    throw new UserError(`cannot read the schema from stdin: ${causeOf(error)}`);
  });
  if (raw.length === 0) throw refusal("it is empty");
  return await readSchema(raw, "stdin", wanted, REMEDY_FOR_PIPE);
}

/** Reads the output of `terraform providers schema -json`. `path` names it in errors. */
export async function readSchema(
  raw: Uint8Array,
  path: string,
  wanted: Wanted = {},
  remedy = REMEDY,
): Promise<Provider> {
  const file = new SchemaFile(raw, path, remedy);
  const providers = file.outline.members?.get("provider_schemas")?.members;
  if (!providers?.size) throw new UserError(`${path} is no provider schema: it has no \`provider_schemas\`. ${remedy}`);
  const addresses = [...providers.keys()];
  const source = wanted.source ?? (addresses.length > 1 ? await wanted.guess?.() : undefined);
  const address = source ? matchSource(source, addresses) : addresses.length === 1 ? addresses[0] : undefined;
  if (address === undefined) {
    const problem = wanted.source ? `has no provider ${wanted.source}` : "holds several providers";
    throw new UserError(`${path} ${problem}; set --provider-source to one of: ${addresses.join(", ")}`);
  }
  return lazyProvider(file, address, providers.get(address)?.members ?? new Map());
}

class SchemaFile {
  readonly outline: Outline;
  readonly #path: string;
  readonly #remedy: string;
  readonly bytes: Uint8Array;

  constructor(raw: Uint8Array, path: string, remedy: string) {
    this.#remedy = remedy;
    this.#path = path;
    this.bytes = raw;
    try {
      // The outline needs only ASCII to stand for itself, which holds for every encoding but UTF-16.
      if (raw.subarray(0, 4).includes(0)) this.bytes = new TextEncoder().encode(decodeText(raw).text);
      if (raw.length === 0) throw new JsonError("it is empty", 0);
      this.outline = outlineJson(this.bytes, OUTLINE_LEVELS, (LIMITS.schemaDepth + 2) * JSON_LEVELS_PER_BLOCK);
    } catch (error) {
      throw this.#refusal(error, error instanceof JsonError || error instanceof LimitError ? error.offset : 0, "");
    }
  }

  build(name: string, { start, end }: Outline, build: (json: Record<string, unknown>) => Body): Body {
    try {
      return build(JSON.parse(decodeText(this.bytes.subarray(start, end)).text));
    } catch (error) {
      throw this.#refusal(error, start, `in \`${name}\`, `);
    }
  }

  /** The names of the outlines that have one text, for each of those names. */
  groupByText(outlines: ReadonlyMap<string, Outline>): Map<string, readonly string[]> {
    const decoder = new TextDecoder();
    const textOf = ([, { start, end }]: [string, Outline]): string => decoder.decode(this.bytes.subarray(start, end));
    const byName = new Map<string, readonly string[]>();
    for (const alike of Map.groupBy(outlines, ([, { start, end }]) => end - start).values()) {
      for (const group of alike.length > 1 ? Map.groupBy(alike, textOf).values() : []) {
        const names = group.map(([name]) => name);
        for (const name of names) byName.set(name, names);
      }
    }
    return byName;
  }

  #refusal(error: unknown, offset: number, where: string): UserError {
    const line = this.bytes.subarray(0, offset).reduce((lines, byte) => byte === 10 ? lines + 1 : lines, 1);
    const problem = error instanceof LimitError
      ? `the schema is nested deeper than the limit of ${LIMITS.schemaDepth} levels`
      : `the schema is not valid JSON of Terraform's shape: ${causeOf(error)}. ${this.#remedy}`;
    return new UserError(`${this.#path}:${line}: ${where}${problem}`);
  }
}

function lazyProvider(file: SchemaFile, source: string, kinds: Map<string, Outline>): Provider {
  const name = source.slice(source.lastIndexOf("/") + 1).toLowerCase();
  const own = kinds.get("provider");
  const outlines = new Map([...kinds].map(([key, { members }]) => [key, members]));
  outlines.set("provider", own?.members?.has("block") ? new Map([[name, own]]) : undefined);
  const names = new Map([...outlines].map(([key, members]) => [key, new Set(members?.keys())]));
  const bodies = new Map<Outline, Body>();

  function bodyAt(key: string, target: string, build: (json: Record<string, unknown>) => Body): Body | undefined {
    const outline = outlines.get(key)?.get(target);
    if (!outline) return undefined;
    let body = bodies.get(outline);
    if (!body) bodies.set(outline, body = file.build(target, outline, build));
    return body;
  }

  const facts = storedFacts(file.bytes, file.outline, source);
  const buildTarget = (kind: SchemaKind, target: string, json: Record<string, unknown>): Body => {
    if (kind === "function") return buildParameters(json);
    const body = buildBody(json.block);
    attachFacts(body, facts.of(kind, target));
    return body;
  };

  const sameSchemas = memoize((key) => file.groupByText(outlines.get(key) ?? new Map()));
  const typeNames = [...names].filter(([key]) => key.endsWith("_schemas")).map(([, members]) => members);
  return {
    source,
    json: file.bytes,
    hasFacts: facts.whyNoFacts === undefined,
    whyNoFacts: facts.whyNoFacts,
    // A key alone may be a guess. `loadProvider` weighs it with what else is known.
    address: () => undefined,
    name,
    prefix: findPrefix(name, typeNames),
    names: (kind: SchemaKind) => names.get(SCHEMA_KEYS[kind]) ?? NO_NAMES,
    body: (kind, target) => bodyAt(SCHEMA_KEYS[kind], target, (json) => buildTarget(kind, target, json)),
    sameSchemaAs: (kind, target) => sameSchemas(SCHEMA_KEYS[kind]).get(target) ?? [target],
    identity: (resource) => bodyAt("resource_identity_schemas", resource, buildBody),
  };
}

function findPrefix(name: string, typeNames: Set<string>[]): string {
  const isPrefix = (word: string): boolean =>
    typeNames.some((names) => names.values().some((type) => type.startsWith(`${word}_`)));
  const named = [name, name.replaceAll("-", "_")].find(isPrefix);
  if (named) return named;
  const byFirstWord = Map.groupBy(typeNames.flatMap((names) => [...names]), (type) => type.split("_", 1)[0]);
  return maxBy(byFirstWord, ([, group]) => group.length)?.[0] ?? name;
}
