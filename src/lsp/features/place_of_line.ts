import type { Span } from "../../page/page.ts";
import type { FieldList, Group } from "../../resolve/field_lists.ts";
import type { ReferenceContext } from "../../rules/schema_docs/reference.ts";
import type { OpenPage } from "../workspace/open_page.ts";

/** Where an entry would belong. */
export interface Place {
  /** The page with the stand-ins. */
  reference: ReferenceContext;
  list: FieldList;
  group: Group;
  /** The names of the entries that were put on the line. */
  standIns: string[];
  /** Whether no prose stands between it and the page's own entries. */
  isAmongEntries: boolean;
}

const STAND_IN = "swissshepherd_cursor";

/** Reads the page with an entry on a line, so that the resolver itself says which list that line is in. */
export async function placeOfLine(
  open: OpenPage,
  { start, end }: Span,
  indent: string,
  bullet: string,
): Promise<Place | undefined> {
  const [above, below] = [open.text.slice(0, start), open.text.slice(end)];
  const readWith = async (...standIns: string[]): Promise<Place | undefined> => {
    const entries = standIns.map((name) => `${bullet} \`${name}\` - Text.`).join(`\n${indent}`);
    const reference = await open.reference(above + entries + below);
    const hasStandIn = ({ entries }: Pick<Group, "entries">): boolean => entries.some(({ name }) => name === STAND_IN);
    const list = reference?.lists.find(({ byName, paths }) => byName.has(STAND_IN) && paths.length > 0);
    const group = list?.groups.find(hasStandIn);
    if (!reference || !list || !group) return undefined;
    const isAmongEntries = (list.runs.find(hasStandIn) ?? group).entries.length > standIns.length;
    return { reference, list, group, standIns, isAmongEntries };
  };
  const place = await readWith(STAND_IN);
  if (place) return place;

  // A list with no field in it is taken for no block's, so it gets one of the block that the line above names.
  const words = above.trimEnd().split("\n").at(-1)?.match(/\w+/g) ?? [];
  const unlisted = (await open.reference())?.paths.filter(({ lists }) => lists.length === 0) ?? [];
  const [block] = words.flatMap((word) => unlisted.filter(({ name }) => name === word.toLowerCase()));
  const [field] = block?.body.fields.keys() ?? [];
  return field === undefined ? undefined : await readWith(STAND_IN, field);
}
