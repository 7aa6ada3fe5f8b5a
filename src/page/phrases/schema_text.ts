/** Whether the schema's description of a field says that it is not for users, or not yet, as "Internal" or "Experimental: ..." does. */
export function disownsField(description: string): boolean {
  return /^\W*(?:\w+: ?)?(?:internal(?: use| only|\W*$|[;:.])|deprecated\b|do not use|unused\b|not used\b|reserved(?: for|\W*$|[;:.])|(?:experimental|beta|alpha|preview)(?:\W*$|[;:.,)\]*]| -| (?:feature|field|option|setting)))|\binternal use only\b|[([](?:experimental|beta|alpha|preview)[)\]]|\b(?:is|are) (?:an? |still |currently )?experimental\b|\bfor (?:internal )?(?:test|debugg)ing (?:purposes )?only\b/i
    .test(description);
}

/** No one proofreads what a page never showed: marks that run together, or a field's name outside code. */
const UNREAD = /\.\.$|[a-z];[a-z]|^[A-Z][a-z]+[A-Z][a-z]+ [a-z]+ [a-z]|(?:^|\s)[a-z]+_\w/;
const REMARK = /^(?:Only|Note|\w+\/\w+)\b|\b(?:deprecated|instead|TODO|FIXME)\b/i;

/** Whether a description can stand in a page as it is: several words that say what the field is, and are no mere remark. */
export function isPresentable(description: string): boolean {
  const prose = description.replace(/`[^`]*`/g, "``");
  return /^[A-Z`]\S*(?<!:)\s+\S/.test(prose) && !UNREAD.test(prose) && !REMARK.test(prose);
}

/** Whether a description says what a bool decides. */
export function describesSwitch(description: string): boolean {
  return /\b(?:whether|true)\b|^(?:If|When|(?:Enable|Disable|Allow|Turn)s?|(?:Indicates|Specifies) if)\b/i.test(
    description,
  );
}

/** Whether a switch's description says "enable" where its name says "disable", or the reverse. */
export function reverses(description: string, name: string): boolean {
  const [said, named] = [description, name].map((text) => /(?<![a-z])(en|dis)abl/i.exec(text)?.[1].toLowerCase());
  return said !== undefined && named !== undefined && said !== named;
}

/** Whether a description goes on after its first sentence, with more than the default or the values. */
export function goesOn(description: string): boolean {
  return /[.!?]\s+(?!Default|The default|(?:Valid|Possible|Allowed) values|One of|Must be)[A-Z]/.test(description);
}

/** Whether a description passes over more than a word of its field's name, and so may be another field's. */
export function straysFrom(description: string, name: string): boolean {
  const said = description.toLowerCase();
  return name.split("_").filter((word) => word.length > 3 && !said.includes(word.slice(0, 3))).length > 1;
}

/** Whether a description has the start of any word of its field's name. */
export function touchesName(description: string, name: string): boolean {
  const said = description.toLowerCase();
  return name.split("_").some((word) => said.includes(word.slice(0, 4)));
}

/** Whether a description has the start of each word that tells one name from another. */
export function singlesOut(description: string, name: string, other: string): boolean {
  const said = description.toLowerCase().split(/[^a-z\d]+/);
  const apart = name.split("_").filter((word) => !other.split("_").includes(word));
  return apart.length > 0 && apart.every((word) => said.some((one) => one.startsWith(word.slice(0, 4))));
}

/** Whether a description speaks to someone who sets the field. */
export function addressesWriter(description: string): boolean {
  return /\byou (?:want|wish|would)\b|^If (?:`?true|set|enabled)|^Enable\b|\bto (?:set|use|attach)\b|\b(?:defaults? to|if (?:not|omitted))\b/i
    .test(description);
}
