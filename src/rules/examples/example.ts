import type { Block, Body as Written } from "../../hcl/syntax.ts";
import type { Snippet } from "../../page/read_snippets.ts";
import type { Provider } from "../../schema/schema.ts";
import type { Details, PageContext } from "../rule.ts";
import type { Addresses } from "../../terraform/addresses.ts";
import type { CODES } from "./declaration.ts";
import type { Declaration } from "../../terraform/declarations.ts";

export type ExampleCode = keyof typeof CODES;

/** `at` is an offset in the example's own code. */
export type Report = (code: ExampleCode, at: number, message: string, details?: Details) => void;

/** One fence or example file that could be read, as the sub-checks see it. */
export interface Example extends Pick<Snippet, "fence" | "references"> {
  context: PageContext;
  provider: Provider;
  body: Written;
  /** Whether it is held to Terraform's language: it is neither the inside of a block, nor another tool's file. */
  isConfiguration: boolean;
  addresses: Addresses;
  /** This provider's blocks. */
  declarations: Declaration[];
  /** Those whose header was found at fault, so that it is open what a reference to them should be. */
  suspects: Set<Block>;
  report: Report;
  /** For a mistake that tends to recur in one example: the same message is not reported again. */
  reportOnce: Report;
}
