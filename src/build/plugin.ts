import type { Probe } from "./facts/probe.ts";
import type { Input } from "./inputs.ts";
import type { Progress } from "./session.ts";

/** A provider's program, given or yet to be built. */
export interface Plugin {
  /** What changes whenever the program would. Undefined where that cannot be known, and nothing is cached. */
  inputs(progress: Progress): Promise<Input[] | undefined>;
  build(): Promise<Program>;
}

/** A provider's program that is ready to run. */
export interface Program {
  /** Absolute. */
  path: string;
  probe: Probe;
}
