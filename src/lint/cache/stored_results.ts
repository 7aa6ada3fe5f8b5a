import type { Checked } from "../types.ts";

/** What a page's check gave, and what that rested on. */
export interface StoredResult {
  /** A digest of what the page was shown unasked. */
  key: string;
  /** The queries that it asked of the project, each with a digest of its answer. */
  asked: [string, string][];
  /** As `encodeResult` gives it, so that a run writes back what it reused at no cost. */
  bytes: Uint8Array;
}

/** A page's result, less the job, which each run plans anew. */
export type Result = Omit<Checked, "job">;

type Head = [id: string, key: string, asked: StoredResult["asked"], length: number];

const [ENCODER, DECODER] = [new TextEncoder(), new TextDecoder()];
const LINE_END = 10;

export function encodeResult(result: Result): Uint8Array {
  return ENCODER.encode(JSON.stringify(result));
}

export function decodeResult(bytes: Uint8Array): Result {
  return JSON.parse(DECODER.decode(bytes));
}

/** One line with the run's key and each page's head, and then the results end to end. */
export function encodeResults(runKey: string, results: ReadonlyMap<string, StoredResult>): Uint8Array[] {
  const heads = Array.from(results, ([id, { key, asked, bytes }]): Head => [id, key, asked, bytes.length]);
  return [ENCODER.encode(`${runKey}${JSON.stringify(heads)}\n`), ...results.values().map(({ bytes }) => bytes)];
}

/** None where they were stored under another key. */
export function decodeResults(runKey: string, all: Uint8Array | undefined): Map<string, StoredResult> {
  if (!all || DECODER.decode(all.subarray(0, runKey.length)) !== runKey) return new Map();
  let at = all.indexOf(LINE_END) + 1;
  const heads: Head[] = JSON.parse(DECODER.decode(all.subarray(runKey.length, at)));
  return new Map(heads.map(([id, key, asked, length]) => [id, { key, asked, bytes: all.subarray(at, at += length) }]));
}
