import type { Body as Written, Expression } from "../hcl/syntax.ts";
import type { SchemaChange } from "../history/diff/schema_change.ts";
import { offsetInPage } from "../page/fence_offsets.ts";
import type { Fence, Page } from "../page/page.ts";
import { parseFence } from "../page/read_snippets.ts";
import { renameEdits } from "../rules/examples/rename.ts";
import type { Edit } from "../support/edit.ts";
import { nameOf, pointerOf } from "../terraform/addresses.ts";
import { KINDS } from "../terraform/language.ts";

/** The edits that give a field its new name wherever one example sets it or refers to it. */
export function renameInExample(page: Page, fence: Fence, rename: SchemaChange): Edit[] {
  const { body, references } = parseFence(fence);
  const names = rename.oldPath.split(".");
  const [before, after] = [names[names.length - 1], rename.path.slice(rename.path.lastIndexOf(".") + 1)];
  const edits: Edit[] = [];
  const replaceFrom = (at: number): void => {
    const start = offsetInPage(page, fence, fence.code.indexOf(before, at));
    edits.push({ start, end: start + before.length, text: after });
  };
  const inValue = (value: Expression, [name, ...below]: string[]): void => {
    if (value.kind === "tuple") { for (const item of value.items) inValue(item, [name, ...below]); }
    for (const { key, value: inner } of value.kind === "object" ? value.items : []) {
      if (key.kind !== "literal" || key.value !== name) continue;
      if (below.length > 0) inValue(inner, below);
      else replaceFrom(key.start);
    }
  };
  const inBody = ({ attributes, blocks }: Written, [name, ...below]: string[]): void => {
    for (const attribute of attributes.filter((own) => own.name === name)) {
      if (below.length > 0) inValue(attribute.value, below);
      else edits.push(...renameEdits(page, fence, attribute, after, attributes));
    }
    for (const block of blocks) {
      const label = block.type === "dynamic" ? block.labels.at(0) : undefined;
      if ((label?.text ?? block.type) !== name) continue;
      if (below.length > 0) {
        for (const inner of label ? block.body.blocks : [block]) inBody(inner.body, below);
        continue;
      }
      replaceFrom((label ?? block).start);
      // The iterator of a dynamic block goes by the block's name.
      for (const reference of label ? references : []) {
        const root = reference.kind === "traversal" ? reference.source : reference;
        if (root.kind === "variable" && root.name === name && block.start < root.start && root.start < block.end) {
          replaceFrom(root.start);
        }
      }
    }
  };
  const isTarget = (keyword: string, type: string | undefined): boolean =>
    (keyword === "provider" ? keyword : KINDS.get(keyword)) === rename.kind &&
    (type === rename.target || type === rename.oldTarget);
  for (const block of body?.blocks ?? []) if (isTarget(block.type, block.labels.at(0)?.text)) inBody(block.body, names);
  for (const reference of references) {
    const pointer = pointerOf(reference);
    const steps = pointer && isTarget(pointer.keyword, pointer.type) ? pointer.rest.filter(nameOf) : [];
    if (names.every((name, index) => nameOf(steps[index]) === name)) replaceFrom(steps[names.length - 1].start);
  }
  return edits;
}
