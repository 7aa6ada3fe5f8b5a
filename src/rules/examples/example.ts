import type { Site } from "../../survey/site.ts";
import type { Details } from "../rule.ts";
import type { CODES } from "./declaration.ts";

/** One fence or example file, as the sub-checks see it. */
export interface Example {
  site: Site;
  /** `at` is an offset in the example's own code. */
  report(code: keyof typeof CODES, at: number, message: string, details?: Details): void;
}
