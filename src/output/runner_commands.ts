/** GitHub's runner obeys `::` at the start of a line, after any blanks, and the old `##[` anywhere in one. */
const COMMAND_OPENER = /^[\t\v\f\x85\p{Zs}]*:(?=:)|##(?=\[)/gmu;

/** Whether the runner might take some of a text for a command. */
export function hasCommands(text: string): boolean {
  return text.search(COMMAND_OPENER) >= 0;
}

/** Log text with no command in it. */
export function withoutCommands(log: string): string {
  return log.replace(COMMAND_OPENER, "$&\\");
}
