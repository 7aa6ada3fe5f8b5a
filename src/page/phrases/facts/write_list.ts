import type { Joints } from "../../../schema/fact_style.ts";
import type { StatedValue } from "./stated_value.ts";

/** How the values of a list are joined. Undefined where more stands between them, such as what each means. */
export function jointsOf(text: string, values: readonly StatedValue[]): Joints | undefined {
  const joints = values.slice(1).map(({ start }, index) => text.slice(values[index].end, start));
  if (!joints.every((joint) => /^(?:,? (?:or|and) | ?[,|/] ?)$/.test(joint))) return undefined;
  const last = joints.at(-1) ?? " or ";
  return { between: joints.length > 1 ? joints[0] : /\w/.test(last) ? ", " : last, last };
}

export function writeList(items: readonly string[], { between, last }: Joints): string {
  if (items.length < 3) return items.join(last.replace(/^,(?= \w)/, ""));
  return items.slice(0, -1).join(between) + last + items.at(-1);
}
