/** Breaks a text at spaces into lines of at most `width` characters, each with its indent. A longer word stands alone. */
export function wrap(text: string, width: number): string[] {
  const indent = " ".repeat(text.search(/[^ ]|$/));
  const lines = [""];
  for (const word of text.split(" ")) {
    const last = lines[lines.length - 1];
    if (last !== "" && indent.length + last.length + 1 + word.length > width) lines.push(word);
    else lines[lines.length - 1] = last === "" ? word : `${last} ${word}`;
  }
  return lines.map((line) => indent + line);
}
