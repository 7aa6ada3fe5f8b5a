import { attributeOf } from "../hcl/find.ts";
import type { Block, Body as Written } from "../hcl/syntax.ts";
import type { Provider } from "../schema/schema.ts";
import { keywordOf, TOP_LEVEL } from "./language.ts";

/** Top-level blocks of the other files that are written in HCL. */
const OTHER_KEYWORDS = new Set(
  Object.values({
    test: "run test variables mock_provider mock_resource mock_data override_resource override_data override_module",
    stack: "component deployment deployment_group identity_token orchestrate store publish_output upstream_input",
    stateMigration: "state_store_provider from",
    cliConfig: "provider_installation credentials credentials_helper",
    terragrunt: "include dependency dependencies generate remote_state unit stack",
    packer: "packer source build",
    policy: "job path namespace policy plugin",
  }).flatMap((words) => words.split(" ")),
);

/** Whether a fence has one of Terraform's top-level blocks, and none that only another kind of file has. */
export function readsAsConfiguration({ blocks }: Written, provider: Provider): boolean {
  return blocks.some((block) => isTopLevel(block) || namesType(block, provider)) && !blocks.some(isOfOtherDialect);
}

/** Whether a block's header has one of the provider's types, whatever its keyword, or with none. */
export function namesType({ type, labels }: Block, provider: Provider): boolean {
  const name = labels.length === 2 ? labels[0].text : labels.length === 1 ? type : "";
  return provider.names("resource").has(name) || provider.names("data_source").has(name);
}

/** A stack's `provider` has a second label, and its arguments in `config`. */
export function isStackProvider({ type, labels, body }: Block): boolean {
  return type === "provider" && labels.length === 2 && body.blocks.some((inner) => inner.type === "config");
}

/** With no label, `action`, `output`, `language` or a mistake such as `remove` may as well be a block of some resource. */
function isTopLevel(block: Block): boolean {
  if (block.labels.length > 0) return keywordOf(block) !== undefined;
  const shape = TOP_LEVEL.get(block.type);
  return shape !== undefined && !shape.labels && block.type !== "language";
}

function isOfOtherDialect(block: Block): boolean {
  if (block.type === "terraform") return attributeOf(block.body, "source") !== undefined;
  return isStackProvider(block) || (OTHER_KEYWORDS.has(block.type) && !keywordOf(block));
}
