import { deprecationOf, discouragesUse, hasBareMark, mentionsDeprecation } from "../../page/phrases/deprecation.ts";
import { describesDeprecation } from "../../resolve/compare/entry_statements.ts";
import type { SchemaPath } from "../../resolve/field_lists.ts";
import type { Listed } from "../../resolve/resolved_page.ts";
import type { Body, Field } from "../../schema/schema.ts";
import { adviceOf } from "../../write/as_text.ts";
import type { Fix } from "../rule.ts";
import { addTrait } from "./labels.ts";
import { about, levelOfOdd, type ReferenceContext, remedyAt } from "./reference.ts";

const LONGEST_REASON = 200;

/** Compares what entries say of deprecation with the schema. */
export function checkDeprecation(reference: ReferenceContext): void {
  if (reference.targets.every(({ body }) => body.deprecated)) checkTarget(reference);
  const mayBeMarked = mentionsDeprecation(reference.page.text);
  for (const listed of reference.listed) {
    const { entry, fields, list } = listed;
    if (fields.length === 0 || !(mayBeMarked || fields[0].deprecated) || list.byName.get(entry.name) !== entry) {
      continue;
    }
    if (fields.every(({ deprecated }) => deprecated)) {
      if (describesDeprecation(listed)) continue;
      const advice = adviceOf(fields[0], entry.description.text);
      const remedy = remedyAt(reference, entry.start, `mark it "**Deprecated**"${advice && `, and add "${advice}"`}`);
      reference.report(
        "unmarked-deprecation",
        entry.start,
        `the schema deprecates \`${entry.name}\`${reasonOf(fields[0])}; ${remedy}`,
        {
          ...about(listed, markFix(listed, advice)),
          level: entry.slashed ? "warning" : undefined,
          evidence: { kind: "deprecation", listed },
        },
      );
    } else if (mentionsDeprecation(entry.item.text) && deprecationOf(entry) === "marked" && isSurelyCurrent(listed)) {
      const remedy = remedyAt(reference, entry.start, "remove the mark");
      const message =
        `\`${entry.name}\` is documented as deprecated, but the schema does not deprecate it; ${remedy}, or deprecate the field`;
      reference.report("false-deprecation", entry.start, message, {
        ...about(listed),
        level: hasBareMark(entry) ? "warning" : levelOfOdd(entry),
        doubt: deprecatedOnResource(reference, entry.name),
      });
    }
  }
}

/** What the provider tells the field's users, which mostly names its replacement. */
function reasonOf({ deprecationMessage }: Field): string {
  const reason = deprecationMessage.replace(/[\s\p{Cc}]+/gu, " ").trim();
  return reason && ` ("${reason.length > LONGEST_REASON ? `${reason.slice(0, LONGEST_REASON)}...` : reason}")`;
}

/** A data source seldom has the flag, though what it reads is on its way out as much as on the resource. */
function deprecatedOnResource({ type, project, name: own }: ReferenceContext, name: string): string | undefined {
  if (type.kind === "resource") return undefined;
  const deprecates = (body: Body | undefined): boolean =>
    body?.fields.values().some((field) => (field.name === name && field.deprecated) || deprecates(field.body)) === true;
  const singulars = [/s$/, /es$/, /_list$/].map((ending) => own.replace(ending, "")).concat(own.replace(/ies$/, "y"));
  const resource = [own, ...singulars].find((other) => deprecates(project.provider.body("resource", other)));
  return resource && `the resource \`${resource}\` deprecates it`;
}

/** "Required, Deprecated" would leave a reader no way out, where the schema lets the field be absent. */
function markFix({ entry, label, fields }: Listed, advice: string): Fix | undefined {
  const mark = label === "Required" && !fields[0].required ? undefined : addTrait(entry, "**Deprecated**", "last");
  const { text, start } = entry.description;
  // Nothing may come between a colon and the list below it.
  if (!mark || !advice || !/[\w`).]$/.test(text)) return mark;
  const end = start + text.length;
  return () => [...mark(), { start: end, end, text: `${text.endsWith(".") ? "" : "."} ${advice}` }];
}

function checkTarget({ page, type, name, provenance, report }: ReferenceContext): void {
  // An entry's mark is about its own field.
  const prose = [
    page.text.slice(0, page.sections.at(1)?.start),
    ...page.sections.flatMap(({ heading, paragraphs }) => [heading?.text, ...paragraphs.map(({ text }) => text)]),
  ];
  if (mentionsDeprecation(prose.join("\n"))) return;
  const where = provenance.listsBy === "generator"
    ? "in its description, and regenerate the page"
    : "at the top of the page";
  const hint = page.sections[0].paragraphs.find(({ text }) => discouragesUse(text));
  report(
    "unmarked-deprecation",
    page.title?.start ?? 0,
    `the schema deprecates the ${type.name} \`${name}\`; say so ${where}`,
    {
      level: "warning",
      doubt: hint && `line ${page.lines.locate(hint.start).line} may say so in other words`,
    },
  );
}

/** The schema cannot deprecate a member of an object, and its own description may say what its flag does not. */
function isSurelyCurrent({ fields, list }: Listed): boolean {
  const isSilent = fields.every(({ deprecated, form, description }) =>
    !deprecated && form !== "member" && !mentionsDeprecation(description)
  );
  return isSilent && !list.paths.some(isInsideDeprecated);
}

function isInsideDeprecated(path: SchemaPath | undefined): boolean {
  return path !== undefined &&
    (path.body.deprecated || path.field?.deprecated === true || isInsideDeprecated(path.parent));
}
