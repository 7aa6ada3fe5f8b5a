import { loadProvider } from "../build/load_provider.ts";
import { exportSchema } from "../generated/facts/export_schema.ts";
import { withStatedFacts } from "../lint/habits/stated_facts.ts";
import { openWorkspace } from "../lint/workspace/workspace.ts";
import { findPages } from "../project/find_pages.ts";
import { FileLister } from "../project/list_files.ts";
import { Selection } from "../project/selection.ts";
import { UserError } from "../support/errors.ts";
import { emit } from "./deliver.ts";
import type { Flags } from "./flags.ts";
import { progressFor } from "./progress.ts";
import { tell } from "./streams.ts";

/** `schema --export`: the whole schema for tfplugindocs, with the stated facts in its descriptions. */
export async function exportCommand(flags: Flags): Promise<void> {
  if (flags.target || flags.type || flags.prefix) {
    throw new UserError("--export prints the whole schema; leave out --target, --type and --prefix");
  }
  const { config, origin, root } = openWorkspace(flags, progressFor(flags));
  const provider = await loadProvider(origin);
  const lister = new FileLister(root);
  const discovery = {
    config,
    lister,
    found: findPages(config.types, lister),
    selection: new Selection({}, []),
    provider,
  };
  const kinds = (await withStatedFacts(config, discovery)).factStyle?.kinds ?? [];
  await emit(flags, exportSchema(provider, kinds));
  if (provider.whyNoFacts) tell(`note: no description was completed with facts, since ${provider.whyNoFacts}`);
  else if (kinds.every((kind) => kind === "import")) {
    tell("note: no description was completed; list the facts to state in `state_facts`, or pass --state-facts all");
  }
}
