import { join } from "node:path";
import { pathToFileURL } from "node:url";
import type { Provider } from "../src/schema/schema.ts";
import { FileLister } from "../src/project/list_files.ts";
import { isOfTarget } from "../src/project/shared_pages.ts";
import { addressOf } from "../src/project/project.ts";
import { LspClient } from "./lsp_client.ts";
import { OURS } from "./race.ts";

const EDITS = 100;

/** Types into the largest page that has a schema, and times each key from the editor's sending it to its having the findings. */
export async function benchEditor(directory: string, provider: Provider, flags: string[]): Promise<void> {
  const lister = new FileLister(directory);
  const [{ path, size }] = [...lister.below("docs"), ...lister.below("website/docs")]
    .filter((page) => {
      const address = addressOf(page);
      return address && isOfTarget(address, provider);
    })
    .map((page) => ({ path: page, size: Deno.statSync(join(directory, page)).size }))
    .sort((a, b) => b.size - a.size);
  const text = Deno.readTextFileSync(join(directory, path));
  const uri = pathToFileURL(join(directory, path)).href;
  const lines = text.split(/\r\n?|\n/);
  const line = Math.max(0, lines.findLastIndex((written) => /^[*-] `/.test(written)));

  const started = performance.now();
  const args = [...OURS.slice(1).filter((arg) => arg !== "--json"), "lsp", ...flags];
  const client = new LspClient({ args, cwd: directory });
  try {
    await client.initialize(directory);
    const found = await client.diagnosticsOf(uri, client.open(uri, text));
    const first = performance.now() - started;
    const times: number[] = [];
    for (let typed = 0; typed < EDITS; typed++) {
      const at = { line, character: lines[line].length + typed };
      const sent = performance.now();
      await client.diagnosticsOf(uri, client.change(uri, { range: { start: at, end: at }, text: " word"[typed % 5] }));
      times.push(performance.now() - sent);
    }
    times.sort((a, b) => a - b);
    const [median, slow, slowest] = [0.5, 0.95, 1].map((share) => times[Math.ceil(share * EDITS) - 1].toFixed(1));
    console.log(
      `in an editor, on ${path} (${Math.round(size / 1000)} KB, ${found.length} findings): ` +
        `the first findings ${first.toFixed(0)} ms after the start; from each of ${EDITS} edits to its findings, ` +
        `median ${median} ms, 95th percentile ${slow} ms, slowest ${slowest} ms`,
    );
  } finally {
    await client.stop();
  }
}
