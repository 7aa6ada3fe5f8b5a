import type { ResolvedPage } from "../../resolve/resolved_page.ts";
import { memoizeFor } from "../../support/memoize.ts";

/** Pages to follow, in tiers: the first tier that shows a form decides it. */
export type SampleTiers = readonly (readonly ResolvedPage[])[];

/** What the nearest tier shows. */
export function nearest<C, T>(tiers: Iterable<C>, read: (tier: C) => T | undefined): T | undefined {
  for (const tier of tiers) {
    const found = read(tier);
    if (found !== undefined) return found;
  }
  return undefined;
}

/** Reads a tier once, whether or not it shows anything. */
export function remembered<C extends object, T>(read: (tier: C) => T): (tier: C) => T {
  const boxed = memoizeFor((tier: C) => [read(tier)]);
  return (tier) => boxed(tier)[0];
}
