const ANY_WORDING =
  /\bconflict|\bexclusive|\b(?:exactly|only|at most) one (?:of|must|may|can)\b|\b(?:not|n't) (?:\w+ ){0,3}(?:together|alongside|simultaneously|at the same time|in (?:conjunction|combination))|(?:not|n't) (?:to )?be (?:set|used|specified|combined|provided) (?:with|if|when)\b|\bincompatible|\beither this\b|\bthis or\b|\bnot both\b|\bone of [^.]{1,200} (?:must be|is required)/i;
const OPENER =
  /\b(?:(?:this \w+ )?conflicts with|(?:is )?mutually exclusive with|cannot be (?:set|used|specified) (?:together |simultaneously )?with):? (?=`)/i;

/** Whether a text tells in any way that a field does not go with another. */
export function speaksOfConflict(text: string): boolean {
  return ANY_WORDING.test(text);
}

/** The words that lead up to the names of conflicting fields, as in "Conflicts with". */
export function conflictOpenerIn(text: string): RegExpExecArray | null {
  return OPENER.exec(text);
}

/** Whether a text that names another field puts it as a choice between the two. */
export function speaksOfChoice(text: string): boolean {
  return /\b(?:instead|either|one of|alternativ\w+|in favou?r|unless|cannot|can't|(?:must|may|should|do) not|only)\b/i
    .test(text);
}
