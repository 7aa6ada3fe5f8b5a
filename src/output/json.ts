import { unicodeEscape } from "./printable.ts";
import { publicFinding } from "./public_finding.ts";
import { inBatches, type Report } from "./report.ts";

/** JSON lets these stand bare, and a terminal would obey them, as GitHub's runner would `##[`. */
const BARE_CONTROLS = /[\x7f-\x9f\u2028-\u202e\u2066-\u2069]|#(?=#\[)/g;
/** Text is ASCII where it takes one byte for each character. A batch of findings fits here. */
const [ENCODER, SCRATCH] = [new TextEncoder(), new Uint8Array(128 * 1024)];

/** An array with one finding a line, in pieces. */
export function* formatJson({ findings }: Report): Iterable<string> {
  let opener = "[\n  ";
  for (const batch of inBatches(findings)) {
    // A quote inside a string is escaped, so this text stands only between two findings.
    const lines = JSON.stringify(batch.map(publicFinding)).replaceAll('},{"rule":', '},\n  {"rule":').slice(1, -1);
    yield opener;
    yield escapeControls(lines);
    opener = ",\n  ";
  }
  yield findings.length === 0 ? "[]\n" : "\n]\n";
}

/** The same JSON with no control character or runner command left bare. */
export function escapeControls(json: string): string {
  // These three looks take a quarter of the time of the pattern's one.
  const { read, written } = ENCODER.encodeInto(json, SCRATCH);
  const isPlain = read === json.length && written === read && !json.includes("\x7f") && !json.includes("##[");
  return isPlain ? json : json.replace(BARE_CONTROLS, unicodeEscape);
}
