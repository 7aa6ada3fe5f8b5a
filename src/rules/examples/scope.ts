import { enclosing } from "../../hcl/find.ts";
import type { Body as Written } from "../../hcl/syntax.ts";
import type { Snippet } from "../../page/read_snippets.ts";
import { folderOf } from "../../project/example_files.ts";
import { memoizeLast } from "../../support/memoize.ts";
import { type Address, Addresses, type Declared, pointerOf, textOf } from "../../terraform/addresses.ts";
import type { Example } from "./example.ts";
import { keywordOf } from "../../terraform/language.ts";

type Code = Pick<Snippet, "fence" | "body" | "references">;

/** What a configuration declares and refers to, for the search of what a reference is meant for. */
export interface Index {
  byLabel: ReadonlyMap<string, Declared[]>;
  byType: ReadonlyMap<string, Declared[]>;
  /** For each address that is referred to, the addresses of what refers to it. */
  referrers: ReadonlyMap<string, ReadonlySet<string>>;
}

/** Whether another example of the page, or another file of the folder, declares an address. */
export function isDeclaredNearby(example: Example, address: Address): boolean {
  const { declared, unread } = nearbyIn(neighboursOf(example));
  return declared.has(textOf(address)) || unread.has(address.label);
}

/** Whether the example's folder is one configuration. In a target's folder, each file is an example of its own. */
export const isPartOfModule = memoizeLast(({ context: { standing, type, project, file } }: Example) =>
  standing === "example" && type.kind === "provider" && project.isModule(folderOf(file.path))
);

/** The index of the configuration that an example is, or is part of. */
export const indexFor = memoizeLast((example: Example) =>
  indexOf(isPartOfModule(example) ? neighboursOf(example) : [example])
);

/** The address of what holds the expression at an offset; empty where that has none. */
export function holderOf(body: Written, offset: number): string {
  const { blocks: [block], attribute } = enclosing(body, offset);
  const keyword = block && keywordOf(block);
  if (keyword === "locals") return textOf({ keyword, type: "", label: attribute?.name ?? "" });
  const [label, type = ""] = block?.labels.map(({ text }) => text).reverse() ?? [];
  return keyword && label ? textOf({ keyword, type, label }) : "";
}

function neighboursOf({ context: { standing, project, file, snippets } }: Example): readonly Code[] {
  return standing === "example" ? project.examplesBeside(file.path) : snippets;
}

function allDeclaredIn(examples: readonly Code[]): Declared[] {
  return examples.flatMap(({ body }) => body ? new Addresses(body).all : []);
}

/** Of code that cannot be read, any word in quotes may be a label. */
const nearbyIn = memoizeLast((examples: readonly Code[]) => ({
  declared: new Set(allDeclaredIn(examples).map(textOf)),
  unread: new Set(examples.flatMap(({ body, fence }) => body ? [] : fence.code.split('"'))),
}));

const indexOf = memoizeLast((examples: readonly Code[]): Index => {
  const referrers = new Map<string, Set<string>>();
  for (const { body, references } of examples) {
    for (const pointer of references.map(pointerOf)) {
      if (!body || !pointer) continue;
      const text = textOf(pointer);
      referrers.set(text, (referrers.get(text) ?? new Set<string>()).add(holderOf(body, pointer.start)));
    }
  }
  const declared = allDeclaredIn(examples);
  return {
    byLabel: Map.groupBy(declared, ({ label }) => label),
    byType: Map.groupBy(declared, ({ keyword, type }) => type || keyword),
    referrers,
  };
});
