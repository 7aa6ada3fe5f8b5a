import { isBoilerplate } from "../../page/phrases/boilerplate.ts";
import { namesTo } from "../../resolve/field_lists.ts";
import type { Field } from "../../schema/schema.ts";
import { blockSpellings, type ModelBlock } from "./block_form.ts";
import { generalize } from "./template.ts";
import { commonest } from "./vote.ts";

/** How a block's entry leads to its list. */
export interface Pointer {
  /** With the placeholders of `blockSpellings`, and `«link»` for the list's fragment. */
  sentence: string;
  /** Whether the provider lets it stand for the whole description. */
  isWhole: boolean;
}

/** The sentence that a third or more of the entries of these blocks end with. */
export function pointerOf(models: readonly ModelBlock[], isForOne: boolean): Pointer | undefined {
  const pointers = models.map((model) => ({ field: model.path.field, pointer: pointerIn(model) }));
  if (pointers.filter(({ pointer }) => pointer).length * 3 < pointers.length) return undefined;
  // "A `rule` block" and "One or more `rule` blocks" tell how many there may be.
  const fitting = pointers.flatMap(({ field: other, pointer }) =>
    pointer && other && (isSingle(other) === isForOne || !tellsNumber(pointer.sentence)) ? [pointer] : []
  );
  const sentence = commonest(fitting.map(({ sentence }) => sentence));
  return commonest(fitting.filter((pointer) => pointer.sentence === sentence));
}

function pointerIn({ path, list }: ModelBlock): Pointer | undefined {
  const owner = path.parent?.lists.find(({ side, byName }) => side === list.side && byName.has(path.name));
  const sentences = owner?.byName.get(path.name)?.description.text.trim().split(/(?<=\.)\s+/) ?? [];
  const spellings = blockSpellings(namesTo(path));
  const sentence = sentences
    .map((text) => generalize(text.replace(/\]\(#[^()\s]*\)/g, "](#)"), spellings).replaceAll("](#)", "](#«link»)"))
    .findLast((text) => /«link»|\b(?:below|following)\b/.test(text) && isBoilerplate(text) && !/\babove\b/.test(text));
  return sentence === undefined
    ? undefined
    : { sentence: sentence.replace(/^An(?= `?«)/, "A").replace(/\s+/g, " "), isWhole: sentences.length === 1 };
}

/** Whether a block can be there only once. */
export function isSingle({ maxItems, type }: Field): boolean {
  return maxItems === 1 || type.kind === "object";
}

function tellsNumber(sentence: string): boolean {
  return /\b(?:an?|one|each|list|set|blocks|objects)\b/i.test(sentence);
}
