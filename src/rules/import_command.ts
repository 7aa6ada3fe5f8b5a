/** A `terraform import` command, as a shell would split it. */
export interface ImportCommand {
  /** Its offset in the code. */
  start: number;
  /** What follows `import`, with continued lines. */
  text: string;
  /** The words that are no options. Undefined where a placeholder or an elision leaves their number open. */
  operands: string[] | undefined;
  hasOpenQuote: boolean;
}

/** A line is continued by `\`, or on Windows by `^` or a backtick. */
const CONTINUATION = /(?:\\|[ \t][`^])[ \t]*\n/g;
const COMMAND = new RegExp(
  String.raw`^([ \t]*(?:[$%>] *)?)(?:terraform|tofu)(?: -\S+)* +import\b((?:.*${CONTINUATION.source})*.*)`,
  "gm",
);
/** What is one piece of a word though it has spaces: quoted text, a substitution, or a placeholder in any brackets. */
const GROUP = /\\.|"(?:\\.|[^"\\])*"|'[^']*'|`[^`]*`|<[^<>]*>|\{[^{}]*\}|\[[^[\]]*\]|\([^()]*\)|“[^”]*”/;
const WORD = new RegExp(String.raw`(?:${GROUP.source}|\S)+`, "g");
/** A comment, another command or a redirection. */
const END = /^(?:#|\/\/|&&?$|\|\|?$|;|\d?>)/;
const TAKES_VALUE = /^--?(?:var|var-file|config|state|state-out|backup|lock-timeout|parallelism|provider)$/;
/** A usage line's options, an elision, or a placeholder that stands for the address and maybe more. */
const OPEN_ENDED = /^(?:\.{3}|…)$|^\[(?:-|options?\b|flags?\b)/i;

/** The import commands in a fence's code. */
export function importCommandsIn(code: string): ImportCommand[] {
  return Array.from(code.matchAll(COMMAND), ({ 1: prompt, 2: text, index }) => {
    const words = wordsOf(text);
    const operands = operandsIn(words);
    const isOpen = words.some((word) => OPEN_ENDED.test(word)) || /^["']?[<{[]/.test(operands[0] ?? "");
    const quote = operands.join(" ").replace(new RegExp(GROUP, "g"), "").match(/["']/)?.[0];
    // Quoted text may run over several lines.
    const isClosedBelow = quote !== undefined && code.includes(quote, code.indexOf(text, index) + text.length);
    return {
      start: index + prompt.length,
      text,
      operands: isOpen || isClosedBelow ? undefined : operands,
      hasOpenQuote: quote !== undefined,
    };
  });
}

function wordsOf(text: string): string[] {
  // Some pages write a placeholder's brackets as entities, even in a fence.
  const line = text.replace(CONTINUATION, (end) => end.startsWith("\\") ? "" : " ")
    .replace(/&(?:lt|#60);/g, "<").replace(/&(?:gt|#62);/g, ">");
  const words: string[] = [];
  for (const word of line.match(WORD) ?? []) {
    // In the place of the ID, `//` opens a path.
    if (END.test(word) && !/^\/\/./.test(word)) break;
    words.push(word);
    if (word.endsWith(";")) break;
  }
  return words;
}

function operandsIn(words: string[]): string[] {
  const operands: string[] = [];
  for (const [index, word] of words.entries()) {
    // Right after the address, even a word with a dash is the ID.
    const isOption = operands.length !== 1 && (word.startsWith("-") || TAKES_VALUE.test(words[index - 1] ?? ""));
    if (!isOption) operands.push(word);
  }
  return operands;
}
