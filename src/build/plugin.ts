/** A provider's program, given or yet to be built. */
export interface Plugin {
  /** Text that changes whenever the program would. Undefined where that cannot be known, and nothing is cached. */
  fingerprint(): Promise<string | undefined>;
  /** The absolute path of the program, once it is there. */
  build(): Promise<string>;
}
