import type { Code, PageContext } from "../rule.ts";

export const CODES = {
  "stale-page": {
    class: "accuracy",
    level: "warning",
    why: "A generated page differs from a description, a mark such as Sensitive, a signature, an example file or its " +
      "template, so the next generation would change it. Only the first difference is told. Not judged: what a " +
      "template computes, what a script or a fork does to most pages, and the spacing of prose on a page that a formatter has been over.",
    schema: 'size: number, optional, "Bits. Defaults to 4096."',
    wrong: "- `size` (Number) Bits. Defaults to 2048.",
    right: "- `size` (Number) Bits. Defaults to 4096.",
  },
  "misnamed-example": {
    class: "accuracy",
    level: "warning",
    why:
      "A folder or file in `examples/` is a typo away from the name that tfplugindocs looks for, so it is left out " +
      "of the page without a word.",
    schema: "resource acme_queue",
    wrong: "examples/resources/acme_queu/resource.tf",
    right: "examples/resources/acme_queue/resource.tf",
  },
  "no-example-file": {
    class: "style",
    level: "warning",
    why: "A generated page has no example, though nine in ten of the other types of its kind have one in `examples/`.",
    wrong: "no examples/resources/acme_queue/",
    right: "examples/resources/acme_queue/resource.tf",
  },
  "undescribed-field": {
    class: "style",
    level: "warning",
    isStrict: true,
    why:
      "A field has no description in the schema, so its generated entry says nothing, and regenerating cannot tell. Under `strict` it is reported whatever the preset, and is an error. " +
      "Not judged: `timeouts`, and " +
      "members of an object type, which cannot have one.",
    wrong: "- `size` (Number)",
    right: "- `size` (Number) Capacity, in messages.",
  },
} as const satisfies Record<string, Code>;

export type Context = PageContext<Readonly<Record<string, unknown>>, keyof typeof CODES>;
