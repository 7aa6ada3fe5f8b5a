import type { Span } from "../../page.ts";
import { sentenceAt } from "./prose.ts";

const THIS = "(?:this|it)(?: (?:value|field|argument|attribute|parameter|property|setting|option|forces?(?= will)))?";
const CHANGE = `(?:(?:changing|modifying|updating|(?:any |a )?changes? (?:to|of|in)) ${THIS} (?:will )?)`;
const NEW =
  "(?:a |the creation of a )?new (?<noun>[\\w-]+(?: (?!to\\b|if\\b|when\\b|and\\b|with\\b|for\\b|on\\b|in\\b)[\\w-]+){0,5})";
const ANEW = "(?:a |the )?(?:resource(?:'s)? )?(?:re-?creation|replacement)(?: of (?:the|this) resource)?";
const REPLACES = new RegExp(
  `\\bforce_?new\\b|(?:\\b${CHANGE}(?:forces?|creates?|requires?|triggers?|causes?|results? in)|(?<=^|[(,.] ?)(?:forces?|requires(?= re))) (?:${NEW}|${ANEW})(?: to be created)?(?: (?:if|when) changed)?|` +
    `\\b${CHANGE}(?:(?:destroys? and )?re-?creates?|replaces?(?= (?:the|this) resource)) (?:the|this) (?<old>[\\w-]+)`,
  "i",
);
const KEEPS = new RegExp(
  `\\b${CHANGE}(?:updates? (?:the|an?) (?:[\\w\`]+ ){0,5}?existing|(?:does not|doesn't|not|won't) (?:force|create a new|re-?create|replace the resource))|` +
    "\\b(?:can be|is) (?:updated|changed|modified) (?:in[- ]place|without (?:re-?creat|replac))|(?<=[(,] ?)updat(?:e)?able(?=[,)])",
  "i",
);
const ANY_WORDING =
  /\bforces?[ _-]?new|\bre-?(?:creat|provision)|\b(?:forc|requir|trigger|caus)\w* (?:\w+ ){0,3}(?:new|replace)|\b(?:creat\w+|results? in) (?:of )?(?:a )?new\b|\breplac\w+ (?:of )?(?:the|this) resource|\bchang\w+ [^.]{0,40}\b(?:replac|destroy)|\b(?:be|is|gets) (?:replaced|destroyed)|\bimmutable|(?:not|n't) be (?:\w+ )?(?:changed|modified|updated)|\bnot (?:changeable|updat(?:e)?able)|\bonly be set (?:at|on|during) creat/i;
/** A provider may explain a sign such as "❗" once, and open with it the words on each field that replaces. */
const OPENING_SIGN = /^[\s:–-]*(?:\([^()]*\) ?)?\p{Extended_Pictographic}/u;

/** What a text says that a change of its field does. */
export interface StatedReplacement extends Span {
  replaces: boolean;
  /** What is made anew, where it says. That may be less than the resource, as in "creates a new version". */
  noun: string | undefined;
}

/** Undefined where a text says nothing in so many words, or says both. */
export function replacementIn(text: string): StatedReplacement | undefined {
  const [replaces, keeps] = [REPLACES.exec(text), KEEPS.exec(text)];
  const found = replaces ?? keeps;
  if (!found || (replaces && keeps)) return undefined;
  const lead = text.slice(sentenceAt(text, found.index).start, found.index);
  if (/\b(?:not|no|non|never)[ -]$/i.test(lead)) return undefined;
  const noun = found.groups?.noun ?? found.groups?.old;
  return { start: found.index, end: found.index + found[0].length, replaces: replaces !== null, noun };
}

/** Whether a text tells in any way that a field cannot be changed in place. */
export function speaksOfReplacement(text: string): boolean {
  return ANY_WORDING.test(text) || OPENING_SIGN.test(text);
}
