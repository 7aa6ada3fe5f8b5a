import type { Edit } from "../support/edit.ts";
import type { Field } from "../schema/schema.ts";
import { addFields } from "../write/add_fields.ts";
import { addImport } from "../write/add_import.ts";
import { addTimeouts } from "../write/add_timeouts.ts";
import type { Layout } from "../write/block_opener.ts";
import type { Item, Manner } from "../write/list_writer.ts";
import type { WriteContext } from "../write/write_context.ts";
import type { Library } from "./library.ts";
import { joined, type Need, needOf, pathAt } from "./needs.ts";
import { type Choice, chooseWords } from "./words.ts";

/** One way to meet some needs, before it is tried. */
export interface Proposal {
  edits: Edit[];
  items: Item[];
  choices: Choice[];
  /** What it leaves for the next step. */
  later: Need[];
}

/** Writes what some needs ask for, without the `refused` descriptions. */
export async function propose(
  needs: readonly Need[],
  context: WriteContext,
  layout: Layout,
  refused: ReadonlySet<string>,
  library: Library,
): Promise<Proposal> {
  const proposal: Proposal = { edits: [], items: [], choices: [], later: [] };
  const describe: Manner["describe"] = (path, field, side) => {
    const choice = chooseWords({ context, path, field, side }, library, refused);
    proposal.choices.push(choice);
    return choice.words?.text;
  };
  for (const need of needs) {
    const path = pathAt(context, need);
    if (!path) continue;
    if (need.place === "timeouts" || need.place === "import") {
      proposal.edits.push(...need.place === "import" ? [addImport(context)] : addTimeouts(context, need.names));
      continue;
    }
    const fields = need.names.flatMap((name) => path.body.fields.get(name) ?? []);
    await library.readAbout(need.target, new Set(fields.flatMap(namesIn)));
    const { edits, items, deferred } = addFields(context, path, fields, need.place, { ...layout, describe });
    proposal.edits.push(...edits);
    proposal.items.push(...items);
    proposal.later.push(...joined(deferred.map(({ path, field }) => needOf(path, [field], "attributes"))));
  }
  proposal.edits.sort((a, b) => a.start - b.start);
  return proposal;
}

function namesIn({ name, body }: Field): string[] {
  return [name, ...[...body?.fields.values() ?? []].flatMap(namesIn)];
}
