import type { Code } from "../rule.ts";

function code(why: string, wrong: string, right: string, schema?: string): Code {
  return { class: "accuracy", level: "warning", why, schema, wrong, right };
}

/** All are warnings, so that a provider that comes from the original keeps a green build. */
export const CODES = {
  "example-syntax": code(
    "The example is not HCL, or breaks Terraform's grammar: a top-level block that does not exist, a missing or " +
      "needless label, an argument set twice, or an address declared twice.",
    'name = "jobs',
    'name = "jobs"',
  ),
  "example-unknown-type": code(
    "The example declares, imports or refers to a type that this provider lacks, or calls a function that does not exist.",
    'resource "acme_queues" "a" {}',
    'resource "acme_queue" "a" {}',
    "resource acme_queue",
  ),
  "example-unknown-argument": {
    ...code(
      "The example sets an argument or a block that does not exist there, or gives a function too many. A name that is " +
        "one typo from a field that is not set is corrected.",
      "limit = 3",
      "retry {\n  limit = 3\n}",
      "retry: block, optional\n  limit: number, required",
    ),
    fixable: true,
  },
  "example-missing-argument": code(
    "A block of the page's own type or of the language lacks a required argument or block, and neither is empty " +
      "nor has an elision; or a call or an import's identity lacks one.",
    'resource "acme_queue" "a" {\n  size = 5\n}',
    'resource "acme_queue" "a" {\n  # ...\n  size = 5\n}',
    "name: string, required\nsize: number, optional",
  ),
  "example-read-only": code(
    "The example sets an attribute that only the provider sets.",
    'name = "jobs"\nurl  = "https://example.com"',
    'name = "jobs"',
    "name: string, required\nurl: string, computed",
  ),
  "example-block-syntax": code(
    "A block is written with `=`, an attribute is written as a block, or a nested block has the wrong labels, stands " +
      "too often or too seldom, or is a `dynamic` with no `for_each` or `content`.",
    "retry = {\n  limit = 3\n}",
    "retry {\n  limit = 3\n}",
    "retry: block, optional\n  limit: number, required",
  ),
  "example-value-type": code(
    "Terraform cannot convert a literal to the argument's type.",
    'name = ["jobs"]',
    'name = "jobs"',
    "name: string, required",
  ),
  "example-bad-reference": code(
    "The example refers to an attribute that the type does not have, to a list with no index or a set with one, or to " +
      "an address other than the one that it declares; or it puts a reference in quotes.",
    "value = acme_queue.a.address",
    "value = acme_queue.a.url",
    "url: string, computed",
  ),
  "example-ephemeral": {
    ...code(
      "The example gives an ephemeral value to an output, or to an argument that is not write-only.",
      "password = ephemeral.acme_token.a.value",
      "password_wo = ephemeral.acme_token.a.value",
      "password: string, optional\npassword_wo: string, optional, write-only",
    ),
    since: "0.3",
  },
  "example-provider-source": code(
    "`required_providers` takes this provider from another address, or names only some other provider.",
    'acme = { source = "oldco/acme" }',
    'acme = { source = "acmeco/acme" }',
    "provider registry.terraform.io/acmeco/acme",
  ),
  "example-deprecated": code(
    "A block of the page's own type sets a deprecated argument that it could leave out, or a guide or the index " +
      "teaches a deprecated type or argument, and so spreads it.",
    "legacy = true",
    'mode = "legacy"',
    "legacy: bool, optional, deprecated\nmode: string, optional",
  ),
};
