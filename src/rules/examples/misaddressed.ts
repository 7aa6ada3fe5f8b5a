import { nearest, soleTypo } from "../../support/nearest.ts";
import { someOf } from "../../support/wording.ts";
import { type Declared, nameOf, type Pointer, rootSuggestedBy, textOf } from "../../terraform/addresses.ts";
import { DOUBT, otherEdition, placeholder } from "./doubt.ts";
import type { Example, ExampleCode } from "./example.ts";
import { KINDS } from "../../terraform/language.ts";
import { holderOf, type Index, indexFor, isDeclaredNearby, isPartOfModule } from "./scope.ts";
import { unknownType } from "./unknown_type.ts";

/** Bounds the work for each reference in a huge example. */
const MAX_CANDIDATES = 50;
/** Among more blocks of a type, that one is unused does not show that it was meant. */
const FEW_BLOCKS = 3;

/** What is wrong with the address that a reference opens with. */
export interface Misaddress {
  code: ExampleCode;
  message: string;
  field: string;
  doubt?: string;
}

interface Search {
  example: Example;
  pointer: Pointer;
  index: Index;
  /** What it may be meant for: the declarations of its label, and those of its type. */
  labelled: Declared[];
  typed: Declared[];
}

/** Why a reference to something that its example does not declare is a mistake; undefined where nothing says so. */
export function misaddressOf(example: Example, pointer: Pointer): Misaddress | undefined {
  if (isDeclaredNearby(example, pointer)) return undefined;
  const { keyword, type, label, start } = pointer;
  const index = indexFor(example);
  const [labelled, typed] = [index.byLabel.get(label), index.byType.get(type || keyword)].map((declared = []) =>
    declared.slice(0, MAX_CANDIDATES)
  );
  if ([...labelled, ...typed].some(({ block }) => example.suspects.has(block))) return undefined;
  const holder = holderOf(example.body, start);
  // Nothing is meant that would then refer to itself, at once or by way of the block that this reference is in.
  const mayBeIntended = (other: Declared): boolean =>
    [textOf(pointer), holder].every((address) => !index.referrers.get(address)?.has(textOf(other)));
  const search = {
    example,
    pointer,
    index,
    labelled: labelled.filter(mayBeIntended),
    typed: typed.filter((other) => other.keyword === keyword && mayBeIntended(other)),
  };
  return wrongRoot(search) ?? wrongKeyword(search) ?? wrongType(search) ?? noSuchType(search) ?? wrongLabel(search);
}

/** Terraform can write the block that an import aims at, so only a typo of a declared label is a mistake there. */
export function misspeltImportOf(example: Example, pointer: Pointer): Misaddress | undefined {
  if (isDeclaredNearby(example, pointer)) return undefined;
  const index = indexFor(example);
  const withoutDigits = (label: string): string => label.replace(/\d/g, "");
  const others = (index.byType.get(pointer.type) ?? []).slice(0, MAX_CANDIDATES).filter((other) =>
    other.keyword === "resource" && withoutDigits(other.label) !== withoutDigits(pointer.label)
  );
  const near = pointer.label.length > 3 && soleTypo(pointer.label, others.map(({ label }) => label));
  const suggestion = others.find(({ label }) => label === near);
  return suggestion && misaddressedTo(pointer, suggestion);
}

/** Most such references are to a type that exists, and are like nothing that their example declares. */
export function isWorthSearch(example: Example, { keyword, type, label }: Pointer): boolean {
  const kind = KINDS.get(keyword);
  // Of the other roots, these two are common and never a mistake: an iterator's value, and a path.
  if (kind && !example.provider.names(kind).has(type)) return label !== "value" && type !== "path";
  const { all } = example.addresses;
  if (all.length > MAX_CANDIDATES || isPartOfModule(example)) return true;
  return all.some((other) =>
    other.type === type
      ? other.keyword === keyword || other.label === label
      : other.label === label && differInEnding(other.type, type)
  );
}

/** As a singular and its plural do, or two versions. */
function differInEnding(a: string, b: string): boolean {
  const shared = Math.max(a.length, b.length) - 3;
  return shared > 0 && a.length >= shared && a[shared - 1] === b[shared - 1] && b.startsWith(a.slice(0, shared));
}

function badReference(message: string, field: string, doubt?: string): Misaddress {
  return { code: "example-bad-reference", message, field, doubt };
}

function misaddressedTo(pointer: Pointer, suggestion: Declared, doubt?: string): Misaddress {
  return badReference(
    `\`${textOf(pointer)}\` is not declared; did you mean \`${textOf(suggestion)}\`?`,
    pointer.label,
    doubt,
  );
}

function wrongRoot({ pointer: { keyword, type } }: Search): Misaddress | undefined {
  const root = keyword === "resource" && rootSuggestedBy(type);
  return root ? badReference(`no reference opens with \`${type}\`; write \`${root}\``, type) : undefined;
}

/** A data source without `data.`, and the like. */
function wrongKeyword({ example: { context }, pointer, labelled }: Search): Misaddress | undefined {
  const { keyword, type, label } = pointer;
  const suggestion = type && labelled.find((other) => other.type === type);
  if (!suggestion) return undefined;
  if (KINDS.get(keyword) !== context.type.kind || !context.names.includes(type)) {
    return misaddressedTo(pointer, suggestion);
  }
  // On the page of what is referred to, the mistake may as well be in the header.
  return badReference(
    `\`${textOf(pointer)}\` is not declared, and \`${textOf(suggestion)}\` is; make the two agree`,
    label,
  );
}

/** The label is declared, under a type that is close to the one written or has what the reference goes on to. */
function wrongType({ example, pointer, index, labelled }: Search): Misaddress | undefined {
  const { provider } = example;
  const { keyword, type, label, rest } = pointer;
  const kind = KINDS.get(keyword);
  if (!kind) return undefined;
  const alike = labelled.filter((other) => other.keyword === keyword && provider.names(kind).has(other.type));
  const near = nearest(type, alike.map((other) => other.type));
  const close = alike.find((other) => other.type === near || other.type === `${provider.prefix}_${type}`);
  const body = provider.body(kind, type);
  if (!body) {
    const unknown = close && unknownType(example, kind, type, close.type);
    return unknown && { code: "example-unknown-type", field: type, ...unknown };
  }
  const field = nameOf(rest.find(({ kind }) => kind === "attribute"));
  const fitting = field && !body.fields.has(field) &&
    alike.find((other) => provider.body(kind, other.type)?.fields.has(field));
  if (!fitting) {
    const isIntended = close && differInEnding(close.type, type) && !index.referrers.has(textOf(close));
    return isIntended ? misaddressedTo(pointer, close) : undefined;
  }
  const declared = `"${label}" is declared as \`${fitting.type}\``;
  return badReference(`\`${type}\` has no attribute \`${field}\`, and ${declared}; refer to that`, field);
}

function noSuchType({ example, pointer: { keyword, type, label } }: Search): Misaddress | undefined {
  const kind = KINDS.get(keyword);
  const unknown = kind && unknownType(example, kind, type);
  if (!unknown) return undefined;
  const data = { keyword: "data", type, label };
  // Where that is declared and yet was not meant, it is the very block that the reference stands in.
  if (kind === "resource" && example.provider.names("data_source").has(type) && !isDeclaredNearby(example, data)) {
    return badReference(`\`${type}\` is a data source, and no resource; write \`${textOf(data)}\``, type);
  }
  const doubt = unknown.doubt ?? otherEdition(example) ?? placeholder(type.slice(type.indexOf("_") + 1));
  return { code: "example-unknown-type", field: type, message: unknown.message, doubt };
}

/**
 * The type is declared under another label. That is surely a mistake in a module, which has all that it refers to, and
 * elsewhere if the block is unused.
 */
function wrongLabel({ example, pointer, index, typed }: Search): Misaddress | undefined {
  const { provider, body } = example;
  const { keyword, type, label } = pointer;
  const unused = typed.filter((other) => !index.referrers.has(textOf(other)));
  const near = nearest(label, typed.map((other) => other.label));
  // Variables have no type in common, so only their names can tell.
  const suggestion = typed.find((other) => other.label === near) ??
    (type ? [unused, typed].find(({ length }) => length === 1)?.[0] : undefined);
  if (!suggestion) return undefined;
  const isSure = !body.elided && (unused.includes(suggestion) || isPartOfModule(example));
  const doubt = isSure ? placeholder(label) : DOUBT.undeclared;
  const kind = KINDS.get(keyword);
  const fields = kind && provider.body(kind, type)?.fields;
  if (!near && fields?.has(label) && !fields.has(nameOf(pointer.rest[0]) ?? "")) {
    const message = `the reference leaves out the block's name; open it with \`${textOf(suggestion)}\``;
    return badReference(message, type, doubt);
  }
  if (near || typed.length <= FEW_BLOCKS) return misaddressedTo(pointer, suggestion, doubt);
  const labels = someOf(typed.map((other) => other.label));
  return badReference(`\`${textOf(pointer)}\` is not declared; the example has ${labels}`, label, doubt);
}
