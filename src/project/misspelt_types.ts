import { defersFields } from "../page/phrases/deferral.ts";
import type { Provider, SchemaKind } from "../schema/schema.ts";
import { matchesOf } from "../support/matches.ts";
import { isOneTypo, soleTypo } from "../support/nearest.ts";

const CODE_NAME = /(?<=`)[a-z\d]+_\w+(?=`)/g;
const KINDS = ["resource", "data_source"] as const;
/** A paragraph that defers names a type or two, and each search looks at every type. */
const MAX_NAMES = 10;

/** A name in a text that is no type, and the one type that it is a typo from. */
export interface MisspeltType {
  name: string;
  index: number;
  suggestion: string;
}

/** The type of this provider's that a name would be, but for a typo in its prefix or in the underscore after that. */
export function withPrefixFixed(type: string, kind: SchemaKind, provider: Provider): string | undefined {
  const opening = `${provider.prefix}_`;
  for (let cut = opening.length - 1; cut <= opening.length + 1; cut++) {
    const suggestion = opening + type.slice(cut);
    if (provider.names(kind).has(suggestion) && isOneTypo(type, suggestion)) return suggestion;
  }
  return undefined;
}

/** The misspelt types to which a paragraph sends the reader for fields. */
export function misspeltDeferrals(text: string, provider: Provider): MisspeltType[] {
  if (!defersFields(text)) return [];
  return matchesOf(text, CODE_NAME).slice(0, MAX_NAMES).flatMap(({ 0: name, index }) => {
    if (KINDS.some((kind) => provider.names(kind).has(name))) return [];
    const suggestion = KINDS.map((kind) =>
      name.startsWith(`${provider.prefix}_`)
        ? soleTypo(name, provider.names(kind))
        : withPrefixFixed(name, kind, provider)
    ).find((type) => type);
    return suggestion ? [{ name, index, suggestion }] : [];
  });
}
