import type { Fence, Page, Section } from "./page.ts";

const LANGUAGES = ["terraform", "hcl", "tf", "hcl-terraform", "tofu", "opentofu"];
/** The line that opens a top-level block, whether or not its keyword is right. */
const HEADER = /^([ \t]*)(?:\w+(?: +"[\w.-]+"){1,2}|locals|terraform|import) *\{/;
const BLANK_OR_COMMENT = /^[ \t]*(?:$|#(?!#)|\/\/)/;

/** A page's Terraform code, in order: fences that are marked as that or read as that, and code with no fence. */
export function terraformCodeIn(page: Page): Fence[] {
  const fences = page.fences.filter(({ language, code }) =>
    language === "" ? opensWithBlock(code) : LANGUAGES.includes(language)
  );
  const unfenced = unfencedCodeIn(page);
  return unfenced.length === 0 ? fences : fences.concat(unfenced).sort((a, b) => a.start - b.start);
}

/** The blocks that stand in an Example section as plain or indented text, each run of them as a fence. */
export function unfencedCodeIn({ text, sections }: Page): Fence[] {
  const found: Fence[] = [];
  for (const section of sections) if (section.kind === "example") collectFromSection(text, section, found);
  return found;
}

function opensWithBlock(code: string): boolean {
  return HEADER.test(code.split("\n").find((line) => !BLANK_OR_COMMENT.test(line)) ?? "");
}

function collectFromSection(text: string, { start, end, fences }: Section, found: Fence[]): void {
  let from = start;
  for (const fence of fences) {
    collect(text.slice(from, fence.start), from, found);
    from = fence.end;
  }
  collect(text.slice(from, end), from, found);
}

/** A block ends at the brace that stands as deep as its header. Text that Markdown's escapes have changed is no code. */
function collect(prose: string, offset: number, found: Fence[]): void {
  if (!prose.includes("{") || prose.includes("\\_")) return;
  const visible = prose.replace(/<!--[^]*?(?:-->|$)/g, (comment) => comment.replace(/./g, "-"));
  let run: { start: number; end: number } | undefined;
  let closer: string | undefined;
  let at = 0;
  const endRun = (): void => {
    if (run && run.end > run.start) {
      const code = prose.slice(run.start, run.end);
      found.push({ start: offset + run.start, end: offset + run.end, language: "", code });
    }
    run = undefined;
  };
  for (const line of visible.split("\n")) {
    const header = closer === undefined && HEADER.exec(line);
    if (header) [run, closer] = [run ?? { start: at, end: at }, `${header[1]}}`];
    if (run && (header ? line.trimEnd().endsWith("}") : line.trimEnd() === closer)) {
      [run.end, closer] = [at + line.length, undefined];
    } else if (closer === undefined && !BLANK_OR_COMMENT.test(line)) endRun();
    at += line.length + 1;
  }
  endRun();
}
