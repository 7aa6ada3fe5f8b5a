import { applyBaseline } from "./baseline/apply_baseline.ts";
import { readBaseline } from "./baseline/baseline_file.ts";
import type { Finding } from "./lint/finding.ts";
import { findingsOf, runCheck } from "./lint/run_check.ts";
import { type CheckOptions, openWorkspace } from "./lint/workspace/workspace.ts";
import { withMessage } from "./output/message.ts";
import { publicFinding } from "./output/public_finding.ts";

/**
 * Checks a provider's docs, as the command line does, and prints nothing.
 * It rejects, with a message that says what to do, where the command line would end with status 2.
 *
 * ```ts
 * import assert from "node:assert/strict";
 *
 * const findings = await check({ providerDir: "tests/fixtures/demo", schemaJson: "schema.json", preset: "accuracy" });
 * assert.ok(findings.some((finding) => finding.code === "undocumented-field"));
 * ```
 */
export async function check(options: CheckOptions = {}): Promise<Finding[]> {
  const workspace = openWorkspace(options, () => () => {});
  const known = workspace.config.baseline ? readBaseline(workspace.config.baseline) : undefined;
  await using since = options.since
    ? await (await import("./since/open_since.ts")).openSince(workspace, options.since, options.sinceSchema)
    : undefined;
  const run = await (since?.check(options) ?? runCheck(workspace, options));
  if (!run) return [];
  const findings = findingsOf(run);
  const fresh = (known ? applyBaseline(findings, known, run).fresh : findings).filter(({ isOld }) => !isOld);
  // Through JSON, so that no key is there and unset.
  return JSON.parse(
    JSON.stringify(fresh.map(withMessage).map((finding) => ({ ...publicFinding(finding), severity: undefined }))),
  );
}
