import { flag, list } from "../config/options.ts";
import { namesTarget } from "../config/scope.ts";
import { writerOfNewPages } from "../generated/new_page_provenance.ts";
import { skippedByGenerator } from "../generated/skipped_targets.ts";
import { namesOtherEdition } from "../page/phrases/edition.ts";
import { isConventionalFileName } from "../project/file_names.ts";
import { stemOf } from "../project/match_pages.ts";
import { addressOf, FOLDERS, type Layout, layoutOf, typeNamesIn } from "../project/project.ts";
import { pageLinkingTo } from "../project/shared_pages.ts";
import { isBorrowedFrom } from "../resolve/resolve_common_page.ts";
import { nearest } from "../support/nearest.ts";
import { counted } from "../support/wording.ts";
import { defineRule } from "./rule.ts";

const LEGACY_NAMES = new Map([["resources", "r"], ["data-sources", "d"]]);
const NEW_PAGE_REMEDIES = {
  generator: "regenerate the docs",
  template: "write its template, and regenerate the docs",
  hand: "write one",
  "another tool": "write its source, and regenerate the docs",
};

export const fileMatch = defineRule({
  name: "file_match",
  about: "Every target has a page, and every page a target, in a folder that the registry publishes.",
  reach: "file",
  options: {
    require_doc: flag(true, "Every target has a page."),
    require_schema: flag(true, "Every page has a target."),
    mixed_layout: flag(true, "The pages of the schema are all in one layout."),
    ignore_missing: list([], "Targets that need no page.", { hasFile: true }),
    ignore_extra: list([], "Pages that need no target, by the name that it would have.", { hasFile: true }),
  },
  codes: {
    "missing-page": {
      class: "accuracy",
      level: "error",
      why: "A target has no page, so users cannot find it. Not judged: a deprecated one that tfplugindocs is told to " +
        "skip.",
      wrong: "acme_queue in the schema, and no page",
      right: "docs/resources/queue.md",
    },
    "orphan-page": {
      class: "accuracy",
      level: "error",
      why: "A page documents no target. Not judged: a kind that the schema file lacks altogether, a page of common " +
        "arguments that others link to, and a page " +
        "that says it is for another edition of the provider.",
      wrong: "docs/resources/topic.md, and no acme_topic in the schema",
      right: "no such page",
    },
    "page-name": {
      class: "style",
      level: "error",
      mayMislead: true,
      why: "A page stands under another name than its target's, with no alias. The registry's menu then shows a type " +
        "that does not exist, so the preset `accuracy` reports it too, as a warning. A prefix or a suffix that most " +
        "files of the folder have is only style.",
      wrong: "docs/resources/message_queue.md, titled acme_queue",
      right: "docs/resources/queue.md",
    },
    "mixed-layout": {
      class: "accuracy",
      level: "error",
      why: "Pages of the schema stand in both `docs/` and `website/docs/`, and the registry publishes one of them.",
      wrong: "docs/resources/queue.md\nwebsite/docs/d/queue.html.markdown",
      right: "docs/resources/queue.md\ndocs/data-sources/queue.md",
    },
    "unknown-directory": {
      class: "accuracy",
      level: "warning",
      why: "Pages stand in a folder that the registry does not publish, or that belongs to the other layout than the " +
        "schema's pages do. `cdktf` translations are passed over.",
      wrong: "docs/datasources/queue.md",
      right: "docs/data-sources/queue.md",
    },
  },
  checkPage({ page, file, type, name, standing, suggestion, project, common, options, report }) {
    if (namesTarget(options.ignore_extra, type.name, name) || !options.require_schema || !type.kind) return;
    const at = page.title?.start ?? 0;
    if (standing === "renamed") {
      const misleads = !isConventionalFileName(file.path, name, type.kind, project);
      const harm = misleads ? ", but the registry's menu goes by the file's name" : "";
      const remedy = `rename the file to \`${stemOf(name, project.provider)}\`, or add the name to \`file_aliases\``;
      const isTitled = type.kind === "function" || typeNamesIn(page.title?.text ?? "", project.provider).includes(name);
      report("page-name", at, `this page documents \`${name}\`${harm}; ${remedy}`, {
        misleads,
        doubt: misleads && !isTitled
          ? "only a lower heading gives that name, so the page may be about more"
          : undefined,
      });
    } else if (standing === "orphan" && !namesOtherEdition(page, project.provider)) {
      if (common.own && isBorrowedFrom(common.own, project)) return;
      const names = project.provider.names(type.kind);
      const problem = names.has(name) || suggestion?.hasPage
        ? `another page already documents \`${suggestion?.name ?? name}\`; remove one of the two`
        : `the schema has no ${type.name} \`${name}\`${
          suggestion
            ? `, and \`${suggestion.name}\` has no page; rename the file to \`${
              stemOf(suggestion.name, project.provider)
            }\``
            : "; remove the page"
        }`;
      const isOfAType = suggestion || typeNamesIn(page.title?.text ?? "", project.provider).length > 0 ||
        page.text.includes(name);
      const user = isOfAType ? undefined : pageLinkingTo(file.path, project);
      report("orphan-page", at, problem, {
        doubt: suggestion?.isUseCase
          ? "its name adds a topic to that type's, so it may show one use of it"
          : user && `it never gives that name, and ${user} links to it, so it may hold what several pages share`,
      });
    }
  },
  checkProject({ project, pageless, isRestricted, options, report, wants }) {
    const writerOf = writerOfNewPages(project);
    const skippingOf = skippedByGenerator(project);
    for (const { type, name, expectedPath, misnamedAs, sameShape } of options.require_doc ? pageless : []) {
      if (namesTarget(options.ignore_missing, type.name, name)) continue;
      const isOrphanReported = misnamedAs !== undefined && options.require_schema && wants("orphan-page") &&
        !namesTarget(options.ignore_extra, type.name, misnamedAs);
      if (isOrphanReported) continue;
      const writer = type.kind ? writerOf(type.kind, name) : "hand";
      const { isSkipped, doubt } = type.kind && writer === "generator" ? skippingOf(type.kind, name) : {};
      if (isSkipped) continue;
      // A baseline may have it from when the other pages, or an earlier release, left the prefix out.
      const shortPath = expectedPath.replace(`/${name}.`, `/${stemOf(name, project.provider)}.`);
      report(
        "missing-page",
        { type: type.name, name, path: expectedPath },
        `the ${type.name} \`${name}\` has no page; ${NEW_PAGE_REMEDIES[writer]}${
          sameShape ? ", or add the name to `file_aliases`" : ""
        }`,
        {
          merges: shortPath === expectedPath ? undefined : [{ code: "missing-page", ownPath: shortPath }],
          isDraftable: ["hand", "template"].includes(writer),
          doubt: sameShape ? `\`${sameShape}\` has the same fields and a page, so this may be its other name` : doubt,
        },
      );
    }
    if (isRestricted) return;
    const whole = { type: "index", name: project.provider.name };
    const layouts = Map.groupBy(project.paths().filter(isSchemaPage), layoutOf);
    if (options.mixed_layout && layouts.size > 1) {
      const [fewer, more] = [...layouts].sort(([, a], [, b]) => a.length - b.length);
      const message = `${counted(fewer[1].length, "page")} under ${fewer[0]}/ and ${more[1].length} under ${
        more[0]
      }/; move them all to one layout`;
      report("mixed-layout", { ...whole, path: `${fewer[0]}` }, message);
    }
    const typedPaths = project.typedPaths();
    for (const [folder, paths] of Map.groupBy(project.paths(), (path) => path.slice(0, path.lastIndexOf("/")))) {
      const layout = layoutOf(paths[0]);
      const strays = paths.filter((path) => !typedPaths.has(path));
      const problem = !layout || layouts.size === 0
        ? undefined
        : layouts.has(layout)
        ? describeUnpublished(folder, strays, layout)
        : options.mixed_layout && describeOtherLayout(folder, paths, layout);
      const isManual = layout === "docs" && !nearest(folder.slice(folder.lastIndexOf("/") + 1), FOLDERS.keys()) &&
        !addressOf(paths[0]);
      if (problem) {
        report(
          "unknown-directory",
          { ...whole, path: folder },
          problem,
          { doubt: isManual ? "the folder may be for contributors" : undefined },
        );
      }
    }
  },
});

/** What is wrong with pages that no type takes in, in the layout that the schema's pages have. */
function describeUnpublished(folder: string, paths: string[], layout: Layout): string | undefined {
  const known = [...FOLDERS.keys()];
  const below = folder.slice(layout.length + 1);
  const ownName = (name: string): string => layout === "docs" ? name : LEGACY_NAMES.get(name) ?? name;
  if (paths.length === 0 || below === "" || known.map(ownName).includes(below)) return undefined;
  const pages = `the ${counted(paths.length, "page")} in ${folder}/`;
  if (known.includes(below)) {
    return `\`tfplugindocs validate\` refuses ${pages}; under ${layout}/, that folder is named \`${ownName(below)}\``;
  }
  const suggestion = nearest(below.slice(below.lastIndexOf("/") + 1), known);
  const hint = suggestion ? `did you mean \`${ownName(suggestion)}\`?` : "move what is meant for users to guides/";
  return `the registry does not publish ${pages}; ${hint}`;
}

/** What is wrong with pages in the layout that the schema's pages do not have. `docs/` may be a manual besides. */
function describeOtherLayout(folder: string, paths: string[], layout: Layout): string | undefined {
  if (layout === "docs" && folder !== "docs/guides") return undefined;
  const main = layout === "docs" ? "website/docs" : "docs";
  return `${folder}/ has ${counted(paths.length, "page")}, and the schema's pages are under ${main}/; ` +
    `\`tfplugindocs validate\` refuses the mix, so move what is meant for users there`;
}

function foldersBelow(path: string, layout: Layout): string[] {
  return path.slice(layout.length + 1).split("/").slice(0, -1);
}

function isSchemaPage(path: string): boolean {
  const layout = layoutOf(path);
  return layout !== undefined && foldersBelow(path, layout).length === 1 &&
    FOLDERS.get(addressOf(path)?.folder ?? "") !== undefined;
}
