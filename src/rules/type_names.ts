import type { Page } from "../page/page.ts";
import { namesOtherEdition } from "../page/phrases/edition.ts";
import { kindCalled, speaksOfOtherTimes } from "../page/phrases/type_mention.ts";
import { isAboutOtherVersions } from "../page/phrases/versions.ts";
import { sideOf } from "../resolve/gather/gather_lists.ts";
import { memoize, once } from "../support/memoize.ts";
import { suggestionFor } from "../support/nearest.ts";
import { SearchBudget } from "../support/search_budget.ts";
import { escapeRegExp } from "../support/wording.ts";
import { stemOf } from "../project/match_pages.ts";
import { misspeltDeferrals } from "../project/misspelt_types.ts";
import { addressOf, FOLDERS, type Project } from "../project/project.ts";
import { defineRule, type PageContext } from "./rule.ts";

/** A name that is no part of a path, an address or a pattern. The prefix comes first, so that the search can skip to it. */
const patternFor = memoize((prefix) => {
  const opening = `${escapeRegExp(prefix)}_`;
  return new RegExp(`${opening}(?<![\\w./#="-]${opening})(?=(\\w*[a-z\\d]))\\1(?![\\w*<{[/-]|\\.\\w)`, "g");
});

export const typeNames = defineRule({
  name: "type_names",
  about: "What prose calls a resource or a data source of this provider is one.",
  reach: "page",
  options: {},
  codes: {
    "unknown-type": {
      class: "accuracy",
      level: "warning",
      why:
        "Prose calls something a resource or a data source of this provider, and the schema has none of that name. " +
        "Upgrade guides and notes of a rename are not judged.",
      schema: "resource acme_queue",
      wrong: "Create the `acme_queues` resource first.",
      right: "Create the `acme_queue` resource first.",
    },
  },
  checkPage(context) {
    const { page, file, type, name: own, standing, project, report, reports } = context;
    const told = checkDeferrals(context);
    const { provider } = project;
    const unknowns = mentionsIn(page, provider.prefix).filter(([name]) => name !== own && !isKnown(name, project));
    if (unknowns.length === 0 || standing === "orphan" || (!type.kind && isAboutOtherVersions(page, file.path))) {
      return;
    }
    const prose = page.prose();
    const budget = new SearchBudget();
    const isOfOtherEdition = once(() => namesOtherEdition(page, provider));
    let next = 0;
    for (const { 0: name, index } of unknowns) {
      while (next < prose.length && prose[next].end <= index) next++;
      const paragraph = prose[next]?.start <= index ? prose[next] : undefined;
      const kind = paragraph && index >= (page.title?.end ?? 0) && kindCalled(page.text, index, index + name.length);
      if (
        !kind || told.has(name) || provider.names(kind).size === 0 ||
        speaksOfOtherTimes(page.text.slice(paragraph.start, paragraph.end))
      ) continue;
      told.add(name);
      // A link to the page of that name is dead, and that is the finding.
      if (
        reports("links", "dead-link") &&
        page.links.some(({ url, start }) =>
          start <= index && index - start < 20 && addressOf(url.replace(/#.*/, ""))?.slug === stemOf(name, provider)
        )
      ) continue;
      // The common start of several names may stand for them all.
      const maySearch = budget.allows(provider.names(kind).size);
      const isFamily = maySearch &&
        provider.names(kind).values().filter((other) => other.startsWith(`${name}_`)).take(2).toArray().length > 1;
      const hint = (maySearch && suggestionFor(name, provider.names(kind))) || "; correct the name";
      report("unknown-type", index, `the provider has no ${kind.replace("_", " ")} \`${name}\`${hint}`, {
        field: name,
        doubt: isFamily
          ? "several names start so, and it may stand for them all"
          : isOfOtherEdition()
          ? "the page speaks of another edition, which may have it"
          : undefined,
      });
    }
  },
});

/** The names with the prefix that stand outside fences. */
function mentionsIn({ text, fences }: Page, prefix: string): RegExpExecArray[] {
  const pattern = patternFor(prefix);
  const mentions: RegExpExecArray[] = [];
  let next = pattern.lastIndex = 0;
  for (let match = pattern.exec(text); match; match = pattern.exec(text)) {
    while (next < fences.length && fences[next].end <= match.index) next++;
    if (next < fences.length && fences[next].start <= match.index) pattern.lastIndex = fences[next].end;
    else mentions.push(match);
  }
  return mentions;
}

/** A misspelt type that a page defers to is read as the one that was meant, so the mistake must be told. Gives the names. */
function checkDeferrals({ page, targets, project, report }: PageContext<unknown, "unknown-type">): Set<string> {
  const told = new Set<string>();
  for (const section of targets.length > 0 ? page.sections : []) {
    for (const { text, start } of sideOf(section) || section === page.sections[0] ? section.paragraphs : []) {
      for (const { name, index, suggestion } of misspeltDeferrals(text, project.provider)) {
        if (told.has(name) || isKnown(name, project) || targets.some(({ body }) => body.fields.has(name))) continue;
        told.add(name);
        report("unknown-type", start + index, `the provider has no type \`${name}\`; did you mean \`${suggestion}\`?`, {
          field: name,
          doubt: speaksOfOtherTimes(text) ? "the text may speak of a former name" : undefined,
        });
      }
    }
  }
  return told;
}

/** Where a name has a page and no schema, that page is the fault, or else the schema file is. */
function isKnown(name: string, { provider, slugsIn }: Project): boolean {
  if (provider.names("resource").has(name) || provider.names("data_source").has(name)) return true;
  return FOLDERS.entries().some(([folder, kind]) =>
    kind && (provider.names(kind).has(name) || slugsIn(folder).has(stemOf(name, provider)))
  );
}
