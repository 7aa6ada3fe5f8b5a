import { parseExample } from "../hcl/parse_hcl.ts";
import { type Body, HclError, type Reference } from "../hcl/syntax.ts";
import { LimitError } from "../support/errors.ts";
import type { Fence, Page } from "./page.ts";
import { terraformCodeIn } from "./terraform_code.ts";

/** With no top-level block, a fence is a fragment of a body, or no configuration at all. */
const TOP_LEVEL_BLOCK =
  /^[ \t]*(?:(?:resource|data|ephemeral|action|list|provider|module|variable|output) +["\w][^=\n]*|(?:locals|terraform|import|moved) *)\{/m;

/** A fence of Terraform code, or an example file, as far as it can be read. */
export interface Snippet {
  fence: Fence;
  /** Undefined where a fault stopped the reading. */
  body: Body | undefined;
  references: Reference[];
  /** Their offsets are within the fence's code. */
  faults: (HclError | LimitError)[];
}

/** Reads a page's Terraform code. It waits only where the parser of record must be asked. */
export async function readSnippets(page: Page): Promise<Snippet[]> {
  const snippets: Snippet[] = [];
  for (const fence of terraformCodeIn(page)) {
    const snippet = parseFence(fence);
    const isFile = fence.code.length === page.text.length;
    if (snippet.faults.length > 0) snippet.faults = await confirmedFaults(snippet, isFile);
    snippets.push(snippet);
  }
  return snippets;
}

/** Reads one fence. Its faults are not yet put to the parser of record. */
export function parseFence(fence: Fence): Snippet {
  try {
    const { body, references, faults } = parseExample(fence.code);
    return { fence, body, references, faults };
  } catch (error) {
    if (!(error instanceof HclError || error instanceof LimitError)) throw error;
    return { fence, body: undefined, references: [], faults: [error] };
  }
}

async function confirmedFaults({ fence: { code }, faults }: Snippet, isFile: boolean): Promise<Snippet["faults"]> {
  const [first] = faults;
  if (first instanceof LimitError) return faults;
  if (!isFile && !TOP_LEVEL_BLOCK.test(code)) return [];
  return !first.isCertain && await (await import("../hcl/is_hcl.ts")).isHcl(code) ? [] : faults;
}
