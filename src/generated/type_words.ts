import type { SchemaKind } from "../schema/schema.ts";

/** What tfplugindocs calls each kind in a title. */
export const TYPE_WORDS: Partial<Record<SchemaKind, string>> = {
  resource: "Resource",
  data_source: "Data Source",
  ephemeral: "Ephemeral Resource",
  list_resource: "List Resource",
  action: "Action",
  state_store: "State Store",
  function: "function",
};
