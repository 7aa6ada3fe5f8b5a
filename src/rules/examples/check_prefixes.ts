import type { Block } from "../../hcl/syntax.ts";
import type { Body, SchemaKind } from "../../schema/schema.ts";
import { type Declared, textOf } from "../../terraform/addresses.ts";
import { hasPrefix } from "../../terraform/declarations.ts";
import { KINDS, TOP_LEVEL } from "../../terraform/language.ts";
import { DOUBT } from "./doubt.ts";
import type { Example } from "./example.ts";
import { indexFor } from "./scope.ts";
import { providersIn } from "./unknown_type.ts";
import { isDeclaredOnPage, unknownsIn } from "./wrong_header.ts";

/** A block whose type would be this provider's, under this provider's prefix. */
interface Lookalike {
  declared: Declared;
  kind: SchemaKind;
  suggestion: string;
  schema: Body;
  /** What it has in place of the prefix; empty where it has nothing. */
  prefix: string;
}

/** Reports this provider's types under another prefix, or none. A typo in one is for `checkDeclaration`. */
export function checkPrefixes(example: Example): void {
  for (const declared of example.addresses.all) {
    if (declared.type === "" || hasPrefix(declared.type, example.provider)) continue;
    const lookalike = lookalikeOf(declared, example);
    const verdict = lookalike && verdictOn(lookalike, example);
    if (!verdict) continue;
    const { type, block } = declared;
    const message = `the provider has no ${
      lookalike.kind.replace("_", " ")
    } \`${type}\`; did you mean \`${lookalike.suggestion}\`?`;
    example.suspects.add(block);
    example.reportOnce("example-unknown-type", block.labels[0].start, message, { field: type, ...verdict });
  }
}

function lookalikeOf(declared: Declared, { provider, declarations, body }: Example): Lookalike | undefined {
  const { keyword, type, block } = declared;
  const kind = KINDS.get(keyword);
  const [first] = type.split("_", 1);
  if (!kind) return undefined;
  for (const prefix of ["", first]) {
    const suggestion = `${provider.prefix}_${prefix ? type.slice(prefix.length + 1) : type}`;
    const schema = provider.body(kind, suggestion);
    if (!schema) continue;
    const isSpokenFor = providersIn(body).has(first) || block.body.attributes.some(({ name }) => name === "provider") ||
      declarations.some((declaration) => declaration.block === block);
    return isSpokenFor ? undefined : { declared, kind, suggestion, schema, prefix };
  }
  return undefined;
}

/** Many providers have an `_instance` or a `_user`, so the name alone is no evidence. */
function verdictOn(lookalike: Lookalike, example: Example): { doubt?: string } | undefined {
  const { declared, kind, suggestion, prefix } = lookalike;
  const { context, provider } = example;
  if (!fits(declared.block, lookalike)) return undefined;
  if (indexFor(example).referrers.has(textOf({ ...declared, type: suggestion }))) return {};
  if (kind === context.type.kind && context.names.includes(suggestion) && !isDeclaredOnPage(context)) return {};
  const hasNoPrefix = !declared.type.includes("_");
  return hasNoPrefix || (prefix !== "" && abbreviates(prefix, provider.prefix))
    ? { doubt: DOUBT.otherProvider }
    : undefined;
}

function fits(block: Block, { declared: { keyword }, kind, suggestion, schema }: Lookalike): boolean {
  const shape = TOP_LEVEL.get(keyword);
  return shape !== undefined &&
    unknownsIn({ kind, type: suggestion, block, shape, owner: "ours" }, schema).length === 0;
}

/** Whether a word is another with letters left out, as `ac` is of `acme`. */
function abbreviates(short: string, long: string): boolean {
  return /^[a-z\d]+$/.test(short) && new RegExp(`^${[...short].join(".*?")}`).test(long);
}
