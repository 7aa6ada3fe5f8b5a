import { addressOf, layoutOf, type PageAddress, pageExtension, type Site } from "../survey/site.ts";
import { nearest } from "../support/nearest.ts";
import { defineRule } from "./rule.ts";

const LEGACY_ADDRESS = /^(?:https?:\/\/(?:www\.)?terraform\.io)?\/docs\/providers\/([\w-]+)\/([\w-]+\/[^/]+)$/;
const REGISTRY_ADDRESS =
  /^(?:https?:\/\/registry\.terraform\.io)?\/providers\/([\w-]+\/[\w-]+)\/latest\/docs\/([\w-]+\/[^/]+)$/;

export const links = defineRule({
  name: "links",
  about: "Links to the provider's other pages lead somewhere. Nothing is fetched.",
  reach: "page",
  options: {},
  codes: {
    "dead-link": {
      class: "accuracy",
      level: "warning",
      why: "A link to a page of this provider has no such page. It may be relative, under " +
        "`/docs/providers/NAME/`, or the registry's address at `latest`.",
      wrong: "See [queues](../resources/queues.md).",
      right: "See [queues](../resources/queue.md).",
    },
  },
  checkPage({ page, file, site, report }) {
    for (const { url, start } of page.links) {
      const address = linkedAddress(url, file.path, site);
      if (!address) continue;
      const slugs = site.slugsIn(address.folder);
      // With no guide at all here, the published ones may come from elsewhere. A relative link needs its guide here.
      const mayBeElsewhere = address.folder === "guides" && slugs.size === 0 && /^(?:https?:|\/)/.test(url);
      if (!slugs.has(address.slug) && !mayBeElsewhere) {
        const message = `there is no page ${address.folder}/${address.slug}${
          suggestion(address, site) ?? "; correct or remove the link"
        }`;
        report("dead-link", start, message, { subject: `${address.folder}/${address.slug}` });
      }
    }
  },
});

/** The page of this provider that a link is meant for; undefined where it leads anywhere else. */
function linkedAddress(url: string, from: string, { provider }: Site): PageAddress | undefined {
  if (url.startsWith("#") || (url.startsWith("http") && !url.includes("terraform.io/"))) return undefined;
  const path = url.replace(/[#?].*/s, "").replace(/\/$/, "").replaceAll("%20", " ");
  const legacy = LEGACY_ADDRESS.exec(path);
  if (legacy) return legacy[1].toLowerCase() === provider.name ? addressOf(legacy[2]) : undefined;
  const registry = REGISTRY_ADDRESS.exec(path);
  if (registry) {
    return `/${provider.source}`.toLowerCase().endsWith(`/${registry[1].toLowerCase()}`)
      ? addressOf(registry[2])
      : undefined;
  }

  // Anything but a page's name, such as an image or a host with no scheme, is not for this rule to judge.
  const name = path.slice(path.lastIndexOf("/") + 1);
  if (!/^[\w.][\w./ -]*$/.test(path) || !(pageExtension(name) || /^[\w-]+$/.test(name))) return undefined;
  const segments = from.split("/").slice(0, -1);
  for (const segment of path.split("/")) {
    if (segment === "..") segments.pop();
    else if (segment !== ".") segments.push(segment);
  }
  const target = segments.join("/");
  return layoutOf(target)?.split("/").length === segments.length - 2 ? addressOf(target) : undefined;
}

function suggestion({ folder, slug }: PageAddress, site: Site): string | undefined {
  const bare = slug.replace(`${site.provider.prefix}_`, "");
  const sameName = [folder, "resources", "data-sources", "guides"].find((other) => site.slugsIn(other).has(bare));
  if (sameName) return `; did you mean ${sameName}/${bare}?`;
  const near = nearest(bare, site.slugsIn(folder));
  return near && `; did you mean ${folder}/${near}?`;
}
