import { memoize } from "../../support/memoize.ts";
import type { Context } from "./reference.ts";

/** Compares the first paragraph of each reference section with its type's bylines. */
export function checkBylines({ page, type, report }: Context): void {
  for (const kind of ["arguments", "attributes"] as const) {
    const allowed = kind === "arguments" ? type.arguments_bylines : type.attributes_bylines;
    const section = page.sections.find((candidate) => candidate.kind === kind);
    if (!section || allowed.length === 0) continue;
    const { byline } = section;
    if (
      byline
        ? allowed.includes(byline.text) || allowed.map(plain).includes(plain(byline.text))
        : kind === "arguments" && type.allow_missing_arguments_byline
    ) continue;
    const problem = byline ? "open with a paragraph that is no byline" : "have no byline";
    const choices = allowed.map((text) => `"${text}"`).join(" or ");
    report("byline", byline?.start ?? section.start, `the ${kind} ${problem}; write ${choices}`, { subject: kind });
  }
}

const plain = memoize((text) => text.replaceAll("`", "").replace(/\s+/g, " ").trim());
