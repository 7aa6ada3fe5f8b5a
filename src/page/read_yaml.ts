import { load, YAMLException } from "js-yaml";
import { isRecord } from "../support/collections.ts";
import { causeOf, LimitError } from "../support/errors.ts";
import { LIMITS } from "../support/limits.ts";
import type { Frontmatter } from "./page.ts";
import { adviseOnYaml } from "./yaml_advice.ts";

/**
 * Reads frontmatter with js-yaml; this is the only file that knows the library. Offsets are within the YAML.
 * Throws `LimitError`.
 */
export function readYaml(yaml: string): Pick<Frontmatter, "fields" | "problem"> {
  const fields: Frontmatter["fields"] = new Map();
  if (!/^[ \t]*[^#\s]/m.test(yaml)) return { fields };
  let parsed: unknown;
  try {
    parsed = load(yaml, { maxDepth: LIMITS.yamlDepth, maxAliases: LIMITS.yamlAliases });
  } catch (error) {
    const reason = error instanceof YAMLException ? error.reason : causeOf(error);
    if (/maxDepth|maxAliases/.test(reason)) {
      throw new LimitError(`YAML is past the limit of ${LIMITS.yamlDepth} levels or ${LIMITS.yamlAliases} aliases`);
    }
    const start = Math.min(error instanceof YAMLException ? error.mark?.position ?? 0 : 0, yaml.length - 1);
    return { fields, problem: adviseOnYaml(yaml, start, reason) };
  }
  if (!isRecord(parsed)) {
    return { fields, problem: { message: "the frontmatter is not a map; write one `key: value` a line", start: 0 } };
  }
  for (const key in parsed) fields.set(key, { value: parsed[key], start: 0 });
  for (const line of yaml.matchAll(/^["']?([\w-]+)["']?[ \t]*:/gm)) {
    const field = fields.get(line[1]);
    if (field) field.start = line.index;
  }
  return { fields };
}
