/** The words with which a reference speaks of itself. They state no fact about any target. */
const STOCK_WORDS = new Set(
  ("a an the this that these those each every all any of to in on for as at by with within under inside from and or " +
    "is are be can may has have it its you also see refer please more one following follows below above here " +
    "preceding addition additional additionally besides well other listed defined documented described detailed " +
    "specified shown set given available computed supported support supports export exports exported expose exposes " +
    "exposed provide provides provided contain contains consist consists accept accepts take takes include includes " +
    "allow allows specify configure configured return returns returned argument arguments attribute attributes " +
    "parameter parameters property properties field fields option options key keys item items element elements " +
    "entry entries block blocks sub nested object objects structure schema configuration config reference references " +
    "referenced detail details information section resource data source ephemeral list action actions function " +
    "timeout timeouts operation operations certain result results").split(" "),
);
const PLACEHOLDER = /«[\w.-]+»/g;
/** What shows as no word: a tag, and where a link to the web or to a placeholder leads. */
const UNSEEN = /<\/?a\b[^<>]*>|\]\((?:https?:[^()\s]*|#[\w-]*«[^()\s]*)\)/g;

/** Whether a sentence, with placeholders for its names, is made of stock words alone. */
export function isBoilerplate(sentence: string, moreWords: readonly string[] = []): boolean {
  const words = seenOf(sentence).toLowerCase().match(/[a-z\d]+/g) ?? [];
  return !sentence.includes("\n\n") && words.every((word) => STOCK_WORDS.has(word) || moreWords.includes(word));
}

/** Whether a sentence is free of what ties it to some targets: a name, a number, a link to another page. */
export function mayBeCommon(sentence: string): boolean {
  return !/\d|[a-z]\\?_[a-z]|\]\(|\]\[|`(?!timeouts`)[a-z]+`/.test(seenOf(sentence));
}

function seenOf(sentence: string): string {
  return sentence.replace(UNSEEN, " ").replace(PLACEHOLDER, " ");
}
