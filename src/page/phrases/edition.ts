import type { Provider } from "../../schema/schema.ts";
import { escapeRegExp } from "../../support/wording.ts";
import type { Entry, Page } from "../page.ts";

// One set of pages can serve two providers, as `NAME` and `NAME-beta`, and only one of them has every type and field.

const GATE = /^\W*(?:beta|alpha|preview|experimental|removed)\b/i;
const GATE_IN_TEXT = /[([](?:beta|alpha|preview|experimental)[)\]]/i;
const GONE = /(?:^|\. )[*_]*(?:Removed (?:in|as of|since) |Not (?:currently|yet) supported\.)/;

/** Whether an entry says that its field is in another edition of the provider, or was in an earlier one. */
export function isGatedEntry({ others, description }: Entry): boolean {
  return others.some((trait) => GATE.test(trait)) || GATE_IN_TEXT.test(description.text) || GONE.test(description.text);
}

/** Whether a page speaks of another edition of the provider. */
export function namesOtherEdition({ text }: Page, { name }: Provider): boolean {
  const sibling = `${escapeRegExp(name)}-[a-z]+`;
  return new RegExp(`terraform-provider-${sibling}|^[ \\t]*provider *= *"?${sibling}|\`${sibling}\` provider`, "m")
    .test(text);
}
