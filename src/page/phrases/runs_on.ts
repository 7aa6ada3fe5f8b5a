import type { Entry } from "../page.ts";

/** Whether an entry's name opens a sentence, as in a note that "`a` conflicts with `b`". */
export function runsOn({ item, nameEnd, form }: Entry): boolean {
  const at = nameEnd - item.start;
  return form !== "row" && /^,? +[a-z(]/.test(item.text.slice(at, at + 9));
}
