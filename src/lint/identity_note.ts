import { attributeOf } from "../hcl/find.ts";
import type { Page } from "../page/page.ts";
import type { Snippet } from "../page/read_snippets.ts";
import { hasIdentities, versionNeededFor } from "../schema/kind_support.ts";
import type { Provider } from "../schema/schema.ts";
import { counted } from "../support/wording.ts";

const HEADING = "identity schema";

/** Whether a page or an example file says what a resource's identity is. */
export function describesIdentity({ headings }: Page, snippets: readonly Snippet[]): boolean {
  return headings.some(({ text }) => text.length === HEADING.length && text.toLowerCase() === HEADING) ||
    snippets.some(({ body }) =>
      body?.blocks.some((block) => block.type === "import" && attributeOf(block.body, "identity"))
    );
}

/** A note where files describe identities, and the schema has none to compare them with. */
export function identityNotes(checked: readonly { describesIdentity: boolean }[], provider: Provider): string[] {
  const files = checked.filter((file) => file.describesIdentity).length;
  if (files === 0 || hasIdentities(provider)) return [];
  const unchecked = `the identities in ${counted(files, "file")} could not be held against it`;
  return [`the schema has no identity at all, so ${unchecked}; ${versionNeededFor("identity")}`];
}
