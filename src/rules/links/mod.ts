import type { Link } from "../../markdown/syntax.ts";
import { linkTextAt } from "../../page/passages.ts";
import { namedTarget } from "../../page/phrases/type_mention.ts";
import { strayLinks } from "../../resolve/compare/stray_links.ts";
import { nearest } from "../../support/nearest.ts";
import { type Destination, destinationOf } from "../../project/destination.ts";
import { stemOf } from "../../project/match_pages.ts";
import { FOLDERS, type PageAddress, pageExtension, type Project } from "../../project/project.ts";
import { defineRule, type PageContext } from "../rule.ts";
import { checkUnformed } from "./check_unformed.ts";

export const links = defineRule({
  name: "links",
  about: "Links to the provider's other pages lead somewhere. Nothing is fetched.",
  reach: "page",
  options: {},
  codes: {
    "dead-link": {
      class: "accuracy",
      level: "warning",
      why:
        "A link to a page of this provider has no such page, or is a relative link to a file that the registry does " +
        "not serve. It may be relative, under `/docs/providers/NAME/`, or the registry's address at `latest`. " +
        "Or a link shows as text: its label has no definition, or its address is not where Markdown looks for it.",
      wrong: "See [queues](../resources/queues.md).",
      right: "See [queues](../resources/queue.md).",
    },
    "wrong-link": {
      class: "accuracy",
      level: "warning",
      why: "A link's text names one target and the link leads to another's page; or a block's link lands on the list " +
        "of another block of the same name.",
      wrong: "See [acme_topic](queue.md).",
      right: "See [acme_topic](topic.md).",
    },
  },
  checkPage(context) {
    const { page, file, project } = context;
    for (const link of page.links) {
      const destination = destinationOf(link.url, file.path, project.provider);
      if (!destination) continue;
      if (destination.kind === "unserved") reportUnserved(context, link, destination);
      else if (project.slugsIn(destination.address.folder).has(destination.address.slug)) {
        checkText(context, link, destination.address);
      } else reportMissing(context, link, destination.address);
    }
    if (context.wants("dead-link")) checkUnformed(context);
    if (context.targets.length > 0 && context.wants("wrong-link")) checkBlockLinks(context);
  },
});

function reportMissing({ project, report }: PageContext, { url, start }: Link, address: PageAddress): void {
  // With no guide at all here, the published ones may come from elsewhere. A relative link needs its guide here.
  if (address.folder === "guides" && project.slugsIn("guides").size === 0 && /^(?:https?:|\/)/.test(url)) return;
  const subject = `${address.folder}/${address.slug}`;
  report(
    "dead-link",
    start,
    `there is no page ${subject}${suggestion(address, project) ?? "; correct or remove the link"}`,
    { subject },
  );
}

function reportUnserved(
  { project, file, report }: PageContext,
  { start }: Link,
  { path, address }: Destination & { kind: "unserved" },
): void {
  const isPage = address !== undefined && project.slugsIn(address.folder).has(address.slug);
  // The registry serves the index one level higher than its file stands.
  if (isPage && /\/index\.[^/]*$/.test(file.path)) return;
  const [folder = "", name] = path.split("/").slice(-2);
  const slug = name?.slice(0, name.length - pageExtension(name).length);
  const intended = isPage
    ? address
    : { folder: nearest(folder.replace(/^data$/, "data-sources"), FOLDERS.keys()) ?? "", slug };
  const hint = project.slugsIn(intended.folder).has(intended.slug)
    ? `did you mean the page ${intended.folder}/${intended.slug}?`
    : "link to a page, or give a full address";
  report("dead-link", start, `the registry serves nothing at ${path}; ${hint}`, {
    subject: path,
    doubt: isPage ? "it ends in a page that exists, to which the registry may send it" : undefined,
  });
}

/** A text that is just a target's name promises that target's page. */
function checkText({ page, project, report }: PageContext, { start }: Link, { folder, slug }: PageAddress): void {
  const named = FOLDERS.get(folder) && namedTarget(linkTextAt(page.text, start), project.provider.prefix);
  if (!named) return;
  const stem = stemOf(named.name, project.provider);
  const homes = [...FOLDERS].filter(([home, kind]) =>
    kind && (named.kind ?? kind) === kind && project.provider.names(kind).has(named.name) &&
    project.slugsIn(home).has(stem)
  ).map(([home]) => home);
  const isSameName = stemOf(slug, project.provider) === stem;
  if (homes.length === 0 || (isSameName && (!named.kind || homes.includes(folder)))) return;
  const home = homes.includes(folder) ? folder : homes[0];
  report(
    "wrong-link",
    start,
    `the link names \`${named.name}\` and leads to ${folder}/${slug}; link to ${home}/${stem}, or correct the text`,
    {
      subject: `${folder}/${slug}`,
    },
  );
}

function checkBlockLinks({ page, resolved, report }: PageContext): void {
  for (const { entry, path, landing, fragment } of strayLinks(page, resolved())) {
    const message = `the link of \`${path.dotted}\` lands on line ${
      page.lines.locate(landing.start).line
    }, the list of \`${landing.paths[0].dotted}\`; its own is at line ${page.lines.locate(path.lists[0].start).line}`;
    report("wrong-link", entry.item.start + entry.item.text.toLowerCase().indexOf(`](#${fragment}`), message, {
      field: path.name,
      block: path.dotted,
    });
  }
}

function suggestion({ folder, slug }: PageAddress, project: Project): string | undefined {
  const bare = slug.replace(`${project.provider.prefix}_`, "");
  const sameName = [folder, "resources", "data-sources", "guides"].find((other) => project.slugsIn(other).has(bare));
  if (sameName) return `; did you mean ${sameName}/${bare}?`;
  const near = nearest(bare, project.slugsIn(folder));
  return near && `; did you mean ${folder}/${near}?`;
}
