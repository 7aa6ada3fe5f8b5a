import type { Progress } from "../build/session.ts";
import { tell, writeErr } from "./streams.ts";

const FRAMES = "|/-\\";
const FRAME_MS = 100;

/** Shows each step of a build on stderr: with a spinner and the elapsed time on a terminal, else as one line. */
export const showProgress: Progress = (step) => {
  if (!Deno.stderr.isTerminal() || Deno.env.get("TERM") === "dumb") {
    tell(`Running ${step} ...`);
    return () => {};
  }
  const start = performance.now();
  const draw = (mark: string): void =>
    writeErr(`\r\x1b[K${mark} ${step} (${((performance.now() - start) / 1000).toFixed(1)} s)`);
  let frame = 0;
  draw(FRAMES[0]);
  const timer = setInterval(() => draw(FRAMES[++frame % FRAMES.length]), FRAME_MS);
  return () => {
    clearInterval(timer);
    draw(" ");
    writeErr("\n");
  };
};
