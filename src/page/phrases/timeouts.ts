const NAMES_BLOCK = /`timeouts`|\btimeouts(?: ?=)? ?\{|\btimeouts (?:block|argument|setting)|^#+ .*\btimeouts\b/im;
const OF_TYPES = /\b(?:resources?|data sources?|types)\b/i;
/** "A type that does not support timeouts" is about the exceptions. */
const DENIES = /(?<!\b(?:that|which) do(?:es)? ?)(?:\bnot|n't|\bno) (?:\w+ ){0,2}support[^.]{0,80}\btimeouts\b/i;

/** Whether a heading is for timeouts. */
export function titlesTimeouts(heading: string): boolean {
  return /^timeouts?$/i.test(heading);
}

/** Whether a text speaks of timeouts, and names each of these actions. */
export function describesTimeouts(text: string, actions: readonly string[]): boolean {
  return /\btimeouts\b/i.test(text) && actions.every((action) => text.toLowerCase().includes(action));
}

/** Whether a text names the `timeouts` block or one of its usual actions. */
export function namesTimeout(text: string): boolean {
  return /\b(?:timeouts|creat|read|updat|delet|default)/i.test(text);
}

/** Whether a text that is no one type's offers the `timeouts` block for types at large, with one of these actions. */
export function offersTimeouts(text: string, actions: readonly string[]): boolean {
  const words = new Set(text.toLowerCase().match(/\w+/g));
  return NAMES_BLOCK.test(text) && OF_TYPES.test(text) && !DENIES.test(text) &&
    actions.some((action) => words.has(action));
}
