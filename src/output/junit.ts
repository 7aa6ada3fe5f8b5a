import type { ShownFinding } from "./message.ts";
import { numberRepeats } from "./number_repeats.ts";
import { printable } from "./printable.ts";
import type { Report } from "./report.ts";

const GITLAB_MAX_BYTES = 30e6;

/** JUnit XML: a failed case for each finding, and a passed one for each clean file. */
export function formatJunit({ findings, paths, repositoryPath, note }: Report): string {
  const repeatOf = numberRepeats();
  // GitLab keeps one case of each name, and its older releases tell names apart by letters and digits alone.
  const opening = (path: string, name: string): string => {
    const repeat = repeatOf(name.replace(/[^a-z\d]/gi, "-"));
    return `    <testcase classname="${xml(path)}" name="${xml(name)}${repeat > 1 ? ` (${repeat})` : ""}"`;
  };
  const faulty = new Set(findings.map(({ path }) => path));
  const passed = paths.filter((path) => !faulty.has(path)).sort().map((path) => `${opening(path, path)}/>\n`);
  const failed = findings.map((finding) => {
    const { path, line, column, level, rule, resource, message } = finding;
    const place = line ? `${path}:${line}:${column ?? 1}` : path;
    return `${opening(path, nameOf(finding))} file="${xml(repositoryPath(path))}">\n` +
      `      <failure type="${level}" message="${xml(message)}">${
        xml(`[${rule}] ${resource} (${place}): ${message}`)
      }</failure>\n` +
      "    </testcase>\n";
  });
  const counts = `name="swissshepherd" tests="${passed.length + failed.length}" failures="${failed.length}" errors="0"`;
  const text = `<?xml version="1.0" encoding="UTF-8"?>\n<testsuites ${counts}>\n  <testsuite ${counts}>\n` +
    `${failed.join("")}${passed.join("")}  </testsuite>\n</testsuites>\n`;
  if (new Blob([text]).size >= GITLAB_MAX_BYTES) {
    note("the JUnit report is larger than the 30 MB that GitLab reads; use a baseline, or --format gitlab");
  }
  return text;
}

/** It has no line number, since a case under a new name counts as newly failed. */
function nameOf({ code, block, field, subject, path }: ShownFinding): string {
  return [code, field ?? subject, block && `of ${block}`, `in ${path}`].filter(Boolean).join(" ");
}

function xml(text: string): string {
  return printable(text).replace(/[<>&"']|(?<=##)\[/g, (char) => `&#${char.charCodeAt(0)};`);
}
