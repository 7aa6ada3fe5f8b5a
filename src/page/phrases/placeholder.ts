/** Whether a word in an example stands for a value that the reader is to fill in. */
export function isPlaceholderWord(word: string): boolean {
  return /^(?!TRUE$|FALSE$)[A-Z][A-Z\d_-]*$/.test(word) || /^(?:your|my|some)[_-]|[_-]here$|xxx/i.test(word);
}
