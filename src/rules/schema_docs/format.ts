import type { Entry } from "../../page/page.ts";
import { isCallout } from "../../page/phrases/callout.ts";
import { groupOf } from "../../page/phrases/group.ts";
import { endsInLeadIn } from "../../page/phrases/lead_in.ts";
import { type FieldList, isInReferenceSection } from "../../resolve/field_lists.ts";
import type { Fix } from "../rule.ts";
import { about, type ReferenceContext } from "./reference.ts";

/** Line breaks that mean something: hard breaks, and lines that are items, notes, rows or markup of their own. */
const MEANINGFUL_BREAK = /(?: {2}|\\)\n|\n\s*(?:[*+-] ?`|[*+-] |\d+[.)] |[-~!]>|[|<#]|`[\w.]+` ?[-:(])/;

/** Finds entries that lack the usual ` - `. */
export function checkEntryForm(reference: ReferenceContext): void {
  for (const listed of reference.listed) {
    const { entry } = listed;
    if (entry.isWellFormed || entry.isExtra || entry.form === "row" || !isInReferenceSection(listed.list)) continue;
    const message = `the entry of \`${entry.name}\` is malformed; write a list item that opens "\`${entry.name}\` - "`;
    reference.report("malformed-entry", entry.start, message, about(listed, separatorFix(reference.page.text, entry)));
  }
}

/** Finds what makes a reference more than plain lists of one-line entries. */
export function checkFormat(reference: ReferenceContext): void {
  const { options, page } = reference;
  for (const { kind, fences } of options.no_code_blocks ? page.sections : []) {
    if (kind !== "arguments" && kind !== "attributes") continue;
    for (const { start } of fences) {
      reference.report("code-in-reference", start, `a code block stands among the ${kind}; move it to the examples`, {
        subject: kind,
      });
    }
  }
  const indented = new Set<FieldList>();
  for (const listed of reference.listed) {
    const { entry, list } = listed;
    if (entry.isExtra || !isInReferenceSection(list)) continue;
    if (options.single_line_attrs && entry.form === "item" && entry.item.text.includes("\n")) {
      const lines = page.source.slice(entry.start, entry.description.end);
      const message = `the entry of \`${entry.name}\` runs over several lines; write it on one`;
      if (lines.includes("\n")) {
        reference.report("multiline-entry", entry.start, message, about(listed, joinFix(entry, lines)));
      }
    }
    if (
      entry.isIndented && !indented.has(list) && !(list.side === "attributes" && options.allow_attribute_indentation)
    ) {
      indented.add(list);
      const remedy = list.opener === "indent"
        ? `list the fields of \`${list.paths[0].name}\` under a heading of their own`
        : "remove the indent";
      reference.report("indented-entry", entry.start, `\`${entry.name}\` is indented; ${remedy}`, {
        block: about(listed).block,
        subject: list.side,
      });
    }
  }
  if (options.uninterrupted_lists) { for (const list of reference.lists) checkInterruptions(reference, list); }
}

function checkInterruptions(reference: ReferenceContext, list: FieldList): void {
  if (list.runs.length < 2) return;
  const { arguments_bylines, attributes_bylines } = reference.type;
  const runs = isInReferenceSection(list) ? list.runs.filter(({ entries }) => entries.length > 0) : [];
  for (const { intro, heading } of runs.slice(1)) {
    const paragraph = heading
      ? undefined
      : intro.find((passage) =>
        !isCallout(passage) && !groupOf(passage.text) && !passage.text.endsWith(":") &&
        !arguments_bylines.includes(passage.text) && !attributes_bylines.includes(passage.text)
      );
    if (!paragraph) continue;
    const message = "a paragraph interrupts the list; move it into an entry or below the list, or make it a callout";
    reference.report("interrupted-list", paragraph.start, message, {
      block: list.paths[0]?.dotted,
    });
  }
}

function separatorFix(text: string, entry: Entry): Fix | undefined {
  const { start, nameEnd, span, labelText, description } = entry;
  const next = Math.min(span?.start ?? Infinity, labelText?.start ?? Infinity, description.start);
  const written = text.slice(start, nameEnd);
  if (entry.form !== "item" || next === description.end || !/^\s*(?:--?|[–—:]|)\s*$/.test(text.slice(nameEnd, next))) {
    return undefined;
  }
  // With no separator and no label, the name may be the subject of a sentence.
  if (next === description.start && text.slice(nameEnd, next).trim() === "" && !/^[A-Z]/.test(description.text)) {
    return undefined;
  }
  if (/^[-–—:]\s/.test(description.text)) return undefined;
  const isQuoted = written.indexOf("`") < written.lastIndexOf("`");
  if (!isQuoted && written.replace(/^(\*\*|__)(.*?):?\1$/, "$2").replace(/[\\`]/g, "") !== entry.name) return undefined;
  // The smallest edit goes first, and another may leave a description that reads as the rest of a sentence.
  const edits = [
    isQuoted ? { start: nameEnd, end: next, text: " - " } : { start, end: next, text: `\`${entry.name}\` - ` },
  ];
  const late = span && /^ ?[-–—:] ?$/.test(text.slice(span.end, description.start));
  return () => late ? [...edits, { start: span.end, end: description.start, text: " " }] : edits;
}

function joinFix({ start }: Entry, lines: string): Fix | undefined {
  if (MEANINGFUL_BREAK.test(lines) || endsInLeadIn(lines) || groupOf(lines)) return undefined;
  return () => [{ start, end: start + lines.length, text: lines.split("\n").map((line) => line.trim()).join(" ") }];
}
