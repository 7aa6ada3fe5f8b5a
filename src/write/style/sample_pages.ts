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

/** Pages to follow, in circles: the first circle that shows a form decides it. */
export type Models = readonly (readonly Sheet[])[];

/** What the nearest circle shows. */
export function nearest<C, T>(circles: Iterable<C>, read: (circle: C) => T | undefined): T | undefined {
  for (const circle of circles) {
    const found = read(circle);
    if (found !== undefined) return found;
  }
  return undefined;
}

/** Reads a circle once, whether or not it shows anything. */
export function remembered<T>(read: (sheets: readonly Sheet[]) => T): (sheets: readonly Sheet[]) => T {
  const boxed = memoizeFor((sheets: readonly Sheet[]) => [read(sheets)]);
  return (sheets) => boxed(sheets)[0];
}
