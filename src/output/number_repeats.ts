/** A function that gives 1 the first time that it is given a key, 2 the second time, and so on. */
export function numberRepeats(): (key: string) => number {
  const seen = new Map<string, number>();
  return (key) => {
    const count = (seen.get(key) ?? 0) + 1;
    seen.set(key, count);
    return count;
  };
}
