const NOT_SUPPORTED =
  /\b(?:not|cannot|can't|doesn't|isn't|no)\b[^.]{0,80}\bimport|\bimport[^.]{0,80}\b(?:not|unsupported|isn't)\b/i;

/** Whether a text says that import is not supported. */
export function deniesImport(text: string): boolean {
  return NOT_SUPPORTED.test(text);
}

/** Whether a sentence says that there is nothing of some kind. */
export function denies(text: string): boolean {
  return /\b(?:no|not|none)\b/i.test(text);
}
