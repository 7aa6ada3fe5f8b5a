import { count, flag, list } from "../config/options.ts";
import { layoutOf, pageExtension } from "../project/project.ts";
import { counted, quoted } from "../support/wording.ts";
import { defineRule } from "./rule.ts";

export const fileCheck = defineRule({
  name: "file_check",
  about: "A page is a file that the registry takes whole.",
  reach: "file",
  options: {
    max_file_size: count(500000, "The size, in bytes, at which a page is too large."),
    allow_extensions: list(
      [".md", ".markdown", ".html.markdown", ".html.md"],
      "The extensions of pages outside `docs/`.",
    ),
    allow_registry_extensions: list([".md"], "The extensions of pages under `docs/`."),
    inline_links: flag(false, "Links are inline, with no `[label]: url` definitions."),
  },
  codes: {
    "file-size": {
      class: "accuracy",
      level: "error",
      why: "The page has `max_file_size` bytes or more. The registry cuts off what is past 500 KB.",
      wrong: "docs/resources/queue.md, 620 KB",
      right: "docs/resources/queue.md, 40 KB, with its long examples in a guide",
    },
    "file-extension": {
      class: "accuracy",
      level: "error",
      why: "The extension is wrong for the layout. The page is still found and checked.",
      wrong: "docs/resources/queue.html.markdown",
      right: "docs/resources/queue.md",
    },
    "reference-link": {
      class: "style",
      level: "warning",
      why: "The page has a link definition, under `inline_links`.",
      wrong: "See [the limits][1].\n\n[1]: https://example.com/limits",
      right: "See [the limits](https://example.com/limits).",
    },
    "file-encoding": {
      class: "accuracy",
      level: "warning",
      why: "The page is not UTF-8, so the registry garbles it. It is still decoded and checked.",
      wrong: "docs/resources/queue.md, saved as UTF-16",
      right: "docs/resources/queue.md, saved as UTF-8",
    },
    "file-unreadable": {
      class: "accuracy",
      level: "error",
      why: "The file could not be read, is no text, or is past a limit, so nothing in it was checked. " +
        "It is reported even where this rule is off; only `ignore_codes` or the ignore lists hide it.",
      wrong: "docs/resources/queue.md, a link to a file that is gone",
      right: "docs/resources/queue.md, a readable text file",
    },
  },
  checkPage({ page, file, options, report }) {
    if (options.max_file_size > 0 && file.size >= options.max_file_size) {
      report(
        "file-size",
        0,
        `the page has ${counted(file.size, "byte")}; keep it under ${counted(options.max_file_size, "byte")}`,
      );
    }
    const allowed = layoutOf(file.path) === "docs" ? options.allow_registry_extensions : options.allow_extensions;
    const extension = pageExtension(file.path);
    if (extension ? !allowed.includes(extension) : !allowed.some((end) => file.path.endsWith(end))) {
      report(
        "file-extension",
        0,
        `the extension ${extension && `\`${extension}\` `}is wrong here; use one of ${quoted(allowed)}`,
      );
    }
    if (file.encoding !== "utf-8") {
      const at = file.encoding === "windows-1252" ? page.text.search(/[^\0-\x7f]/) : 0;
      report("file-encoding", at, `the page is not UTF-8 and was read as ${file.encoding}; save it as UTF-8`);
    }
    for (const { start } of options.inline_links ? page.definitions : []) {
      const label = page.text.slice(start, page.text.indexOf("]:", start) + 1);
      report("reference-link", start, `${label} is a link definition; write its links inline`, { subject: label });
    }
  },
});
