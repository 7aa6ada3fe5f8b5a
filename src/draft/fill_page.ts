import type { DetailedFinding } from "../lint/finding.ts";
import { referenceOf } from "../lint/reference_of.ts";
import type { Run } from "../lint/run_check.ts";
import { mayOmit } from "../config/omit.ts";
import { type CheckText, type Draft, keyOf } from "../fix/fix_text.ts";
import type { SampleTiers } from "../write/style/sample_pages.ts";
import { writeContextOf } from "../rules/schema_docs/write_context_of.ts";
import type { Job } from "../project/discovery.ts";
import { nextBatch } from "./batch.ts";
import { type Bench, type DraftState, meet } from "./draft_step.ts";
import type { Library } from "./library.ts";
import { type IsOptional, joined, type Need, needsOf } from "./needs.ts";
import { addTo, type Tally } from "./tally.ts";

/** A page with all that could be written in it. */
export interface Filled {
  draft: Draft;
  tally: Tally;
  /** Whether every need was met. */
  isWhole: boolean;
}

/** What it takes to write in one page. */
export interface PageBench extends Bench {
  isOptional: IsOptional;
}

/** Sets up the writing of a page, which follows `models` where it has no form of its own. */
export function benchFor(run: Run, job: Job, check: CheckText, library: Library, models: SampleTiers): PageBench {
  const implicit = run.config.checks.get("schema_docs")?.options.implicit_attributes;
  return {
    library,
    check,
    isOptional: ({ name, required }) =>
      !required &&
      ((Array.isArray(implicit) && implicit.includes(name)) ||
        mayOmit(run.config.omits, name, job.type.name, job.targets)),
    writeContextOf({ page }) {
      const loaded = { page, size: 0, encoding: "utf-8" } as const;
      const reference = referenceOf(run.linter, { job, loaded, template: undefined });
      return reference && writeContextOf(reference, models);
    },
  };
}

/** Meets the given needs, then those of each sure gap but the ones to `leave`, until none is left that can be met. */
export async function fillPage(
  start: DraftState,
  given: readonly Need[],
  leave: readonly DetailedFinding[],
  bench: PageBench,
): Promise<Filled> {
  let state = start;
  const tally: Tally = {};
  const seen = new Set(leave.map(keyOf));
  const nextNeeds = (): Need[] => {
    const gaps = state.draft.findings.filter((finding) => finding.draftable && !seen.has(keyOf(finding)));
    // A section often comes with its entries, and then needs no step of its own.
    const first = gaps.some(isOfFields) ? gaps.filter(isOfFields) : gaps;
    for (const gap of first) seen.add(keyOf(gap));
    return joined(first.flatMap((gap) => needsOf(gap, state.context, bench.isOptional)));
  };
  let isWhole = true;
  const settle = async (needs: readonly Need[]): Promise<void> => {
    const step = await meet(needs, state, bench);
    if (step) {
      state = step;
      addTo(tally, step.tally);
      return await settleAll(step.later);
    }
    const parts = partsOf(needs);
    if (parts.length === 0) isWhole = false;
    for (const part of parts) await settle(part);
  };
  const settleAll = async (needs: readonly Need[]): Promise<void> => {
    while (needs.length > 0) {
      const { batch, rest } = nextBatch(needs, state.context);
      await settle(batch);
      needs = rest;
    }
  };
  for (let needs = given.length > 0 ? given : nextNeeds(); needs.length > 0; needs = nextNeeds()) {
    await settleAll(needs);
  }
  return { draft: state.draft, tally, isWhole };
}

/** One field that cannot be written must not hold back the rest. */
function partsOf(needs: readonly Need[]): Need[][] {
  const half = needs.length >> 1;
  if (half > 0) return [needs.slice(0, half), needs.slice(half)];
  const [need] = needs;
  return need.names.length > 1 ? need.names.map((name) => [{ ...need, names: [name] }]) : [];
}

function isOfFields({ code }: DetailedFinding): boolean {
  return code !== "missing-section";
}
