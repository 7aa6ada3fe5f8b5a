import { isLeadInLine } from "../../page/phrases/lead_in.ts";
import { evenSample } from "../../support/collections.ts";
import { memoize } from "../../support/memoize.ts";
import { sharedByPages } from "../../project/dependency_tracker.ts";
import type { Project } from "../../project/project.ts";
import { type BlockForm, BUILTIN_BLOCK } from "./block_form.ts";
import { commonest, commonSentence } from "./vote.ts";

const SAMPLE_SIZE = 9;
const INDENTED_ENTRY = /^[ \t]*[*+-] +`\w+`.*\n+(?: {2,}|\t)[*+-] +`[a-z]\w*`\W*(?:Required|Optional)/;
const NAME = /`[\w.]+`/;

/**
 * How the pages beside a page open a block's list, as the plain text of a few shows. A rule cannot wait for a page to
 * be parsed, and this is near enough for advice.
 */
export function sampledBlockForm(project: Project, path: string): BlockForm {
  return formByFolder(project)(path.slice(0, path.lastIndexOf("/") + 1));
}

const formByFolder = sharedByPages((project) =>
  memoize((folder): BlockForm => {
    const sample = evenSample(project.paths().filter((path) => path.startsWith(folder)), SAMPLE_SIZE);
    const byPage = sample.map((path) => formsIn(project.textOf(path)));
    const kind = commonest(byPage.map((forms) => commonest(forms.map(({ kind }) => kind)))) ?? "heading";
    const alike = byPage.flat().filter((form) => form.kind === kind);
    const heading = commonSentence(alike.map(({ heading }) => heading)) ?? BUILTIN_BLOCK.heading;
    const leadIn = commonSentence(alike.map(({ leadIn }) => leadIn)) ?? "The `«name»` block supports:";
    return { ...BUILTIN_BLOCK, kind, heading, leadIn };
  })
);

function formsIn(text: string): BlockForm[] {
  const lines = text.slice(Math.max(0, text.search(/^## Argument/m))).split(/^## (?:Import|Timeouts)/m, 1)[0].split(
    "\n",
  );
  let isUnderHeading = false;
  return lines.flatMap((line, index): BlockForm[] => {
    if (/^#{3,4} /.test(line)) {
      isUnderHeading = true;
      const heading = NAME.test(line)
        ? line.replace(NAME, "`«name»`")
        : line.replace(/(?<=# )(?:([a-z]\w*)|[A-Z].*?)(?=(?: Block)?\s*$)/, (_, bare) => bare ? "«name»" : "«Title»");
      return [{ ...BUILTIN_BLOCK, heading: heading.trim() }];
    }
    if (isLeadInLine(line) && !isUnderHeading) {
      const leadIn = line.replace(/<a\s.*<\/a>/, "").replace(NAME, "`«name»`").trim().replace(/^An /, "A ");
      return [{ ...BUILTIN_BLOCK, kind: "lead-in", leadIn }];
    }
    if (!/^[*+-] /.test(line.trimStart())) return [];
    isUnderHeading = false;
    const isOwner = !/^\s/.test(line) && INDENTED_ENTRY.test(lines.slice(index, index + 3).join("\n"));
    return isOwner ? [{ ...BUILTIN_BLOCK, kind: "indent" }] : [];
  });
}
