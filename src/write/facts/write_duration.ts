const UNITS = [{ seconds: 3600, word: "hour" }, { seconds: 60, word: "minute" }, { seconds: 1, word: "second" }];

/** A wait in the manner of another, such as `10m` or "10 mins": in that one's unit where it fits, or else a smaller. */
export function writeDuration(seconds: number, model = "1m"): string {
  const [, gap = "", written = "m"] = /([` -]*)([a-z]+)$/i.exec(model) ?? [];
  const from = Math.max(UNITS.findIndex(({ word }) => word[0] === written[0].toLowerCase()), 0);
  const unit = UNITS.slice(from).find((unit) => seconds % unit.seconds === 0) ?? UNITS[2];
  const count = seconds / unit.seconds;
  if (written.length === 1) return `${count}${gap}${unit.word[0]}`;
  const word = unit.word[0] === written[0].toLowerCase() ? written.replace(/s$/, "") : unit.word;
  return `${count}${gap}${word}${count === 1 ? "" : "s"}`;
}
