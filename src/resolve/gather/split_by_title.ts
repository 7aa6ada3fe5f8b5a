import type { Page, Section } from "../../page/page.ts";
import type { Target } from "../../schema/schema.ts";

/** Sections of a page, with the targets that they are compared with. */
export interface PagePart {
  sections: Section[];
  targets: Target[];
}

/**
 * One part for each title that has a reference of its own. A title with none shares a neighbour's where that has its
 * fields, and else is a part that documents nothing. Where the titles do not tell, the whole page serves all targets.
 */
export function splitByTitle(page: Page, targets: readonly Target[]): PagePart[] {
  const whole = [{ sections: page.sections, targets: [...targets] }];
  if (targets.length < 2) return whole;
  const parts = partsByTitle(page, targets).filter((part) => part.targets.length > 0 || hasReference(part));
  const titled = parts.flatMap((part) => part.targets);
  const isEachTitled = titled.length === targets.length && new Set(titled).size === targets.length;
  if (!isEachTitled || parts.some((part) => part.targets.length === 0) || !parts.some(hasReference)) return whole;
  return parts.filter((part, index) => {
    if (hasReference(part)) return true;
    const neighbours = [parts.slice(index).find(hasReference), parts.slice(0, index).findLast(hasReference)];
    const shared = neighbours.find((other) => other && part.targets.every((target) => isListedIn(other, target)));
    shared?.targets.push(...part.targets);
    return !shared;
  });
}

function partsByTitle({ sections, title }: Page, targets: readonly Target[]): PagePart[] {
  const parts: PagePart[] = [];
  for (const section of sections) {
    if (section.kind === "title") {
      const words: string[] = (section.heading ?? title)?.text.match(/\w+/g) ?? [];
      parts.push({ sections: [], targets: targets.filter(({ name }) => words.includes(name)) });
    }
    parts[parts.length - 1].sections.push(section);
  }
  return parts;
}

function hasReference({ sections }: PagePart): boolean {
  return sections.some(({ kind }) => kind === "arguments" || kind === "attributes" || kind === "schema");
}

/** Whether a part has entries for most of a target's fields, and for all that it requires. */
function isListedIn({ sections }: PagePart, { body }: Target): boolean {
  const names = new Set(sections.flatMap(({ runs }) => runs.flatMap(({ entries }) => entries.map(({ name }) => name))));
  const fields = [...body.fields.values()].filter(({ name }) => name !== "id");
  const missing = fields.filter(({ name }) => !names.has(name));
  return missing.length * 2 <= fields.length && !missing.some(({ required }) => required);
}
