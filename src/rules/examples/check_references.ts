import { attributeOf, enclosing } from "../../hcl/find.ts";

import { append } from "../../support/collections.ts";
import type { Merged } from "../rule.ts";
import { type Declared, nameOf, type Pointer, pointerOf } from "./addresses.ts";
import { checkCall } from "./check_calls.ts";
import {
  checkBareWord,
  checkIterator,
  checkSymbol,
  isImportTarget,
  isIterator,
  isNaming,
  SYMBOLS,
} from "./check_symbols.ts";
import { declarationsIn, ownerOf } from "./declarations.ts";
import { type Example, withoutRepeats } from "./example.ts";
import { follow, type Misstep } from "./follow.ts";
import { KINDS } from "./language.ts";
import { misaddressOf } from "./misaddressed.ts";
import type { Scope } from "./scope.ts";

/** Holds an example's references and calls against what it declares, and against the schema. */
export function checkReferences(whole: Example, scope: Scope): void {
  const example = { ...whole, report: withoutRepeats(whole.report) };
  const undeclared = new Map<string, Pointer[]>();
  for (const reference of example.references) {
    if (reference.kind === "call") checkCall(example, reference);
    else if (reference.kind === "variable") {
      if (example.isConfiguration) checkBareWord(example, reference.name, reference.start);
    } else if (reference.source.kind === "variable" && SYMBOLS.has(reference.source.name)) {
      if (example.isConfiguration) checkSymbol(example, reference.source.name, reference.start, reference.steps);
    } else {
      const pointer = pointerOf(reference);
      const declared = pointer && scope.own.get(pointer.text);
      if (declared && !scope.suspects.has(declared.block)) checkDeclared(example, pointer, declared);
      else if (pointer && !declared) append(undeclared, pointer.text, pointer);
    }
  }
  // Beside a block that is handed to another provider, what is not declared may be that provider's too.
  const isAllOurs = declarationsIn(example.body, example.provider).every(({ owner }) => owner === "ours");
  for (const pointers of undeclared.values()) checkUndeclared(example, scope, pointers, isAllOurs);
}

function checkDeclared(example: Example, pointer: Pointer, { block }: Declared): void {
  const { keyword, text, rest: [next] } = pointer;
  if (!next || !KINDS.has(keyword) || keyword === "list") return;
  const repeater = attributeOf(block.body, "count") ?? attributeOf(block.body, "for_each");
  const misstep = ownerOf(block, example.provider) === "ours" ? misstepOf(example, pointer, !!repeater) : undefined;
  const problem = repeater && next.kind === "attribute"
    ? `\`${text}\` has \`${repeater.name}\`; pick an instance with \`[${repeater.name === "count" ? "0" : '"KEY"'}]\``
    : !repeater && next.kind === "index" && !block.body.elided &&
      `\`${text}\` has no \`count\` or \`for_each\`; remove the index`;
  if (problem && needsInstance(example, pointer)) {
    example.report("example-bad-reference", next.start, problem, { subject: text, merges: mergesOf([misstep]) });
  } else if (misstep) reportMisstep(example, misstep);
  else checkDependency(example, pointer);
}

/** All of these have one address, so a slip in that is told once. */
function checkUndeclared(example: Example, scope: Scope, pointers: Pointer[], isAllOurs: boolean): void {
  const missteps = isAllOurs ? pointers.map((pointer) => misstepOf(example, pointer, false)) : [];
  for (const pointer of example.isConfiguration ? pointers : []) {
    const place = enclosing(example.body, pointer.start);
    // The type that an import addresses is checked with its block.
    if (isNaming(place) || (isImportTarget(place) && !example.provider.names("resource").has(pointer.type))) continue;
    if (isIterator(pointer.type, place)) return checkIterator(example, pointer, place);
    const slip = misaddressOf(example, scope, pointer);
    if (!slip || (slip.doubt && missteps.some(Boolean))) break;
    const { code, message, ...details } = slip;
    return example.report(code, pointer.start, message, { ...details, merges: mergesOf(missteps) });
  }
  for (const misstep of missteps) if (misstep) reportMisstep(example, misstep);
}

function checkDependency({ body, report }: Example, { text, start, rest }: Pointer): void {
  const step = rest.find(({ kind }) => kind === "attribute");
  if (!step || enclosing(body, start).attribute?.name !== "depends_on") return;
  const message = `\`depends_on\` takes \`${text}\` as a whole; remove \`.${nameOf(step)}\``;
  report("example-bad-reference", step.start, message, { subject: text });
}

/** `replace_triggered_by` may name all instances of a resource at once. */
function needsInstance({ body, isConfiguration }: Example, { start }: Pointer): boolean {
  const place = enclosing(body, start);
  return isConfiguration && !isNaming(place) && place.attribute?.name !== "replace_triggered_by";
}

function misstepOf({ provider }: Example, { keyword, type, rest }: Pointer, isKeyed: boolean): Misstep | undefined {
  const kind = rest.length > 0 && keyword !== "list" && keyword !== "action" && KINDS.get(keyword);
  const root = kind && provider.body(kind, type);
  if (!root) return undefined;
  // An instance's key is no step in the schema. Written as an attribute, it is told from a field by not being one.
  const [first] = rest;
  const isKey = first.kind === "attribute" ? isKeyed && !root.fields.has(first.name) : first.kind === "index";
  return follow(type, root, isKey ? rest.slice(1) : rest);
}

function reportMisstep({ report }: Example, { start, message, field, block }: Misstep): void {
  report("example-bad-reference", start, message, { field, block });
}

function mergesOf(missteps: (Misstep | undefined)[]): Merged[] {
  return missteps.flatMap((misstep) =>
    misstep ? [{ code: "example-bad-reference", field: misstep.field, block: misstep.block }] : []
  );
}
