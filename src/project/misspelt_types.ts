import { defersFields } from "../page/phrases/deferral.ts";
import type { Provider, SchemaKind } from "../schema/schema.ts";
import { matchesOf } from "../support/matches.ts";
import { isOneSlip, soleSlip } from "../support/nearest.ts";

const CODE_NAME = /(?<=`)[a-z\d]+_\w+(?=`)/g;
const KINDS = ["resource", "data_source"] as const;
/** A paragraph that defers names a type or two, and each search looks at every type. */
const MAX_NAMES = 10;

/** A name in a text that is no type, and the one type that it is a slip from. */
export interface MisspeltType {
  name: string;
  index: number;
  meant: string;
}

/** The type of this provider's that a name would be, but for a slip in its prefix or in the underscore after that. */
export function withPrefixMended(type: string, kind: SchemaKind, provider: Provider): string | undefined {
  const opening = `${provider.prefix}_`;
  for (let cut = opening.length - 1; cut <= opening.length + 1; cut++) {
    const meant = opening + type.slice(cut);
    if (provider.names(kind).has(meant) && isOneSlip(type, meant)) return meant;
  }
  return undefined;
}

/** The misspelt types to which a paragraph sends the reader for fields. */
export function misspeltDeferrals(text: string, provider: Provider): MisspeltType[] {
  if (!defersFields(text)) return [];
  return matchesOf(text, CODE_NAME).slice(0, MAX_NAMES).flatMap(({ 0: name, index }) => {
    if (KINDS.some((kind) => provider.names(kind).has(name))) return [];
    const meant = KINDS.map((kind) =>
      name.startsWith(`${provider.prefix}_`)
        ? soleSlip(name, provider.names(kind))
        : withPrefixMended(name, kind, provider)
    ).find((type) => type);
    return meant ? [{ name, index, meant }] : [];
  });
}
