import { retiredNames } from "../page/phrases/retirement.ts";
import { memoizeFor } from "../support/memoize.ts";
import { query } from "./dependency_tracker.ts";
import { addressOf, type Project, typeNamesIn } from "./project.ts";

/** A field, by its name or its dotted path, and the guide that retires it. */
export type RetiredField = { name: string; guide: string };

/** A guide is cut before each heading, paragraph, row and item. What is indented stays with its item. */
const PASSAGE_START = /\n(?=\n|[#|*+-]|\d+\. )/;
const LONGEST_PASSAGE = 2000;

/** The fields that the guides retire, in a passage that names this target or stands under a heading that does. */
export const fieldsRetiredFrom: (target: string, project: Project) => RetiredField[] = query(
  "fields retired from",
  (target, project) => {
    const retired: RetiredField[] = [];
    for (const guide of guidesAmong(project.paths())) {
      const text = project.textOf(guide);
      if (!text.includes(target)) continue;
      for (const passage of passagesOn(target, text, project)) {
        for (const name of retiredNames(passage.slice(0, LONGEST_PASSAGE))) retired.push({ name, guide });
      }
    }
    return retired;
  },
);

const guidesAmong = memoizeFor((paths: readonly string[]) =>
  paths.filter((path) => addressOf(path)?.folder === "guides")
);

function* passagesOn(target: string, text: string, { provider }: Project): Generator<string> {
  /** That of the heading that names the target, while the text is under it. */
  let openDepth = 0;
  for (const passage of text.split(PASSAGE_START)) {
    const isNamed = passage.includes(target) && typeNamesIn(passage, provider).includes(target);
    const depth = /^#+(?= )/.exec(passage)?.[0].length;
    if (depth && (openDepth === 0 || depth <= openDepth)) openDepth = isNamed ? depth : 0;
    if (isNamed || openDepth > 0) yield passage;
  }
}
