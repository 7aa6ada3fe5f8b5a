import type { Body as Written } from "../../hcl/syntax.ts";
import type { Snippet } from "../../page/read_snippets.ts";
import type { Provider } from "../../schema/schema.ts";
import type { Details, PageContext } from "../rule.ts";
import type { CODES } from "./declaration.ts";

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
  report: Report;
}

/** Reports each message once, since the same slip tends to recur in one example. */
export function withoutRepeats(report: Report): Report {
  let reported: Set<string> | undefined;
  return (code, at, message, details) => {
    if (!reported?.has(message)) report(code, at, message, details);
    (reported ??= new Set()).add(message);
  };
}
