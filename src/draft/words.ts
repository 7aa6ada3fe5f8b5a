import { commonest } from "../write/style/vote.ts";
import { speaksOfReading, speaksOfWriting } from "../page/phrases/borrowed_words.ts";
import { isArgument } from "../resolve/compare/schema_labels.ts";
import { namesTo, type SchemaPath, type Side } from "../resolve/field_lists.ts";
import { looseKeysOf } from "../resolve/schema_index.ts";
import { describeType, type Field, fieldAt, isConfigurable } from "../schema/schema.ts";
import { stemOf } from "../project/match_pages.ts";
import { typeNamesIn } from "../project/project.ts";
import { descriptionOf } from "../write/as_text.ts";
import type { WriteContext } from "../write/write_context.ts";
import { whyUnfit, whyUntrue } from "../write/fit_description.ts";
import type { Library, Saying } from "./library.ts";

/** A field's description as Markdown, and where it is from. */
export interface Words {
  text: string;
  source: "schema" | "same-name page" | "other pages";
}

/** What a field's entry is to say. */
export interface Choice {
  words?: Words;
  /** Where the schema's description is not used: the field, and why. */
  dropped?: string;
}

/** A field that is to get an entry. */
export interface Subject {
  context: WriteContext;
  path: SchemaPath;
  field: Field;
  side: Side;
}

const MIN_AGREEING = 3;
const AGREEING_SHARE = 2 / 3;

/** Chooses the words for a field, from the surest source that has any. `refused` are texts that brought a finding. */
export function chooseWords(subject: Subject, library: Library, refused: ReadonlySet<string>): Choice {
  const own = descriptionOf(subject.field);
  const hasOwn = /\p{L}/u.test(own);
  const reason = !hasOwn ? undefined : refused.has(own) ? "it would bring a finding" : whyNotOwn(own, subject);
  if (hasOwn && !reason) return { words: { text: own, source: "schema" } };
  const dropped = reason &&
    `\`${[subject.path.target, ...namesTo(subject.path), subject.field.name].join(".")}\`, since ${reason}`;
  for (const [source, find] of [["same-name page", fromSameNamePage], ["other pages", fromOtherPages]] as const) {
    const text = find(subject, library);
    if (text && !refused.has(text)) return { words: { text, source }, dropped };
  }
  return { dropped };
}

function whyNotOwn(own: string, subject: Subject): string | undefined {
  return whyUntrue(subject.context, subject.path, subject.field) ??
    (suitsKind(own, subject, isCopiedFromResource(subject)) ? undefined : "it tells how to set the resource's field");
}

/** The words of the same field on the page of the resource or data source of the same name, or on this page's other side. */
function fromSameNamePage(subject: Subject, library: Library): string | undefined {
  const { context, path, field } = subject;
  const sayings = library.sayingsOn(path.target, field.name)
    .filter(({ block, type }) => block === path.dotted && isSameType(type, field));
  const fits = ({ sentence, kind, isArgument }: Saying): boolean => {
    if (!sentence || whyUnfit(sentence, path, field) || namesOtherType(sentence, subject)) return false;
    if (kind === "resource") return suitsKind(sentence, subject, true);
    // What a data source takes, it takes to look something up by.
    return (!isArgument || kind === context.type.kind) && !speaksOfReading(sentence);
  };
  return sayings.find(fits)?.sentence;
}

/** The words that most pages have for a field of this name, type and use, in a block of the same name. */
function fromOtherPages(subject: Subject, library: Library): string | undefined {
  const { context, path, field } = subject;
  const alike = library.sayingsOf(field.name).filter((saying) =>
    saying.target !== path.target && saying.kind === context.type.kind && isSameType(saying.type, field) &&
    saying.isArgument === isToBeSet(subject) && saying.block.split(".").at(-1) === path.name
  );
  const byTarget = [...new Map(alike.map((saying) => [saying.target, saying])).values()];
  const sentence = commonest(byTarget.map(({ sentence }) => sentence));
  const agreeing = byTarget.filter((saying) => saying.sentence === sentence);
  if (!sentence || agreeing.length < Math.max(MIN_AGREEING, byTarget.length * AGREEING_SHARE)) return undefined;
  const isOfOthers = namesOtherType(sentence, subject) || isAboutTheirSubject(sentence, agreeing, subject);
  return !isOfOthers && !whyUnfit(sentence, path, field) ? sentence : undefined;
}

/** Pages of one family agree on words that are true only of that family, and have its name in them. */
function isAboutTheirSubject(sentence: string, agreeing: Saying[], { context, path, field }: Subject): boolean {
  const keysOf = (text: string): Set<string> => new Set(looseKeysOf(text));
  const own = keysOf(`${path.target} ${path.dotted} ${field.name}`);
  const theirs = agreeing.map(({ target }) => keysOf(stemOf(target, context.project.provider)));
  const isTheirs = (word: string): boolean => theirs.filter((words) => words.has(word)).length * 2 >= theirs.length;
  const isOfFamily = theirs[0].values().some((word) => !own.has(word) && theirs.every((words) => words.has(word)));
  return isOfFamily || keysOf(sentence).values().some((word) => !own.has(word) && isTheirs(word));
}

function namesOtherType(sentence: string, { context, path }: Subject): boolean {
  return typeNamesIn(sentence, context.project.provider).some((name) => name !== path.target);
}

/** Words that were written for a resource's argument may tell how to set what is only read here. */
function suitsKind(words: string, subject: Subject, isOfResource: boolean): boolean {
  return !isOfResource || (subject.context.type.kind === "resource" && isToBeSet(subject)) || !speaksOfWriting(words);
}

function isCopiedFromResource({ context, path, field }: Subject): boolean {
  const sameShape = fieldAt(context.project.provider.body("resource", path.target), [...namesTo(path), field.name]);
  return context.type.kind === "data_source" && sameShape?.description === field.description &&
    isConfigurable(sameShape);
}

function isToBeSet({ path, field, side }: Subject): boolean {
  return side === "arguments" && isArgument(path, field);
}

/** A resource's set is often its data source's list. */
function isSameType(type: string, field: Field): boolean {
  return type.replace(/^set/, "list") === describeType(field.type).replace(/^set/, "list");
}
