import type { Page } from "../page/page.ts";
import { hasIdentities, versionNeededFor } from "../schema/kind_support.ts";
import type { Provider } from "../schema/schema.ts";
import { counted } from "../support/wording.ts";

const HEADING = "identity schema";
const IMPORT_BY_IDENTITY = /\bimport *\{[^}]{0,500}\bidentity *=/;

/** Whether a page or an example file says what a resource's identity is. */
export function tellsOfIdentity({ text, headings, fences }: Page): boolean {
  return text.includes("dentity") && (
    headings.some(({ text }) => text.toLowerCase() === HEADING) ||
    fences.some(({ code }) => IMPORT_BY_IDENTITY.test(code))
  );
}

/** A note where files tell of identities, and the schema has none to hold them against. */
export function identityNotes(checked: readonly { tellsOfIdentity: boolean }[], provider: Provider): string[] {
  const files = checked.filter((file) => file.tellsOfIdentity).length;
  if (files === 0 || hasIdentities(provider)) return [];
  const unchecked = `the identities in ${counted(files, "file")} could not be held against it`;
  return [`the schema has no identity at all, so ${unchecked}; ${versionNeededFor("identity")}`];
}
