import { speaksOfDocument } from "../../page/phrases/values.ts";
import { isNamed } from "../bind/fitting_paths.ts";
import { entriesOf, hasEntry, introOf, type SchemaPath } from "../field_lists.ts";
import { mentionedNames } from "../gather/naming.ts";
import type { ResolvedPage } from "../resolved_page.ts";
import { type EntryEvidence, lineAt, type PhantomEvidence } from "./evidence.ts";
import { pointerAmong } from "./pointers.ts";

/** The target has the name in another place, which lacks an entry for it or has more of this list's phantoms. */
export function isFieldElsewhere(
  { phantom: { listed, suggestion, nearMiss }, others }: PhantomEvidence,
  resolved: ResolvedPage,
): string | undefined {
  const { entry, list } = listed;
  if (nearMiss ? "spelling" in nearMiss : suggestion && suggestion.field.name !== entry.name) return undefined;
  const beside = others.filter((other) => other.listed.list === list && other.listed !== listed);
  const mayBeIntended = (path: SchemaPath): boolean =>
    path.target === list.paths[0].target && path.body.fields.has(entry.name) &&
    (nearMiss !== undefined || !hasEntry(path, entry.name) ||
      beside.some((other) => path.body.fields.has(other.listed.entry.name)));
  return resolved.paths.some(mayBeIntended)
    ? "the schema has the name in another place, for which the page may mean it"
    : undefined;
}

/** The block's own entry points to another target that has the name, and may be telling how they differ. */
export function isFieldOfLinkedTarget(
  { phantom: { listed: { entry, path } } }: PhantomEvidence,
  resolved: ResolvedPage,
): string | undefined {
  const pointer = pointerAmong(path?.entries.map(({ description }) => description) ?? [], [entry.name], resolved);
  return pointer && `${lineAt(resolved, pointer.start)} points to another type that has it`;
}

/** No entry of the list is a field, and none has a label, so nothing shows it to be a list of fields at all. */
export function isInListThatFitsNothing(
  { phantom: { listed: { list } }, others }: PhantomEvidence,
): string | undefined {
  const strays = others.filter(({ listed, suggestion, nearMiss }) =>
    listed.list === list && !suggestion && !nearMiss && !listed.label
  );
  return strays.length > 1 && strays.length >= list.byName.size
    ? "no entry of the list is a field, so it may list something else"
    : undefined;
}

/** Among entries with labels, an item with nothing in parentheses is usually a value. */
export function looksLikeValue(
  { phantom: { listed: { entry, list }, suggestion, nearMiss } }: PhantomEvidence,
): string | undefined {
  if (suggestion || nearMiss || entry.span || entry.labelText) return undefined;
  const entries = entriesOf(list);
  const isOdd = entries.filter(({ labelText }) => labelText).length * 2 > entries.length;
  return isOdd ? "it has no label, unlike its neighbours, so it may be a value" : undefined;
}

/** The text above the list is about a field that holds a document or a map, so the list may be of its keys. */
export function mayListKeys(evidence: PhantomEvidence | EntryEvidence): string | undefined {
  const { list } = evidence.kind === "phantom" ? evidence.phantom.listed : evidence.listed;
  if (list.opener === "section" || list.opener === "indent" || list.paths.some((path) => isNamed(list, path))) {
    return undefined;
  }
  const outer = list.context?.opener === "heading" && list.context.byName.size === 0 ? [list.context] : [];
  const text = [...outer, list].flatMap((each) => [each.heading?.text, ...introOf(each).map(({ text }) => text)]).join(
    " ",
  );
  const holder = mentionedNames(text).find((name) =>
    !list.byName.has(name) && list.paths.some(({ body, lists }) => {
      const kind = body.fields.get(name)?.type.kind;
      const told = lists.map(({ byName }) => byName.get(name)?.description.text).join(" ");
      return kind === "map" || kind === "dynamic" || (kind === "string" && speaksOfDocument(`${text} ${told}`));
    })
  );
  return holder && `the list may be of the keys in \`${holder}\``;
}

/** Nothing tells a wrong name from that of a topic, a variant or a type. */
export function mayOnlyGroup(): string {
  return "it may name a topic or a type, and no block";
}
