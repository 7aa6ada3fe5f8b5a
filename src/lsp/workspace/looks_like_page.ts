/** A key of the registry's frontmatter, an example's first line, or the heading of a reference. */
const SIGN = /^(?:page_title|subcategory):|^(?:resource|data) "\w+" "|^#+ (?:Argument|Attribute)s? Reference/m;

/** Whether a text reads like a page of a Terraform provider. The extension for VS Code asks this too. */
export function looksLikePage(text: string): boolean {
  return SIGN.test(text);
}
