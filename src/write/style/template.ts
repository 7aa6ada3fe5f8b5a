/** The ways to write one subject's name, by the placeholder that stands for each. The first that fits is used. */
export type Spellings = Readonly<Record<string, string>>;

/** A text with a placeholder, such as `«name»`, wherever it names its subject. */
export function generalize(text: string, spellings: Spellings): string {
  // A pattern for each subject would have to be compiled, which costs a check of a large provider a twentieth more.
  const folded = foldCase(text);
  const known = Object.entries(spellings).filter(([, spelling]) => spelling && folded.includes(foldCase(spelling)));
  const choices = known.map(([, spelling]) => foldCase(spelling)).sort((a, b) => b.length - a.length);
  const isInWord = (at: number): boolean => /[a-z\d]/.test(folded[at] ?? "");
  let [result, done] = ["", 0];
  for (let at = 0; choices.length > 0 && at < text.length; at = Math.max(at + 1, done)) {
    const choice = choices.find((one) => folded.startsWith(one, at) && !isInWord(at - 1) && !isInWord(at + one.length));
    if (!choice) continue;
    const found = text.slice(at, at + choice.length);
    const [key] = known.find(([, spelling]) => spelling === found) ??
      known.find(([, spelling]) => foldCase(spelling) === choice && /^[A-Z]/.test(spelling)) ?? [];
    result += text.slice(done, at) + (key ? `«${key}»` : found);
    done = at + choice.length;
  }
  return result + text.slice(done);
}

/** In lower case, at the same length: the one capital that would grow is taken for its plain form. */
function foldCase(text: string): string {
  return text.replaceAll("İ", "I").toLowerCase();
}

/** A template's text for another subject. */
export function fill(template: string, spellings: Spellings): string {
  return template.replace(/«([\w.-]+)»/g, (placeholder, key: string) => spellings[key] ?? placeholder);
}
