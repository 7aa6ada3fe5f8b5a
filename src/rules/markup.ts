import { conflictsIn } from "../page/conflicts.ts";
import { droppedTagsIn } from "../page/dropped_tags.ts";
import { indentedMarkdownIn } from "../page/indented_markdown.ts";
import { directivesIn, openCommentOf, openFencesOf, unpairedBacktickIn } from "../page/markup_faults.ts";
import type { Entry } from "../page/page.ts";
import { someOf } from "../support/wording.ts";
import { defineRule, type PageContext } from "./rule.ts";

export const markup = defineRule({
  name: "markup",
  about: "A page renders as its author meant it to.",
  reach: "page",
  options: {},
  codes: {
    "broken-markup": {
      class: "accuracy",
      level: "warning",
      why: "Readers do not see what was written: a `<placeholder>` outside backticks is dropped as HTML, a list or a " +
        "fence is indented into a block of code, or a fence or an entry's backtick is never closed. Or they see what " +
        "was not meant for them: the markers of a merge conflict, or a template's directive.",
      wrong: "* `mode` - (Optional) Either `fast or `safe`.",
      right: "* `mode` - (Optional) Either `fast` or `safe`.",
    },
  },
  checkPage(context) {
    checkConflicts(context);
    checkUnclosed(context);
    checkIndents(context);
    checkTags(context);
    checkDirectives(context);
    checkBackticks(context);
  },
});

function checkConflicts({ page, type, report }: PageContext): void {
  for (const { start, end, isWhole } of conflictsIn(page.text)) {
    const fence = page.fences.find((candidate) => candidate.start < start && end < candidate.end);
    const mayBeShown = fence && !/^(?:terraform|hcl|tf)$/.test(fence.language) && (!type.kind || !isWhole);
    const message = isWhole
      ? "a merge left its conflict markers here; keep one side, and remove them"
      : "a merge left a conflict marker here; remove it";
    report("broken-markup", start, message, {
      subject: "conflict",
      merges: fence && [{ code: "example-syntax" }],
      doubt: mayBeShown ? "the fence may show that on purpose" : undefined,
    });
  }
}

function checkUnclosed({ page, report }: PageContext): void {
  for (const { start, hidesText, hidesReference } of openFencesOf(page)) {
    const harm = hidesText ? ", so the text below it shows as code" : "";
    report("broken-markup", start, `this fence is never closed${harm}; end it with a line of three backticks`, {
      subject: "fence",
      level: hidesReference ? "error" : undefined,
    });
  }
  const comment = openCommentOf(page);
  if (!comment) return;
  report(
    "broken-markup",
    comment.start,
    "this comment is never closed, so readers do not see the text below it; end it with `-->`",
    {
      subject: "comment",
      level: comment.hidesReference ? "error" : undefined,
    },
  );
}

function checkIndents({ page, report }: PageContext): void {
  for (const { start, what, isCertain } of indentedMarkdownIn(page)) {
    report("broken-markup", start, `this ${what} is indented so far that it shows as raw code; indent it less`, {
      subject: `indented ${what}`,
      doubt: isCertain ? undefined : "it may be meant as code",
    });
  }
}

/** The tags of one paragraph tend to make up one format, and are one mistake. */
function checkTags({ page, report }: PageContext): void {
  const dropped = droppedTagsIn(page);
  if (dropped.length === 0) return;
  const prose = page.prose();
  let next = 0;
  const byParagraph = Map.groupBy(dropped, ({ start }) => {
    while (next < prose.length && prose[next].end <= start) next++;
    return next < prose.length && prose[next].start <= start ? prose[next] : { start, end: start };
  });
  for (const [paragraph, tags] of byParagraph) {
    const written = [...new Set(tags.map(({ text }) => text.replace(/\s+/g, " ")))];
    const [is, it] = written.length > 1 ? ["are", "them"] : ["is", "it"];
    const message = `${someOf(written)} ${is} taken for HTML, and readers do not see ${it}; put ${it} in backticks`;
    report("broken-markup", tags[0].start, message, {
      subject: written[0],
      doubt: tags.every(({ isClosed }) => isClosed)
        ? "it may be markup for another site"
        : unpairedBacktickIn(page.text, paragraph) >= 0
        ? "a backtick of the paragraph is unpaired, which may be the slip"
        : undefined,
    });
  }
}

function checkDirectives({ page, report }: PageContext): void {
  const [directive, ...more] = directivesIn(page);
  if (directive) {
    const others = more.length > 0 ? `, as ${more.length > 1 ? "are" : "is"} ${more.length} more` : "";
    report(
      "broken-markup",
      directive.start,
      `\`${directive.text}\` is a template's directive${others}; generate the page from its template`,
      {
        subject: "template",
        doubt: [directive, ...more].some(({ isCertain }) => isCertain)
          ? undefined
          : "it may show a template of the service",
      },
    );
  }
}

function checkBackticks(context: PageContext): void {
  for (const { runs } of context.page.sections) for (const { entries } of runs) checkEntries(context, entries);
}

function checkEntries(context: PageContext, entries: Entry[]): void {
  const { page: { text }, report, reports } = context;
  for (const { name, start, nameEnd, description, children, isExtra, isWellFormed } of entries) {
    if (isExtra) continue;
    const at = isWellFormed && !description.text.includes("`")
      ? -1
      : unpairedBacktickIn(text, { start, end: Math.max(nameEnd, description.end) });
    const isInName = at >= 0 && text.slice(start, nameEnd).split("`").length === 2;
    if (at >= 0 && !(isInName && reports("schema_docs", "malformed-entry"))) {
      const message = `the entry of \`${name}\` has a backtick that nothing closes; pair or remove it`;
      report("broken-markup", at, message, { field: name });
    }
    if (children.length > 0) checkEntries(context, children);
  }
}
