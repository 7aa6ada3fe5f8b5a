import { assertOneTarget, Selection } from "../project/selection.ts";
import { openWorkspace } from "../lint/workspace/workspace.ts";
import { formatSchemaJson, formatSchemaTree, type Shown } from "../output/schema_tree.ts";
import { loadProvider } from "../build/load_provider.ts";
import { UserError } from "../support/errors.ts";
import { emit } from "./deliver.ts";
import type { Flags } from "./flags.ts";
import { progressFor } from "./progress.ts";

/** The `schema` command: the schema of the chosen targets. */
export async function schemaCommand(flags: Flags): Promise<void> {
  const { format = "text", files } = flags;
  if (files.length > 0) throw new UserError(`\`schema\` takes no argument; write --target ${files[0]}`);
  if (!["text", "pretty", "json"].includes(format)) {
    throw new UserError(`\`schema\` has no ${format} format; use text or json`);
  }
  if (flags.export) return await (await import("./export_command.ts")).exportCommand(flags);
  const { config, origin } = openWorkspace(flags, progressFor(flags));
  const selection = new Selection(flags, config.types);
  const provider = await loadProvider(origin);
  const byType = config.types.flatMap(({ name, kind }) =>
    kind ? [{ type: name, kind, names: [...provider.names(kind)].sort() }] : []
  );
  assertOneTarget(selection.restriction, byType, provider);
  const targets = byType.flatMap(({ type, kind, names }) =>
    names.flatMap((name): Shown[] => {
      const body = selection.hasName(type, name) && provider.body(kind, name);
      return body ? [{ type, name, body }] : [];
    })
  );
  if (targets.length === 0) throw new UserError("no target matches; loosen --type or --prefix");
  await emit(flags, format === "json" ? formatSchemaJson(targets) : formatSchemaTree(targets));
}
