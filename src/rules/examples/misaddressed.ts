import { nearest } from "../../support/nearest.ts";
import { addressOf, type Declared, nameOf, type Pointer, rootMeantBy } from "./addresses.ts";
import { DOUBT, otherEdition } from "./doubt.ts";
import type { Example, ExampleCode } from "./example.ts";
import { KINDS } from "./language.ts";
import { holderOf, type Index, indexFor, isDeclaredNearby, isPartOfModule, type Scope } from "./scope.ts";
import { unknownType } from "./unknown_type.ts";

/** Bounds the work for each reference in a huge example. */
const MAX_CANDIDATES = 50;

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

/** Why a reference to something that its example does not declare is a slip; undefined where nothing says so. */
export function misaddressOf(example: Example, scope: Scope, pointer: Pointer): Misaddress | undefined {
  if (!isWorthSearch(example, scope, pointer) || isDeclaredNearby(example, pointer.text)) return undefined;
  const { keyword, type, label, text, start } = pointer;
  const index = indexFor(example);
  const [labelled, typed] = [index.byLabel.get(label), index.byType.get(type || keyword)].map((declared = []) =>
    declared.slice(0, MAX_CANDIDATES)
  );
  if ([...labelled, ...typed].some(({ block }) => scope.suspects.has(block))) return undefined;
  const holder = holderOf(example.body, start);
  // Nothing is meant that would then refer to itself, at once or by way of the block that this reference is in.
  const mayBeMeant = (other: Declared): boolean =>
    !index.referrers.get(text)?.has(other.text) && !index.referrers.get(holder)?.has(other.text);
  const search = {
    example,
    pointer,
    index,
    labelled: labelled.filter(mayBeMeant),
    typed: typed.filter((other) => other.keyword === keyword && mayBeMeant(other)),
  };
  return wrongRoot(search) ?? wrongKeyword(search) ?? wrongType(search) ?? noSuchType(search) ?? wrongLabel(search);
}

/** Most such references are to a type that exists, and have nothing in common with what their example declares. */
function isWorthSearch(example: Example, { own }: Scope, { keyword, type, label }: Pointer): boolean {
  const kind = KINDS.get(keyword);
  if (kind && !example.provider.names(kind).has(type)) return true;
  if (own.size > MAX_CANDIDATES || isPartOfModule(example)) return true;
  for (const other of own.values()) {
    // Of its keyword, type and label, it has two in common with that.
    if (Number(other.keyword === keyword) + Number(other.type === type) + Number(other.label === label) > 1) {
      return true;
    }
  }
  return false;
}

function badReference(message: string, field: string, doubt?: string): Misaddress {
  return { code: "example-bad-reference", message, field, doubt };
}

function meantFor({ text, label }: Pointer, meant: Declared, doubt?: string): Misaddress {
  return badReference(`\`${text}\` is not declared; did you mean \`${meant.text}\`?`, label, doubt);
}

function wrongRoot({ pointer: { keyword, type } }: Search): Misaddress | undefined {
  const root = keyword === "resource" && rootMeantBy(type);
  return root ? badReference(`no reference opens with \`${type}\`; write \`${root}\``, type) : undefined;
}

/** A data source without `data.`, and the like. */
function wrongKeyword({ example: { context }, pointer, labelled }: Search): Misaddress | undefined {
  const { keyword, type, label, text } = pointer;
  const meant = type && labelled.find((other) => other.type === type);
  if (!meant) return undefined;
  if (KINDS.get(keyword) !== context.type.kind || !context.names.includes(type)) return meantFor(pointer, meant);
  // On the page of what is referred to, the slip may as well be in the header.
  return badReference(`\`${text}\` is not declared, and \`${meant.text}\` is; make the two agree`, label);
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
  if (!fitting) return close && !index.referrers.has(close.text) ? meantFor(pointer, close) : undefined;
  const declared = `"${label}" is declared as \`${fitting.type}\``;
  return badReference(`\`${type}\` has no attribute \`${field}\`, and ${declared}; refer to that`, field);
}

function noSuchType({ example, pointer: { keyword, type, label } }: Search): Misaddress | undefined {
  const kind = KINDS.get(keyword);
  const unknown = kind && unknownType(example, kind, type);
  if (!unknown) return undefined;
  const { text } = addressOf("data", type, label);
  // Where that is declared and yet was not meant, it is the very block that the reference stands in.
  if (kind === "resource" && example.provider.names("data_source").has(type) && !isDeclaredNearby(example, text)) {
    return badReference(`\`${type}\` is a data source, and no resource; write \`${text}\``, type);
  }
  return { code: "example-unknown-type", field: type, ...unknown, doubt: unknown.doubt ?? otherEdition(example) };
}

/** The type is declared under another label. That is surely meant where nothing else refers to it. */
function wrongLabel({ example: { provider }, pointer, index, typed }: Search): Misaddress | undefined {
  const { keyword, type, label } = pointer;
  const unused = typed.filter(({ text }) => !index.referrers.has(text));
  const near = nearest(label, typed.map((other) => other.label));
  // Variables have no type in common, so only their names can tell.
  const meant = typed.find((other) => other.label === near) ??
    (type ? [unused, typed].find(({ length }) => length === 1)?.[0] : undefined);
  if (!meant) return undefined;
  const doubt = unused.includes(meant) ? undefined : DOUBT.undeclared;
  const kind = KINDS.get(keyword);
  if (near || !kind || !provider.body(kind, type)?.fields.has(label)) return meantFor(pointer, meant, doubt);
  return badReference(`the reference leaves out the block's name; open it with \`${meant.text}\``, type, doubt);
}
