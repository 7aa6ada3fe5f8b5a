import { matchesOf } from "../support/matches.ts";

const KEY_LINE = /^([\w-]+):(.*)$/gm;
const WHOLLY_QUOTED = /^(?:"(?:[^"\\]|\\["\\/nt u])*"|'(?:[^']|'')*')\s*(?:#.*)?$/s;

/** What to change in frontmatter that the parser refused at `offset`, and where. */
export function adviseOnYaml(yaml: string, offset: number, reason: string): { message: string; start: number } {
  const keys = matchesOf(yaml, KEY_LINE);
  const refusal = (advice: string, start: number): { message: string; start: number } => ({
    message: `the frontmatter is not valid YAML; ${advice}`,
    start,
  });
  // A parser notices an open quote only lines later, so every field up to its place is looked at.
  for (const [index, key] of keys.entries()) {
    if (key.index > offset) break;
    const [line, name, value] = key;
    const below = yaml.slice(key.index + line.length, keys[index + 1]?.index).split("\n").filter((text) =>
      /^[^#]/.test(text)
    );
    const advice = keys.slice(0, index).some((earlier) => earlier[1] === name)
      ? `\`${name}\` stands twice, so remove one`
      : adviseOnField(name, value, below);
    if (advice) return refusal(advice, key.index);
  }
  const advice = /duplicate/.test(reason)
    ? "a key stands twice, so remove one"
    : "write one `key: value` a line, with each value in double quotes";
  return refusal(advice, offset);
}

function adviseOnField(name: string, written: string, below: string[]): string | undefined {
  const value = written.trim();
  const field = `\`${name}\``;
  if (/^\S/.test(written)) return `put a space after the colon of ${field}`;
  if (below.some((line) => line.startsWith("\t"))) return `indent the text of ${field} with spaces, not a tab`;
  if (/^["']/.test(value) && !WHOLLY_QUOTED.test([value, ...below.filter((line) => line.startsWith(" "))].join("\n"))) {
    return `put the whole value of ${field} in one pair of quotes, and escape any quote or backslash inside`;
  }
  if (/^[|>][+-]?\s+[^\s#]/.test(value)) return `start the text of ${field} on the next line, indented`;
  if (below.some((line) => /^[^\s-]/.test(line))) return `indent every line of the text of ${field} by two spaces`;
  if (/^[|>]/.test(value)) {
    const indents = below.filter((line) => line.trim()).map((line) => line.search(/\S/));
    return indents.some((indent) => indent < indents[0])
      ? `indent every line of the text of ${field} alike`
      : undefined;
  }
  const isSpecial = /^[`@%*&!]|^[^"'].*:(?: |$)|^\[(?!.*\]$)|^\{(?!.*\}$)/.test(value);
  return isSpecial ? `put the value of ${field} in double quotes` : undefined;
}
