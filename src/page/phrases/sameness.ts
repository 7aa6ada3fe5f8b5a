const SAYS_SAME =
  /\b(?:same|identical(?:ly)?|similar|equivalent|mirrors?|shares?|analogous|in addition to|as (?:\w+ )?above)\b/i;

/** Whether a text says that a block is like another. */
export function saysSame(text: string): boolean {
  return SAYS_SAME.test(text);
}
