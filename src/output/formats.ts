import { formatJson } from "./json.ts";
import type { Report } from "./report.ts";
import { formatText } from "./text.ts";

/** Gives the output in pieces, so that a long one need not be held whole. */
type Formatter = (report: Report) => Iterable<string>;

/** Each format by its name. The less usual ones are loaded when asked for. */
export const FORMATS = {
  text: () => Promise.resolve(formatText),
  pretty: async () => inOnePiece((await import("./pretty.ts")).formatPretty),
  json: () => Promise.resolve(formatJson),
  github: async () => inOnePiece((await import("./github.ts")).formatGithub),
  gitlab: async () => inOnePiece((await import("./gitlab.ts")).formatGitlab),
  sarif: async () => inOnePiece((await import("./sarif.ts")).formatSarif),
  junit: async () => inOnePiece((await import("./junit.ts")).formatJunit),
  markdown: async () => inOnePiece((await import("./markdown.ts")).formatMarkdown),
} satisfies Record<string, () => Promise<Formatter>>;

export type Format = keyof typeof FORMATS;

function inOnePiece(format: (report: Report) => string): Formatter {
  return (report) => [format(report)];
}
