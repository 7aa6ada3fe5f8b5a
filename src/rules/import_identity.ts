import type { Fence, Run, Section } from "../page/page.ts";
import { groupOf } from "../page/phrases/group.ts";
import type { Body } from "../schema/schema.ts";
import type { PageContext } from "./rule.ts";

/** Compares an Import section with the resource's identity schema, where it has one. */
export function checkIdentity(
  context: PageContext<unknown, "import-identity">,
  section: Section,
  block: Fence | undefined,
): void {
  const { page, type, name, project, report } = context;
  const identity = type.kind === "resource" ? project.provider.identity(name) : undefined;
  if (!identity?.fields.size) return;
  const first = section.runs.findIndex(({ heading }) => heading?.text.toLowerCase() === "identity schema");
  const heading = section.runs[first]?.heading;
  // The generator writes both only where the provider ships an example of importing by identity.
  if (page.style === "reference") {
    if (!block || !/\bidentity\s*=/.test(block.code)) {
      const message =
        "the resource has an identity, and the first `import` block does not use it; write `identity = { ... }`";
      report("import-identity", block?.start ?? section.start, message, { subject: "block" });
    }
    if (!heading) {
      report(
        "import-identity",
        section.start,
        'the identity is not documented; list its fields under "### Identity Schema"',
        { subject: "section" },
      );
    }
  }
  if (!heading) return;
  const after = section.runs.findIndex((run, index) =>
    index > first && run.heading && run.heading.depth <= heading.depth &&
    !/^(?:required|optional)/i.test(run.heading.text)
  );
  const runs = section.runs.slice(first, after < 0 ? undefined : after);
  const entries = runs.flatMap((run) => run.entries);
  for (const run of runs) checkGroup(context, run, identity);
  for (const field of identity.fields.keys()) {
    if (entries.some((entry) => entry.name === field)) continue;
    report("import-identity", heading.start, `the identity's field \`${field}\` is not listed; add an entry for it`, {
      field,
    });
  }
  for (const { name: field, start, isCertain } of entries) {
    if (identity.fields.has(field) || !isCertain) continue;
    report("import-identity", start, `\`${field}\` is not a field of the identity; remove the entry`, {
      field,
      level: "warning",
    });
  }
}

function checkGroup(
  { report }: PageContext<unknown, "import-identity">,
  { heading, entries }: Run,
  identity: Body,
): void {
  const label = groupOf(heading?.text ?? "")?.label;
  for (const { name, start } of label ? entries : []) {
    const field = identity.fields.get(name);
    if (!field || field.required === (label === "Required")) continue;
    report("import-identity", start, `the identity's \`${name}\` is not ${label}; move it to the other group`, {
      field: name,
    });
  }
}
