import type { Position, Range } from "vscode-languageserver";
import type { DetailedFinding } from "../../lint/finding.ts";
import { traitsOf } from "../../output/field_traits.ts";
import type { Span } from "../../page/page.ts";
import { RULES } from "../../rules/registry.ts";
import type { OpenPage } from "../workspace/open_page.ts";
import { spanOf } from "./diagnostics.ts";
import { fieldsInExamples, type Mention } from "./example_fields.ts";
import type { Passage } from "./passages.ts";

/** A list may serve hundreds of paths. */
const MAX_FIELDS = 3;

/** What the schema says of the field at a place, and what the codes of the findings there mean. */
export async function hoverAt(
  open: OpenPage,
  position: Position,
): Promise<{ passages: Passage[]; range: Range } | null> {
  const at = open.offsetAt(position);
  const isHere = ({ start, end }: Span): boolean => start <= at && at <= end;
  const page = await open.page();
  const inExamples = page ? await fieldsInExamples(page, open.snapshot.run.provider) : [];
  const mentions = [...inExamples.filter(isHere), ...await fieldsOfEntryAt(open, at)];
  const findings = (await open.findings()).filter((finding) => isHere(spanOf(finding, open)));
  // Paths whose fields read the same are told as one.
  const distinct = Map.groupBy(mentions, ({ field }) => `${traitsOf(field)} ${field.description}`);
  const codes = new Map(findings.map((finding) => [finding.code, finding]));
  const passages = [...[...distinct.values()].slice(0, MAX_FIELDS).map(describe), ...codes.values().map(explain)]
    .flat();
  if (passages.length === 0) return null;
  return { passages, range: open.rangeOf(mentions[0] ?? spanOf(findings[0], open)) };
}

async function fieldsOfEntryAt(open: OpenPage, at: number): Promise<Mention[]> {
  const here =
    (await open.reference())?.listed.filter(({ entry: { item, nameEnd, description } }) =>
      item.start <= at && at <= Math.max(nameEnd, description.end)
    ) ?? [];
  // One item may name several fields.
  const listed = here.findLast(({ entry }) => entry.start <= at && at <= entry.nameEnd) ?? here[0];
  return listed?.list.paths.flatMap((path) => {
    const { name, start, nameEnd: end } = listed.entry;
    const field = path.body.fields.get(name);
    return field ? [{ start, end, field, owner: [path.target, path.dotted].filter(Boolean).join(".") }] : [];
  }) ?? [];
}

function describe([{ owner, field }]: Mention[]): Passage[] {
  return [{ text: `${owner}.${field.name}: ${traitsOf(field)}` }, { text: field.description.trim() }]
    .filter(({ text }) => text);
}

function explain({ rule, code }: DetailedFinding): Passage[] {
  const { why, wrong, right } = RULES.filter(({ name }) => name === rule)[0].codes[code];
  const example = (title: string, text: string): Passage[] => [{ text: title }, { text, isCode: true }];
  return [{ text: `${code}: ${why}` }, ...example("Wrong:", wrong), ...example("Right:", right)];
}
