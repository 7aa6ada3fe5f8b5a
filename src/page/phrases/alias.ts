/** Whether a text says that something goes by another name too. */
export function speaksOfAlias(text: string): boolean {
  return /\b(?:known as|alias(?:es)?|renamed|formerly)\b/i.test(text);
}
