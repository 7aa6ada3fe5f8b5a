import type { Page } from "../page.ts";

/** Whether a guide's path and titles say that it is about other versions, and so shows them on purpose. */
export function isAboutOtherVersions({ frontmatter, title }: Page, path: string): boolean {
  const names = ["subcategory", "page_title"].map((key) => frontmatter.fields.get(key)?.value).filter((value) =>
    typeof value === "string"
  );
  return /upgrad|migrat|changelog|deprecat|release.notes|breaking/i.test([path, title?.text, ...names].join(" "));
}

/** Whether a version constraint has only an upper bound, and so asks for an earlier release. */
export function pinsEarlierVersion(constraint: string): boolean {
  return /^\s*<=?\s*[\w.-]+\s*$/.test(constraint);
}

/** Whether a heading announces how things were in another version. */
export function speaksOfOtherVersions(heading: string): boolean {
  return /\b(?:(?:upgrad|migrat)\w* (?:(?:of .*)?from|to|guide)|before|previous(?:ly)?|legacy|old|(?:older|earlier) versions?)\b|^(?:upgrad|migrat)\w*$/i
    .test(heading);
}
