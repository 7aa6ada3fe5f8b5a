import { flag, list } from "../config/options.ts";
import { proseOf } from "../page/prose_text.ts";
import { memoizeFor } from "../support/memoize.ts";
import { escapeRegExp } from "../support/wording.ts";
import { defineRule } from "./rule.ts";

const BUILT_IN =
  "ID IDs API URL URI HTTP HTTPS TLS SSL SSH JSON XML HTML SQL DNS IP CPU CPUs GPU UUID GUID CLI SDK UI CSS JWT".split(
    " ",
  );
const compiledFor = memoizeFor(compile);

export const proseCasing = defineRule({
  name: "prose_casing",
  about: `Prose spells listed words in one case. It is off until \`enabled = true\`. Built in: ${BUILT_IN.join(", ")}.`,
  reach: "page",
  isOptIn: true,
  options: {
    enforce_casing: list([], "More words and phrases, as they are to be written."),
    ignore_words: list([], "Words to leave alone, as `word`, `name/word` or `type/name/word`."),
    skip_frontmatter: flag(false, "Frontmatter is left alone."),
  },
  codes: {
    "casing": {
      class: "style",
      level: "warning",
      fixable: true,
      isFixTextual: true,
      why: "A listed word or phrase is in another case; the longest match wins. Words in double quotes, " +
        "or touching `-`, `_`, `/`, `@`, `=`, a brace, or a name with dots or colons, are left alone.",
      wrong: "Url of the queue.",
      right: "URL of the queue.",
    },
  },
  checkPage({ page, type, name, options, report }) {
    const { pattern, spellings } = compiledFor(options.enforce_casing);
    const ignored = new Set(options.ignore_words.map((word) => word.toLowerCase()));
    for (const { text, start } of proseOf(page, !options.skip_frontmatter)) {
      // A heading that is one lower-case word is a block's name.
      if (/^[a-z\d]+(?: [Bb]lock)?$/.test(text)) continue;
      for (const { 0: written, index } of text.matchAll(pattern)) {
        const word = written.toLowerCase();
        const right = spellings.get(word);
        if (
          !right || right === written ||
          [word, `${name}/${word}`, `${type.name}/${name}/${word}`].some((key) => ignored.has(key))
        ) continue;
        const at = start + index;
        report("casing", at, `write "${right}", not "${written}"`, {
          subject: right,
          fix: () => [{ start: at, end: at + written.length, text: right }],
        });
      }
    }
  },
});

function compile(words: readonly string[]): { pattern: RegExp; spellings: Map<string, string> } {
  const spellings = new Map(
    [...BUILT_IN, ...words].filter((word) => word !== "").map((word) => [word.toLowerCase(), word]),
  );
  const alternatives = [...spellings.keys()].sort((a, b) => b.length - a.length).map(escapeRegExp).join("|");
  // Quoted text is matched too, and so passed over, since it is no listed word.
  const pattern = new RegExp(
    `"[^"\\n]{0,500}"|(?<![\\p{L}\\w/@.{=\\\\-]|\\w:)(?:${alternatives})(?![\\p{L}\\w/@}=\\\\-]|[.:]\\w)`,
    "giu",
  );
  return { pattern, spellings };
}
