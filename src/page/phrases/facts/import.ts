import { escapeRegExp } from "../../../support/wording.ts";
import type { Page } from "../../page.ts";

/** Where a text first shows an import of a type, by command or by block; -1 where it shows none. */
export function indexOfImport(text: string, type: string): number {
  const command = "\\b(?:terraform|tofu)(?: -\\S+)* +import\\s(?:.{0,200}?|.{0,200}\\\\\\n\\s*['\"]?)";
  return text.search(new RegExp(`(?:${command}|^[ \\t]*to *= *(?:module\\.\\S+\\.)?)\\b${escapeRegExp(type)}\\.`, "m"));
}

/** Whether a page tells of importing a type: it shows an import, or has a heading for it. */
export function showsImport({ text, headings }: Page, type: string): boolean {
  return headings.some(({ text, depth }) => depth > 1 && /^import(?:s|ing)?\b/i.test(text)) ||
    indexOfImport(text, type) >= 0;
}
