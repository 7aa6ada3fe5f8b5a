import { flag, map } from "../config/options.ts";
import { proseOf } from "../page/prose_text.ts";
import { memoizeFor } from "../support/memoize.ts";
import { escapeRegExp } from "../support/wording.ts";
import { defineRule } from "./rule.ts";

const compiledFor = memoizeFor(compile);

export const bannedGlosses = defineRule({
  name: "banned_glosses",
  about: "Prose uses an abbreviation where house style bans spelling it out. It does nothing until configured.",
  reach: "page",
  options: {
    banned_glosses: map("For each banned phrase, its abbreviation."),
    skip_frontmatter: flag(false, "Frontmatter is left alone."),
  },
  codes: {
    "gloss": {
      class: "style",
      level: "warning",
      why: "A banned phrase stands in prose, in any case, with or without a plural, a leading Amazon or AWS, " +
        "or its abbreviation in parentheses.",
      wrong: "Amazon Resource Name (ARN) of the queue.",
      right: "ARN of the queue.",
    },
  },
  checkPage({ page, options, report }) {
    if (options.banned_glosses.size === 0) return;
    const { pattern, glosses } = compiledFor(options.banned_glosses);
    for (const { text, start } of proseOf(page, !options.skip_frontmatter)) {
      for (const match of text.matchAll(pattern)) {
        const [phrase, abbreviation] = glosses[match.slice(1).findIndex((group) => group)];
        report(
          "gloss",
          start + match.index,
          `"${match[0].replace(/\s+/g, " ")}" is spelt out; write "${abbreviation}"`,
          { subject: phrase },
        );
      }
    }
  },
});

function compile(banned: ReadonlyMap<string, string>): { pattern: RegExp; glosses: [string, string][] } {
  const glosses = [...banned].filter(([phrase]) => phrase.trim() !== "").sort(([a], [b]) => b.length - a.length);
  const alternatives = glosses.map(([phrase, abbreviation]) =>
    `(${escapeRegExp(phrase.trim()).replace(/\s+/g, "\\s+")}(?:e?s)?(?!\\w)(?:\\s*\\(${
      escapeRegExp(abbreviation)
    }s?\\))?)`
  );
  return {
    pattern: new RegExp(`(?<!\\w)(?:(?:Amazon|AWS)\\s+)?(?:${alternatives.join("|") || "(?!)"})`, "gi"),
    glosses,
  };
}
