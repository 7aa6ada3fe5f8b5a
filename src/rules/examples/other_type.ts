import type { Body, Provider } from "../../schema/schema.ts";
import { KINDS } from "../../terraform/language.ts";
import { namesSetIn, type Place, unknownIn } from "./unknown_name.ts";

const MIN_UNKNOWN = 3;
/** The kinds whose headers are mistaken for each other. */
const KEYWORDS = ["resource", "data", "ephemeral"];

/** A type or a block, by the name that a message gives it. */
type Candidate = [name: string, body: Body];

/**
 * Why the mistake may be a block's header, and not each of its unknown names: much of it fits no field, and another type,
 * or another block of this type, has most of those names and fits better.
 */
export function otherType(
  place: Place,
  subject: { type: string; root: Body },
  provider: Provider,
  pageTypes: readonly string[],
): string | undefined {
  const [unknown, written] = [unknownIn(place), [...namesSetIn(place.written)]];
  if (unknown.length < MIN_UNKNOWN || unknown.length * 3 < written.length) return undefined;
  const isNested = place.names.length > 0;
  let best: string | undefined;
  let fewest = unknown.length;
  for (const [name, { fields }] of isNested ? blocksIn(subject.root) : typesLike(subject.type, provider, pageTypes)) {
    // Names that belong one level down show a missing block, and no wrong one.
    if (isNested && name.startsWith(`${place.names.join(".")}.`)) continue;
    const lacking = written.filter((each) => !fields.has(each)).length;
    const explained = unknown.filter((each) => fields.has(each)).length;
    if (lacking < fewest && explained * 3 >= unknown.length * 2) [best, fewest] = [name, lacking];
  }
  return best &&
    `\`${best}\` has most of these names, so the block's ${isNested ? "name" : "type"} may be what is wrong`;
}

function* blocksIn({ fields }: Body, path = ""): Generator<Candidate> {
  for (const { name, body } of fields.values()) {
    if (!body) continue;
    yield [path + name, body];
    yield* blocksIn(body, `${path}${name}.`);
  }
}

/** The page's own types, and those that share a word with a type. Any other would fit by chance. */
function* typesLike(type: string, provider: Provider, pageTypes: readonly string[]): Generator<Candidate> {
  const wordsOf = (name: string): string[] => name.split("_").slice(1);
  const words = new Set(wordsOf(type));
  if (words.size === 0) return;
  for (const [keyword, kind] of KINDS) {
    if (!KEYWORDS.includes(keyword)) continue;
    for (const name of provider.names(kind)) {
      const isLike = pageTypes.includes(name) || wordsOf(name).some((word) => words.has(word));
      const body = isLike && provider.body(kind, name);
      if (body) yield [`${keyword} "${name}"`, body];
    }
  }
}
