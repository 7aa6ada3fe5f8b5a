/** A flag as it was passed, known or not. */
export interface WrittenOption {
  name: string;
  value: string | undefined;
  /** The argument that holds its name. */
  argument: string;
}

/** A command line as flags and other words. */
export interface SplitArguments {
  options: WrittenOption[];
  positionals: string[];
}

const LONG_FLAG = /^--([a-z][a-z-]*)(?:=(.*))?$/s;

/** Splits a command line, where the `valued` flags take a value. This is the only file that knows how. */
export async function splitArguments(args: string[], valued: readonly string[]): Promise<SplitArguments> {
  return splitPlain(args, valued) ?? await splitWithLibrary(args, valued);
}

/** Long flags and bare words; undefined for anything else. Loading `node:util` is a tenth of a one-target run. */
export function splitPlain(args: string[], valued: readonly string[]): SplitArguments | undefined {
  const split: SplitArguments = { options: [], positionals: [] };
  for (let index = 0; index < args.length; index++) {
    const argument = args[index];
    const flag = LONG_FLAG.exec(argument);
    if (flag) {
      const [, name, inline] = flag;
      split.options.push({ name, value: inline ?? (valued.includes(name) ? args.at(++index) : undefined), argument });
    } else if (argument.startsWith("-")) return undefined;
    else split.positionals.push(argument);
  }
  return split;
}

/** Any command line, by the parser of record. */
export async function splitWithLibrary(args: string[], valued: readonly string[]): Promise<SplitArguments> {
  const { parseArgs } = await import("node:util");
  const withValues = Object.fromEntries(valued.map((name) => [name, { type: "string" as const }]));
  const { tokens, positionals } = parseArgs({
    args,
    options: { ...withValues, help: { type: "boolean", short: "h" } },
    strict: false,
    tokens: true,
  });
  const options = tokens.filter((token) => token.kind === "option");
  return { options: options.map(({ name, value, index }) => ({ name, value, argument: args[index] })), positionals };
}
