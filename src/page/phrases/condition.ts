import type { Entry } from "../page.ts";

/** A description that makes its own Required conditional, or names another way to give the value. */
const CONDITIONAL =
  /\b(?:(?:required|optional|mandatory)(?: only)?,? (?:if|when|unless|for|with|except)|only required|(?:exactly|at least|only) one of)\b/i;

const CONDITIONAL_LEAD_IN = /\b(?:if|when|unless|either|one of|only for)\b/i;

/** Whether a description makes its own label conditional. */
export function qualifiesLabel(description: string): boolean {
  return CONDITIONAL.test(description);
}

/** Whether a lead-in sets a condition on the list below it. */
export function setsCondition(leadIn: string): boolean {
  return leadIn.endsWith(":") && CONDITIONAL_LEAD_IN.test(leadIn);
}

/** Whether a paragraph says that a field is optional in one sense and required in another. */
export function explainsLabel(paragraph: string, name: string): boolean {
  return /optional/i.test(paragraph) && /required/i.test(paragraph) && paragraph.includes(`\`${name}\``);
}

/** Whether an entry with no label says in its own words whether it is needed. */
export function speaksOfNeed({ description, others }: Entry): boolean {
  return /^\(|\b(?:required|optional)\b/i.test(description.text) ||
    others.some((trait) => /^(?:requi|optio|conflict)/i.test(trait));
}

/** Whether a description offers an environment variable, in those words or by a name with the provider's prefix. */
export function offersVariable(description: string, prefix: string): boolean {
  return /\benv(?:ironment|\.)?[ -]var/i.test(description) || description.includes(`\`${prefix.toUpperCase()}_`);
}

/** Whether a description says what holds when the field is left out. */
export function givesDefault(description: string): boolean {
  return /(?:^|\. )(?:Defaults? (?:to|is|value(?: is|:))|Default:|The default(?: value)? is|If (?:omitted|not (?:set|specified|provided)))/
    .test(description);
}

/** Whether a description says that its field need not be set, or what holds where it is not. */
export function letsBeLeftOut(description: string): boolean {
  return /\bdefaults? (?:to|is|value)|\bdefault:|\bby default|\boptional(?:ly)?\b|\bomi[ts]|\b(?:not |un)(?:set|specified|provided|given)\b|\bleft (?:out|blank|empty)/i
    .test(description);
}

/** Whether an entry's own words would contradict the label Required. */
export function mayBeLeftOut({ description, others }: Entry): boolean {
  const text = [...others, description.text].join(" ");
  return /\b(?:defaults?|optional(?:ly)?|omi[ts]\w*|(?:not|un) ?(?:set|specified|provided)|computed|required)\b/i.test(
    text,
  ) || CONDITIONAL.test(text);
}

/** The condition on which a description says that its field is required. */
export function conditionOfNeed(description: string): string | undefined {
  return /\b(?:(?:required|mandatory) (?:in|within)|(?:required|mandatory|must be (?:set|specified|provided))(?: only)?,? (?:if|when|with|for)) ((?:[^.]|\.\S)*)/i
    .exec(description)?.[1];
}

/** The fields that a description's conditions turn on, as in "when `auto_scale` is true". */
export function namesInConditions(description: string): string[] {
  return Array.from(
    description.matchAll(/\b(?:[Ww]hen|[Ii]f|[Uu]nless) `([a-z\d]+(?:_[a-z\d]+)+)`/g),
    ([, name]) => name,
  );
}
