import type { Entry } from "../../page/page.ts";
import type { Side } from "../../resolve/field_lists.ts";
import { memoize, memoizeFor } from "../../support/memoize.ts";
import type { ModelEntry } from "./entry_form.ts";

/** What entries have in common. What is left out may be anything. */
export interface EntrySort {
  isArgument?: boolean;
  side?: Side;
  isBlock?: boolean;
}

/** The models of one sort. It is the same array each time, so that what is learned from it can be kept. */
export function modelsOfSort(models: readonly ModelEntry[], sort: EntrySort): readonly ModelEntry[] {
  return bySort(models)(JSON.stringify(sort));
}

const bySort = memoizeFor((models: readonly ModelEntry[]) =>
  memoize((key) => {
    const sort: EntrySort = JSON.parse(key);
    const fits = <T>(wanted: T | undefined, found: T): boolean => wanted === undefined || wanted === found;
    return models.filter(({ isArgument, list, fields }) =>
      fits(sort.isArgument, isArgument) && fits(sort.side, list.side) && fits(sort.isBlock, fields[0].form === "block")
    );
  })
);

/** The models that some entries give. */
export function modelsAmong(models: readonly ModelEntry[], entries: readonly Entry[]): ModelEntry[] {
  return entries.flatMap((entry) => byEntry(models).get(entry) ?? []);
}

const byEntry = memoizeFor((models: readonly ModelEntry[]) => new Map(models.map((model) => [model.entry, model])));
