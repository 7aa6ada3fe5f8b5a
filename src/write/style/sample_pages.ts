import type { DocType } from "../../config/doc_type.ts";
import type { Page } from "../../page/page.ts";
import type { Listing } from "../../resolve/compare/listing.ts";
import { memoizeFor } from "../../support/memoize.ts";

/** A page whose lists are resolved, so that its form can be followed. */
export interface Sheet extends Pick<Listing, "roots" | "paths" | "lists" | "listed"> {
  page: Page;
  file: { path: string };
  type: DocType;
  /** Its target. */
  name: string;
}

/** Pages to follow, in tiers: the first tier that shows a form decides it. */
export type SampleTiers = readonly (readonly Sheet[])[];

/** What the nearest tier shows. */
export function nearest<C, T>(tiers: Iterable<C>, read: (tier: C) => T | undefined): T | undefined {
  for (const tier of tiers) {
    const found = read(tier);
    if (found !== undefined) return found;
  }
  return undefined;
}

/** Reads a tier once, whether or not it shows anything. */
export function remembered<T>(read: (samples: readonly Sheet[]) => T): (samples: readonly Sheet[]) => T {
  const boxed = memoizeFor((samples: readonly Sheet[]) => [read(samples)]);
  return (samples) => boxed(samples)[0];
}
