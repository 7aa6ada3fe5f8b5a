/** `1 page`, `2,077 pages`. */
export function counted(count: number, noun: string, plural = `${noun}s`): string {
  return `${String(count).replace(/\B(?=(\d{3})+$)/g, ",")} ${count === 1 ? noun : plural}`;
}

/** Names in backticks, separated by commas. */
export function quoted(names: Iterable<string>): string {
  return Array.from(names, (name) => `\`${name}\``).join(", ");
}

/** The first few names in backticks, and how many more there are. */
export function someOf(names: readonly string[], most = 4): string {
  return names.length <= most + 1 ? quoted(names) : `${quoted(names.slice(0, most))} and ${names.length - most} more`;
}

/** Text that a regular expression matches literally. */
export function escapeRegExp(text: string): string {
  return text.replace(/[\\^$.*+?()[\]{}|/]/g, "\\$&");
}

/** `retry_policy` as `Retry Policy`. */
export function titleCase(name: string): string {
  return name.split("_").map((word) => word.charAt(0).toUpperCase() + word.slice(1)).join(" ");
}
