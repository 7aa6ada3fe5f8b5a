const PAIR = /\b([a-z]{1,40})[/-]([a-z]{1,40}) pairs?\b/i;

/** The two words of a phrase such as "name/value pairs"; none where the text has no such phrase. */
export function pairedWords(text: string): string[] {
  return / pair/i.test(text) ? PAIR.exec(text)?.slice(1) ?? [] : [];
}
