import type { Block, Body as Written } from "../hcl/syntax.ts";
import type { SchemaKind } from "../schema/schema.ts";
import { nearest } from "../support/nearest.ts";

// Terraform's own blocks, with what OpenTofu adds to them.

/** What the language says of one kind of block. */
export interface Shape {
  labels?: readonly string[];
  arguments?: readonly string[];
  blocks?: ReadonlyMap<string, Shape>;
  /** What it takes besides: any argument, or whatever a schema says. */
  rest?: "arguments" | "schema";
  /** Of each group it needs one. */
  needs?: readonly (readonly string[])[];
  /** Of these it takes one at most. */
  exclusive?: readonly string[];
  isSingle?: boolean;
}

function blocks(shapes: Record<string, Shape>): Map<string, Shape> {
  return new Map(Object.entries(shapes));
}

const NO_LABELS: readonly string[] = [];
const OPEN: Shape = { rest: "schema" };
const NAMED_OPEN: Shape = { labels: ["TYPE"], rest: "schema" };
const CONDITION: Shape = { arguments: ["condition", "error_message"], needs: [["condition"], ["error_message"]] };
const CONDITIONS = { precondition: CONDITION, postcondition: CONDITION };
const INSTANCES = ["count", "for_each"];
const ADDRESSED = { labels: ["TYPE", "NAME"], exclusive: INSTANCES };
const CONFIG = blocks({ config: { ...OPEN, isSingle: true } });

const LIFECYCLE: Shape = {
  arguments: "create_before_destroy prevent_destroy ignore_changes replace_triggered_by enabled destroy".split(" "),
  blocks: blocks({
    ...CONDITIONS,
    action_trigger: { arguments: ["events", "actions", "condition", "on_failure"], needs: [["events"], ["actions"]] },
  }),
  isSingle: true,
};
const DATA: Shape = {
  ...ADDRESSED,
  arguments: [...INSTANCES, "depends_on", "provider"],
  blocks: blocks({ lifecycle: { arguments: ["enabled"], blocks: blocks(CONDITIONS), isSingle: true }, _: OPEN }),
  rest: "schema",
};

export const DYNAMIC: Shape = {
  labels: ["BLOCK"],
  arguments: ["for_each", "iterator", "labels"],
  blocks: blocks({ content: { ...OPEN, isSingle: true } }),
  needs: [["for_each"], ["content"]],
};

export const TOP_LEVEL: ReadonlyMap<string, Shape> = blocks({
  resource: { ...DATA, blocks: blocks({ lifecycle: LIFECYCLE, provisioner: NAMED_OPEN, connection: OPEN, _: OPEN }) },
  data: DATA,
  ephemeral: DATA,
  action: { ...ADDRESSED, arguments: [...INSTANCES, "provider"], blocks: CONFIG },
  list: {
    ...ADDRESSED,
    arguments: [...INSTANCES, "provider", "include_resource", "limit"],
    blocks: CONFIG,
    needs: [["provider"]],
  },
  provider: {
    labels: ["NAME"],
    arguments: ["alias", "version", "for_each"],
    blocks: blocks({ _: OPEN }),
    rest: "schema",
  },
  variable: {
    labels: ["NAME"],
    arguments: "type default description sensitive nullable ephemeral deprecated const".split(" "),
    blocks: blocks({ validation: CONDITION }),
  },
  output: {
    labels: ["NAME"],
    arguments: "value description sensitive ephemeral depends_on deprecated type".split(" "),
    blocks: blocks({ precondition: CONDITION }),
    needs: [["value"]],
  },
  module: {
    labels: ["NAME"],
    blocks: blocks({ lifecycle: OPEN, _: OPEN }),
    rest: "arguments",
    needs: [["source"]],
    exclusive: INSTANCES,
  },
  locals: { rest: "arguments" },
  terraform: {
    arguments: ["required_version", "experiments", "language"],
    blocks: blocks({
      required_providers: { rest: "arguments" },
      backend: NAMED_OPEN,
      cloud: OPEN,
      provider_meta: NAMED_OPEN,
      state_store: { ...NAMED_OPEN, blocks: blocks({ provider: NAMED_OPEN }), needs: [["provider"]] },
      encryption: OPEN,
    }),
  },
  language: {
    arguments: ["edition", "experiments"],
    blocks: blocks({ compatible_with: { rest: "arguments" } }),
  },
  import: {
    arguments: ["to", "id", "identity", "provider", "for_each"],
    needs: [["to"], ["id", "identity"]],
    exclusive: ["id", "identity"],
  },
  moved: { arguments: ["from", "to"], needs: [["from"], ["to"]] },
  removed: {
    arguments: ["from"],
    blocks: blocks({ lifecycle: { arguments: ["destroy"] }, provisioner: NAMED_OPEN, connection: OPEN }),
    needs: [["from"]],
  },
  check: { labels: ["NAME"], blocks: blocks({ data: DATA, assert: CONDITION }), needs: [["assert"]] },
});

/** The top-level blocks of a `.tfquery.hcl` file. */
export const IN_QUERIES: readonly string[] = ["list", "provider", "variable", "locals"];

/** What an `action_trigger` may wait for. */
export const ACTION_EVENTS: readonly string[] = ["create", "update", "destroy"]
  .flatMap((change) => [`before_${change}`, `after_${change}`]);

/** What a `module` block takes for itself, so that no variable can be set by that name. */
export const RESERVED_VARIABLES: readonly string[] =
  "source version providers count for_each depends_on lifecycle locals provider".split(" ");

/** The keywords whose blocks have a schema. */
export const KINDS: ReadonlyMap<string, SchemaKind> = new Map([
  ["resource", "resource"],
  ["data", "data_source"],
  ["ephemeral", "ephemeral"],
  ["action", "action"],
  ["list", "list_resource"],
  ["provider", "provider"],
  ["state_store", "state_store"],
]);

/** Other words for a keyword, which are more than a typo from it. */
const MISNOMERS: readonly [RegExp, string][] = [
  [/^data[-_]?(?:re)?sources?$/i, "data"],
  [/^(?:vars?|input)$/, "variable"],
  [/^ephemeral[-_]?resource$/, "ephemeral"],
  [/^list[-_]?resource$/, "list"],
];

/** The keyword of a top-level block, or the one that it is likely meant to have. */
export function keywordOf({ type, labels }: Block): string | undefined {
  if (TOP_LEVEL.has(type)) return type;
  const suggestion = keywordSuggestedBy(type);
  return suggestion && labelsOf(TOP_LEVEL.get(suggestion)).length === labels.length ? suggestion : undefined;
}

export function keywordSuggestedBy(word: string): string | undefined {
  return MISNOMERS.find(([pattern]) => pattern.test(word))?.[1] ?? nearest(word, TOP_LEVEL.keys());
}

/** The keyword that declares a kind; none for a function. */
export function keywordFor(kind: SchemaKind | undefined): string | undefined {
  return KINDS.keys().find((keyword) => KINDS.get(keyword) === kind);
}

export function labelsOf(shape: Shape | undefined): readonly string[] {
  return shape?.labels ?? NO_LABELS;
}

const RESERVED = new Set([...TOP_LEVEL.values()].filter(({ rest }) => rest === "schema").flatMap(namesIn));

/** Whether a top-level block with a schema may set anything but that schema's fields. Few do. */
export function usesLanguage({ attributes, blocks }: Written): boolean {
  return attributes.some(({ name }) => RESERVED.has(name)) || blocks.some(({ type }) => RESERVED.has(type));
}

/** The names of a shape's own arguments and blocks. */
export function namesIn(shape: Shape): string[] {
  return [...shape.arguments ?? [], ...shape.blocks?.keys() ?? []];
}
