import type { Frontmatter } from "../page/page.ts";
import { addressOf, layoutOf, pageExtension } from "../project/project.ts";

/** The frontmatter fields that `tfplugindocs validate` reads. Each must be text. */
export const REGISTRY_FIELDS = ["description", "layout", "page_title", "sidebar_current", "subcategory"] as const;

/** What `tfplugindocs validate` asks of a page in one place. */
export interface Place {
  /** Such as "under docs/". */
  name: string;
  required: readonly string[];
  forbidden: readonly string[];
}

/** A field for which `tfplugindocs validate` refuses a page. */
export interface Refusal {
  field: string;
  fault: "absent" | "present" | "not text";
}

const REGISTRY: Place = { name: "under docs/", required: [], forbidden: ["layout", "sidebar_current"] };
const REGISTRY_GUIDE: Place = { ...REGISTRY, required: ["page_title"] };
const LEGACY: Place = {
  name: "under website/docs/",
  required: ["description", "layout", "page_title"],
  forbidden: ["sidebar_current"],
};

/** Undefined for a page that is not in one of the registry's folders. */
export function placeOf(path: string): Place | undefined {
  const layout = layoutOf(path);
  const address = addressOf(path);
  const place = layout === "website/docs" ? LEGACY : address?.folder === "guides" ? REGISTRY_GUIDE : REGISTRY;
  if (path === `${layout}/index${pageExtension(path)}`) {
    return { ...place, name: `on the index ${place.name}`, forbidden: [...place.forbidden, "subcategory"] };
  }
  // The title of a guide is asked for wherever a type of the config keeps it.
  if (!layout && place === REGISTRY_GUIDE) return { ...place, forbidden: [] };
  return layout && address && place;
}

/** What is wrong with a page's fields in its place. A field with no value counts as absent. */
export function refusalsOf(fields: Frontmatter["fields"], { required, forbidden }: Place): Refusal[] {
  return REGISTRY_FIELDS.flatMap((field): Refusal[] => {
    const value = fields.get(field)?.value ?? undefined;
    if (value === undefined) return required.includes(field) ? [{ field, fault: "absent" }] : [];
    if (forbidden.includes(field)) return [{ field, fault: "present" }];
    return typeof value === "object" && !(value instanceof Date) ? [{ field, fault: "not text" }] : [];
  });
}
