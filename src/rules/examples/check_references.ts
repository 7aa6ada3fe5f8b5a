import { enclosing } from "../../hcl/find.ts";
import type { Block } from "../../hcl/syntax.ts";
import { memoizeFor } from "../../support/memoize.ts";
import type { Merged } from "../rule.ts";
import { nameOf, type Pointer, pointerOf, textOf, typeTextOf } from "../../terraform/addresses.ts";
import { checkCall } from "./check_calls.ts";
import { checkBareWord, checkIterator, checkSymbol, isSymbol } from "./check_symbols.ts";
import { ownerOf } from "../../terraform/declarations.ts";
import type { Example } from "./example.ts";
import { follow, type Misstep } from "../../terraform/follow.ts";
import { KINDS } from "../../terraform/language.ts";
import { isWorthSearch, misaddressOf, misspeltImportOf } from "./misaddressed.ts";
import { isImportTarget, isIterator, isNaming } from "../../terraform/places.ts";

/** What holds for a whole example, and spares work on each reference. */
interface Traits {
  /** Beside a block that is handed to another provider, what is not declared may be that provider's too. */
  isAllOurs: boolean;
  mayRepeat: boolean;
  hasDependencies: boolean;
}

/** A reference to something that the example does not declare. */
interface Loose {
  pointer: Pointer;
  misstep: Misstep | undefined;
}

/** Compares an example's references and calls with what it declares, and with the schema. */
export function checkReferences(example: Example): void {
  const { fence, references, addresses, declarations, suspects, isConfiguration } = example;
  const traits = {
    isAllOurs: declarations.every(({ owner }) => owner === "ours"),
    mayRepeat: fence.code.includes("count") || fence.code.includes("for_each"),
    hasDependencies: fence.code.includes("depends_on"),
  };
  const loose: Loose[] = [];
  for (const reference of references) {
    const pointer = pointerOf(reference);
    const declared = pointer && addresses.find(pointer);
    if (declared) {
      if (!suspects.has(declared.block)) checkDeclared(example, pointer, declared.block, traits);
    } else if (pointer && isSymbol(pointer.type)) {
      if (isConfiguration) checkSymbol(example, pointer);
    } else if (pointer) {
      const misstep = traits.isAllOurs ? misstepOf(example, pointer, false) : undefined;
      if (misstep || (isConfiguration && isWorthSearch(example, pointer))) loose.push({ pointer, misstep });
    } else if (reference.kind === "call") checkCall(example, reference);
    else if (reference.kind === "variable" && isConfiguration) checkBareWord(example, reference.name, reference.start);
  }
  if (loose.length === 0) return;
  for (const same of Map.groupBy(loose, ({ pointer }) => textOf(pointer)).values()) checkUndeclared(example, same);
}

function checkDeclared(
  example: Example,
  pointer: Pointer,
  block: Block,
  { isAllOurs, mayRepeat, hasDependencies }: Traits,
): void {
  const { keyword, type, rest } = pointer;
  if (rest.length === 0 || type === "" || keyword === "list") return;
  const repeater = mayRepeat ? repeaterOf(block) : "";
  const isOurs = isAllOurs || ownerOf(block, example.provider) === "ours";
  const misstep = isOurs ? misstepOf(example, pointer, repeater !== "") : undefined;
  const isMiskeyed = repeater ? rest[0].kind === "attribute" : rest[0].kind === "index" && !block.body.elided;
  if (isMiskeyed && needsInstance(example, pointer)) {
    const subject = textOf(pointer);
    const field = isOurs && !repeater ? listSuggestedBy(example, pointer) : undefined;
    const remedy = field ? `put \`.${field}\` before the index` : "remove the index";
    const message = repeater
      ? `\`${subject}\` has \`${repeater}\`; pick an instance with \`[${repeater === "count" ? "0" : '"KEY"'}]\``
      : `\`${subject}\` has no \`count\` or \`for_each\`; ${remedy}`;
    const merges = [...mergesOf([misstep]), ...field ? [{ code: "example-bad-reference", subject }] : []];
    example.reportOnce("example-bad-reference", rest[0].start, message, { subject, field, merges });
  } else if (misstep) reportMisstep(example, misstep);
  else if (hasDependencies) checkDependency(example, pointer);
}

/** The one exported list that an index on a whole block would fit, where no field of the block itself follows it. */
function listSuggestedBy({ provider }: Example, { keyword, type, rest }: Pointer): string | undefined {
  const kind = KINDS.get(keyword);
  const root = kind && provider.body(kind, type);
  // A resource is often passed on as a whole, and there the index is left over from a `count`.
  if (!root || (rest.length > 1 ? !follow(type, root, rest.slice(1)) : kind !== "data_source")) return undefined;
  const fits = (name: string): boolean => !follow(type, root, [{ kind: "attribute", name, start: 0 }, ...rest]);
  const lists = [...root.fields.values()].filter((field) =>
    field.computed && field.type.kind === "list" && fits(field.name)
  );
  return lists.length === 1 ? lists[0].name : undefined;
}

const repeaterOf = memoizeFor(({ body }: Block) =>
  body.attributes.find(({ name }) => name === "count" || name === "for_each")?.name ?? ""
);

/** All of these have one address, so a typo in that is told once. */
function checkUndeclared(example: Example, same: Loose[]): void {
  const missteps = same.map(({ misstep }) => misstep);
  const isImported = same.some(({ pointer }) => isImportTarget(enclosing(example.body, pointer.start))) &&
    example.provider.names("resource").has(same[0].pointer.type);
  for (const { pointer } of same) {
    const place = enclosing(example.body, pointer.start);
    // The type that an import addresses is checked with its block.
    if (isImportTarget(place) && !isImported) continue;
    if (!example.isConfiguration || isNaming(place)) continue;
    if (isIterator(pointer.type, place)) return checkIterator(example, pointer, place);
    const typo = isImported ? misspeltImportOf(example, pointer) : misaddressOf(example, pointer);
    if (!typo || (typo.doubt && missteps.some(Boolean))) break;
    const { code, message, ...details } = typo;
    return example.reportOnce(code, pointer.start, message, { ...details, merges: mergesOf(missteps) });
  }
  for (const misstep of missteps) if (misstep) reportMisstep(example, misstep);
}

function checkDependency({ body, reportOnce }: Example, pointer: Pointer): void {
  const step = pointer.rest.find(({ kind }) => kind === "attribute");
  if (!step || enclosing(body, pointer.start).attribute?.name !== "depends_on") return;
  const message = `\`depends_on\` takes \`${textOf(pointer)}\` as a whole; remove \`.${nameOf(step)}\``;
  reportOnce("example-bad-reference", step.start, message, { subject: textOf(pointer) });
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
  const first = rest[0];
  const isField = first.kind === "attribute" && root.fields.has(first.name);
  if (isField && rest.length === 1) return undefined;
  // An instance's key is no step in the schema. Written as an attribute, it is told from a field by not being one.
  const isKey = first.kind === "attribute" ? isKeyed && !isField : first.kind === "index";
  return follow(typeTextOf(keyword, type), root, isKey ? rest.slice(1) : rest);
}

function reportMisstep({ reportOnce }: Example, { start, message, field, block }: Misstep): void {
  reportOnce("example-bad-reference", start, message, { field, block });
}

function mergesOf(missteps: (Misstep | undefined)[]): Merged[] {
  return missteps.flatMap((misstep) =>
    misstep ? [{ code: "example-bad-reference", field: misstep.field, block: misstep.block }] : []
  );
}
