import type { Section } from "../../page/page.ts";
import { isBoilerplate } from "../../page/phrases/boilerplate.ts";
import { isCallout } from "../../page/phrases/callout.ts";
import { stemOf } from "../../project/match_pages.ts";
import type { ResolvedPage } from "../../resolve/resolved_page.ts";
import type { Provider } from "../../schema/schema.ts";
import { titleCase } from "../../support/wording.ts";
import { keyOf, lineOf, outlinesOf, sectionsOf } from "./section_form.ts";
import { generalize, type Spellings } from "./template.ts";
import { commonest, holdsForMost } from "./vote.ts";

/** One key of the frontmatter, as the provider writes it. */
export interface FrontmatterKey {
  key: string;
  /** With the placeholders of `targetSpellings`. Undefined where each page has a value of its own. */
  value: string | undefined;
  /** `|-` and its like with the indent of the next line, a quote, or nothing. */
  opening: string;
}

/** One fence of an Import section. */
export interface ImportFence {
  language: string;
  /** What stands before the command; undefined for an `import` block. */
  prompt: string | undefined;
}

/** A section that most pages have is part of the outline only from this share on, since it may be about their subject. */
const OUTLINE_SHARE = 0.8;
const MIN_PAGES = 3;
const OPENING_WORDS = "manages manage creates use get gets retrieve retrieves access about existing managing look up"
  .split(
    " ",
  );

/** The ways in which a page names its target. */
export function targetSpellings(name: string, provider: Provider): Spellings {
  const stem = stemOf(name, provider);
  return {
    name,
    escaped: name.replaceAll("_", "\\_"),
    "dashed-name": name.replaceAll("_", "-"),
    stem,
    "escaped-stem": stem.replaceAll("_", "\\_"),
    "dashed-stem": stem.replaceAll("_", "-"),
    Title: titleCase(stem),
  };
}

/** Where the pages stand, with a placeholder in the file's name. */
export function pathOf(samples: readonly ResolvedPage[], provider: Provider): string | undefined {
  const paths = samples.map(({ file: { path }, name }) => {
    const cut = path.lastIndexOf("/") + 1;
    return path.slice(0, cut) + generalize(path.slice(cut), { name, stem: stemOf(name, provider) });
  });
  return commonest(paths.filter((path) => /(?:^|\/)«\w+»\./.test(path)));
}

/** The usual title, with its `#`. */
export function titleOf(samples: readonly ResolvedPage[], provider: Provider): string | undefined {
  return ownTemplateOf(samples, provider, ({ page: { title } }) => title && lineOf(title));
}

/** The words that most pages open their description with, such as "Manages a". */
export function openingOf(samples: readonly ResolvedPage[]): string {
  let texts = samples.map(({ page }) =>
    page.sections[0].paragraphs.find((paragraph) => !isCallout(paragraph))?.text.split(/\s+/) ?? []
  );
  const words: string[] = [];
  while (true) {
    const word = commonest(texts.map((text) => text[words.length]));
    texts = texts.filter((text) => text[words.length] === word);
    const isStock = word !== undefined && /^(?!list$|all$|set$)\w+$/.test(word) && isBoilerplate(word, OPENING_WORDS);
    if (!isStock || texts.length * 2 <= samples.length) {
      return words.join(" ").replace(/^(?:The|An?|(?:Use t|T)his)$/, "");
    }
    words.push(word);
  }
}

/** The usual keys of the frontmatter, in their order. */
export function frontmatterOf(samples: readonly ResolvedPage[], provider: Provider): FrontmatterKey[] | undefined {
  const keysOf = ({ page }: ResolvedPage): string[] => [...page.frontmatter.fields.keys()];
  const usual = commonest(samples.map((sample) => keysOf(sample).toSorted().join()));
  const keys = commonest(samples.map(keysOf).filter((keys) => keys.toSorted().join() === usual));
  return keys?.filter((key) => /^[\w-]+$/.test(key)).map((key) => {
    const having = samples.filter(({ page }) => page.frontmatter.fields.has(key));
    const written = new RegExp(`^${key}:[ \\t]*([|>][-+]?\\n[ \\t]+|["']?)`, "m");
    return {
      key,
      value: ownTemplateOf(having, provider, (sample) => valueOf(sample, key)) ?? sharedValueOf(having, key, provider),
      opening: commonest(having.map(({ page }) => written.exec(page.text.slice(0, page.frontmatter.end))?.[1])) ?? '"',
    };
  });
}

/** The text of a key in a page's frontmatter. */
export function valueOf({ page }: ResolvedPage, key: string): string | undefined {
  const value = page.frontmatter.fields.get(key)?.value;
  return typeof value === "string" ? value.trim() : value === null ? "" : undefined;
}

/** The language of the examples' fences. */
export function fenceLanguageOf(samples: readonly ResolvedPage[]): string | undefined {
  const languages = sectionsOf(samples, "example").map(({ section }) => section.fences.at(0)?.language);
  return commonest(languages.filter((language) => /^(?:hcl|terraform|tf|hcl-terraform|)$/i.test(language ?? "-")));
}

/** The fences that an Import section usually has. */
export function importFencesOf(samples: readonly ResolvedPage[]): ImportFence[] | undefined {
  const all = sectionsOf(samples, "import").map(({ section }) =>
    section.fences.flatMap(({ language, code }): ImportFence[] => {
      const prompt = /^([$%>] |)(?:terraform|tofu) import\b/m.exec(code)?.[1];
      return prompt !== undefined || /^import \{/m.test(code) ? [{ language, prompt }] : [];
    }).filter(({ prompt }, index, fences) => fences.findIndex((other) => other.prompt === prompt) === index)
  );
  return commonest(all.filter((fences) => fences.length > 0));
}

/** Whether most pages have a kind of section. */
export function isUsual(samples: readonly ResolvedPage[], kind: Section["kind"]): boolean {
  return holdsForMost(outlinesOf(samples), (keys) => keys.includes(kind));
}

/** The headings of the provider's own sections, which nearly every page has. */
export function ownSectionsOf(samples: readonly ResolvedPage[]): string[] {
  const outlines = outlinesOf(samples);
  const keys = samples.flatMap(({ page }, index) =>
    outlines[index].filter((key) => page.sections.some((section) => section.kind === "other" && keyOf(section) === key))
  );
  return [...Map.groupBy(keys, (key) => key)]
    .filter(([, { length }]) => length >= Math.max(MIN_PAGES, samples.length * OUTLINE_SHARE)).map(([key]) => key);
}

/** The commonest form of a text that names its page's target, and says nothing else of it. */
function ownTemplateOf(
  samples: readonly ResolvedPage[],
  provider: Provider,
  read: (sample: ResolvedPage) => string | undefined,
): string | undefined {
  const templates = samples.map((sample) => generalize(read(sample) ?? "", targetSpellings(sample.name, provider)));
  const usual = commonest(templates.filter((template) => template.includes("«")));
  if (usual === undefined) return undefined;
  const count = templates.filter((template) => template === usual).length;
  const ownWords = [...provider.name.split(/[-_]/), "docs", "datasource", "terraform", "provider"];
  const isShared = count >= Math.min(MIN_PAGES, samples.length) && count * 3 >= samples.length;
  // A few pages' category may happen to be their own name.
  return isShared || (isBoilerplate(usual, ownWords) && usual !== "«Title»") ? usual : undefined;
}

/** A value that nearly every page has. */
function sharedValueOf(samples: readonly ResolvedPage[], key: string, provider: Provider): string | undefined {
  const values = samples.map((sample) => valueOf(sample, key));
  const usual = commonest(values);
  const count = values.filter((value) => value === usual).length;
  const isOfNoPage = usual === "" || usual === provider.name || count >= MIN_PAGES;
  return isOfNoPage && count >= samples.length * OUTLINE_SHARE ? usual : undefined;
}
