import { type EntryFact, FACT_KINDS, type FactForms, type Joints, type Phrase } from "../../../schema/fact_style.ts";
import { type Field, isConfigurable } from "../../../schema/schema.ts";
import { maxBy } from "../../../support/collections.ts";
import { findStatement, type Statement } from "./find_statement.ts";
import { type OwedFact, owedFacts } from "./owed_facts.ts";
import { sentenceAt } from "./prose.ts";
import { isQuotedIn, spells } from "./stated_value.ts";
import { jointsOf } from "./write_list.ts";

/** What may follow a statement in a sentence that says nothing else. */
const SENTENCE_TAIL = /^(?: if (?:not (?:set|specified)|omitted))?\.?$/;
/** An opener with any other word, as in "Available protocols:", is one field's own. */
const STOCK_WORDS =
  /^(?:(?:the|currently|only|valid|possible|allow\w+|support\w+|accept\w+|available|permitted|values?|options|choices?|default\w*|by|is|are|to|set|one|any|of|must|can|may|should|be|either|between|following|include|this|argument|conflicts|with|mutually|exclusive|cannot|used|specified|together|simultaneously)\b\W*)*$/i;

type Votes<T> = [key: string, value: T | undefined][];

/** What an entry or a description says of a field, as prose. */
export interface Model {
  field: Field;
  text: string;
  /** The length of the label and the traits, which stand first. */
  head: number;
}

/** The commonest ways in which some texts word and place their facts. They may be of one target, or of several. */
export function learnForms(models: readonly Model[], isOfOneTarget: boolean): FactForms {
  const phrases: Votes<Phrase> = [];
  const joints: Votes<Joints> = [];
  const quotes: Votes<string> = [];
  const precedes: Votes<boolean> = [];
  for (const model of models) {
    const found = statementsIn(model);
    for (const { fact: { kind, items, isOfElements }, statement } of found) {
      const phrase = phraseOf(statement, model);
      // What one page calls its resource is false on another.
      const usual = phrase && kind === "replacement" && !isOfOneTarget ? ofAnyResource(phrase) : phrase;
      phrases.push([isOfElements ? "elements" : kind, usual]);
      if (phrase && statement.values.length > 1) joints.push([kind, jointsOf(model.text, statement.values)]);
      if (phrase && items.length > 0) quotes.push([`${kind} ${typeof items[0]}`, statement.values[0].quote]);
      for (const other of found) {
        if (other.statement !== statement) {
          precedes.push([`${kind} ${other.fact.kind}`, statement.start < other.statement.start]);
        }
      }
    }
  }
  return { phrases: winners(phrases), joints: winners(joints), quotes: winners(quotes), precedes: winners(precedes) };
}

/** The nearer forms, and the usual ones where those have no model. */
export function overlayForms(usual: FactForms, own: FactForms): FactForms {
  return {
    phrases: { ...usual.phrases, ...own.phrases },
    joints: { ...usual.joints, ...own.joints },
    quotes: { ...usual.quotes, ...own.quotes },
    precedes: { ...usual.precedes, ...own.precedes },
  };
}

/** A statement that the code belies is no model. One of what only the service knows is: its fact has no items. */
function statementsIn({ field, text }: Model): { fact: OwedFact; statement: Statement }[] {
  const zero = field.facts?.default === false || field.facts?.default === 0
    ? [{ kind: "default" as EntryFact, items: [field.facts.default] }]
    : [];
  const facts: OwedFact[] = [...owedFacts(field, "", FACT_KINDS), ...zero];
  const found = facts.flatMap((fact) => {
    const isValue = (word: string): boolean => fact.items.some((item) => spells(word, item, true));
    const statement = findStatement(text, fact.kind, isValue);
    return statement && (fact.kind !== "default" || isValue(statement.values[0].text)) ? [{ fact, statement }] : [];
  });
  for (const kind of isConfigurable(field) ? ["default", "values"] as const : []) {
    const statement = field.facts?.[kind] === undefined && findStatement(text, kind, (word) => isQuotedIn(text, word));
    // Without an opener, a list may be of anything.
    if (statement && statement.start < statement.values[0].start) {
      found.push({ fact: { kind, items: [], isOfElements: kind === "values" && "element" in field.type }, statement });
    }
  }
  return found;
}

/** Undefined where the statement is woven into other words. */
function phraseOf(
  { start, end, values }: Statement,
  { text, head }: Model,
): Phrase | undefined {
  const before = text.slice(start, values.at(0)?.start ?? end);
  if (
    values.length > 0 &&
    !STOCK_WORDS.test(before)
  ) return undefined;
  if (start < head) {
    return /[(,] ?$/.test(text.slice(0, start)) && /^[,)]/.test(text.slice(end))
      ? { place: "trait", before, after: "" }
      : undefined;
  }
  if (text[start - 1] === "(" && text[end] === ")") return { place: "aside", before, after: "" };
  const sentence = sentenceAt(text, start);
  const after = text.slice(end, sentence.end);
  const isWhole = start === Math.max(sentence.start, head) && SENTENCE_TAIL.test(after) && /^[A-Z]/.test(before) &&
    !/[([]$/.test(before);
  return isWhole ? { place: "sentence", before, after } : undefined;
}

function ofAnyResource(phrase: Phrase): Phrase {
  const before = phrase.before.replace(
    /(?<=\bnew ).+?(?= to be created| (?:if|when) changed|$)|(?<=\bre-?creates? (?:the|this) ).+/,
    "resource",
  );
  return { ...phrase, before };
}

function winners<T>(votes: Votes<T>): Record<string, T> {
  const won: Record<string, T> = {};
  for (const [key, own] of Map.groupBy(votes, ([key]) => key)) {
    const alike = Map.groupBy(
      own.flatMap(([, value]) => value === undefined ? [] : [value]),
      (value) => JSON.stringify(value),
    );
    const winner = maxBy(alike.values(), ({ length }) => length);
    if (winner) won[key] = winner[0];
  }
  return won;
}
