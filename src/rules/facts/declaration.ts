import type { Code, PageContext } from "../rule.ts";

const NEW = { class: "accuracy", level: "warning", since: "0.3" } as const;

export const CODES = {
  "wrong-default": {
    ...NEW,
    why: "The entry states a default, and the Go code declares another.",
    schema: "size: number, optional, default 8",
    wrong: "* `size` - (Optional) Capacity. Defaults to `4`.",
    right: "* `size` - (Optional) Capacity. Defaults to `8`.",
    fixable: true,
  },
  "wrong-values": {
    ...NEW,
    why: "The entry's list has a value that the Go code refuses, or is closed and lacks one that the code takes.",
    schema: 'tier: string, optional, one of "hot" | "cold"',
    wrong: "* `tier` - (Optional) One of `hot` or `warm`.",
    right: "* `tier` - (Optional) One of `hot` or `cold`.",
    fixable: true,
  },
  "wrong-replacement": {
    ...NEW,
    why: "The entry says that a change replaces the resource, and the Go code updates it in place; or the reverse.",
    schema: "zone: string, optional",
    wrong: "* `zone` - (Optional) Zone. Changing this forces a new resource.",
    right: "* `zone` - (Optional) Zone.",
  },
  "wrong-timeout": {
    ...NEW,
    why: "The stated default wait is not the one that the Go code declares.",
    schema: "acme_queue (create timeout 10m)",
    wrong: "* `create` - (Default `5m`)",
    right: "* `create` - (Default `10m`)",
    fixable: true,
  },
  "import-unsupported": {
    ...NEW,
    why: "The page shows an import of a resource that has no importer, so the import fails.",
    schema: "acme_queue (not importable)",
    wrong: "% terraform import acme_queue.a jobs",
    right: "Import is not supported.",
  },
  "unstated-fact": {
    ...NEW,
    why:
      "The entry leaves out a fact of a kind that `state_facts` lists, or with no config, that the pages state as a rule.",
    schema: "size: number, optional, default 8",
    wrong: "* `size` - (Optional) Capacity.",
    right: "* `size` - (Optional) Capacity. Defaults to `8`.",
    fixable: true,
  },
  "missing-import": {
    ...NEW,
    why: "The resource has an importer, `state_facts` lists `import`, and the page shows no import.",
    schema: "acme_queue (importable)",
    wrong: "## Attribute Reference",
    right: "## Attribute Reference\n\n## Import\n\n```console\n% terraform import acme_queue.a jobs\n```",
  },
  "example-refused-value": {
    ...NEW,
    why: "A literal in an example is outside the list or the range that the Go code takes.",
    schema: 'tier: string, optional, one of "hot" | "cold"',
    wrong: 'resource "acme_queue" "a" {\n  tier = "warm"\n}',
    right: 'resource "acme_queue" "a" {\n  tier = "hot"\n}',
  },
  "example-conflict": {
    ...NEW,
    why:
      "An example sets two fields that conflict, none or several of which one is needed, or one without another that it needs.",
    schema: "size: number, optional, conflicts with tier\ntier: string, optional",
    wrong: 'resource "acme_queue" "a" {\n  size = 8\n  tier = "hot"\n}',
    right: 'resource "acme_queue" "a" {\n  size = 8\n}',
  },
} satisfies Record<string, Code>;

export type Context = PageContext<Readonly<Record<string, unknown>>, keyof typeof CODES>;
