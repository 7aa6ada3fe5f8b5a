import type { OmitBlock } from "../../config/omit.ts";
import { quoteString } from "../../hcl/quote_string.ts";
import type { Provider } from "../../schema/schema.ts";
import { compareText } from "../../support/collections.ts";
import { type Cover, narrowestCover } from "./habit_scope.ts";
import type { Habit } from "./habits.ts";

const LINE_WIDTH = 100;

/** An `omit` block, with the count that speaks for it. */
export interface HabitBlock extends OmitBlock {
  pages: number;
  holders: number;
}

/** The config that accepts these habits and no more. Fields that the same pages leave out share a block. */
export function blocksFor(habits: readonly Habit[], provider: Provider): HabitBlock[] {
  const sorted = habits.toSorted((a, b) => b.followers.length - a.followers.length || compareText(a.field, b.field));
  const alike = Map.groupBy(sorted, ({ followers, holders }) => [holders, ...followers.map(({ path }) => path)].join());
  return Array.from(alike.values(), (group) => {
    const [{ followers, holders }] = group;
    const byType = Map.groupBy(followers, ({ type }) => type);
    const covers = Array.from(byType, ([{ name, kind }, pages]) => ({
      qualifier: byType.size > 1 ? `${name}/` : "",
      cover: narrowestCover(pages.flatMap(({ targets }) => targets), kind ? [...provider.names(kind)] : []),
    }));
    const all = (key: keyof Cover): string[] =>
      covers.flatMap(({ qualifier, cover }) => cover[key].map((name) => qualifier + name));
    return {
      fields: group.map(({ field }) => field),
      types: byType.size > 1 ? [] : [followers[0].type.name],
      prefixes: all("prefixes"),
      targets: all("targets"),
      ignore_targets: all("ignore_targets"),
      ignore_prefixes: [],
      pages: followers.length,
      holders,
    };
  });
}

/** A block as the config has it, aligned as `terraform fmt` would. */
export function formatBlock(block: HabitBlock): string {
  const keys = (["fields", "types", "prefixes", "targets", "ignore_targets"] as const)
    .filter((key) => block[key].length > 0);
  const listOf = (key: typeof keys[number]): string => `[${block[key].map(quoteString).join(", ")}]`;
  const isShort = (key: typeof keys[number]): boolean => `  ignore_targets = ${listOf(key)}`.length <= LINE_WIDTH;
  const short = keys.filter(isShort);
  const width = Math.max(...short.map(({ length }) => length));
  return [
    `# Left off ${block.pages} of the ${block.holders} pages whose type has ${
      block.fields.length > 1 ? "them" : "it"
    }.`,
    "omit {",
    ...short.map((key) => `  ${key.padEnd(width)} = ${listOf(key)}`),
    ...keys.filter((key) => !isShort(key))
      .flatMap((key) => [`  ${key} = [`, ...block[key].map((name) => `    ${quoteString(name)},`), "  ]"]),
    "}",
  ].join("\n");
}
