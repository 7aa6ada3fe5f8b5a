const POINTS_UP =
  /\b(?:above|aforementioned|(?:previous|preceding|next|last|former|latter) (?:\w+ )?(?:argument|attribute|field|parameter|option|propert|entr|item|one\b))/i;
const POINTS_DOWN = /\bbelow\b|\bfollowing (?:\w+ )?(?:argument|attribute|field|parameter|option|propert)/i;
/** "Version 2 and above", "values below 10". */
const COMPARES =
  /\b(?:and|or) (?:above|below)\b|\b(?:above|below) (?:\d|`|which\b|the (?:\w+ )?(?:threshold|limit|maximum|minimum))/gi;

/** An opening that goes on from the entry before. */
const CARRIES_ON =
  /^\W*(?:ditto|idem|likewise|similarly|alternatively|as (?:above|before)|see above|(?:the )?same(?: as (?:the )?(?:above|before|previous)|\W*$|[,;.]| but| except| here| for))(?!\w)/i;

/** Whether a description makes sense only right below the entry before it, as "Ditto, for writes" does. */
export function carriesOn(description: string): boolean {
  return CARRIES_ON.test(description);
}

/** Whether a note introduces what stands below it. */
export function introducesNext(note: string): boolean {
  return /:[*_]*$(?!\n\s*(?:[*+-]|\d+\.) )/m.test(note.replace(/^\W*\w+:[*_]*\n/, "")) ||
    /\bfollowing\b[^:`]*$/.test(note);
}

/** A quick look at whether a text has any word of position. */
export function mayPointByPosition(text: string): boolean {
  return /bove|elow|ollowing|forementioned|revious|receding|next|last|former|latter/.test(text);
}

/**
 * Whether a text points to another entry of its list by where that stands. With `hasListElsewhere`, "below" is taken
 * for that list, unless it follows one of the `siblings`' names.
 */
export function pointsByPosition(text: string, siblings: readonly string[], hasListElsewhere: boolean): boolean {
  const plain = text.replace(COMPARES, "").replace(
    /\[[^\]]*\]\([^)]*\)(?: \w+){0,2} (?:above|below)|\[[^\]]*\]\([^)]*\)/g,
    "",
  );
  if (!hasListElsewhere) return POINTS_UP.test(plain) || POINTS_DOWN.test(plain);
  const named = Array.from(plain.matchAll(/`(\w+)`(?: \w+){0,3},? \(?(?:above|below)/g), ([, name]) => name);
  return POINTS_UP.test(plain) || named.some((name) => siblings.includes(name));
}

/** Whether a note is about the target as a whole. */
export function speaksOfTarget(note: string): boolean {
  return /\b(?:this|the) (?:resource|data source|provider)\b/i.test(note);
}

/** Whether a note is about the entry above it, which it does not name. */
export function speaksOfThisField(note: string): boolean {
  return /\bthis (?:field|argument|attribute|parameter|property|option|value|setting|block|flag)\b/i.test(note);
}
