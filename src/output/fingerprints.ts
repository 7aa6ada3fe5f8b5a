import { entryOf } from "../baseline/baseline_file.ts";
import { sha256 } from "../support/sha256.ts";
import type { ShownFinding } from "./message.ts";
import { numberRepeats } from "./number_repeats.ts";
import type { Report } from "./report.ts";

/**
 * What a service knows each finding by from run to run. No two are alike, and none rests on a line or a message. The
 * path is the repository's, since the reports of several providers may be merged.
 */
export function fingerprintsOf({ findings, repositoryPath }: Report): Map<ShownFinding, string> {
  const repeatOf = numberRepeats();
  return new Map(findings.map((finding) => {
    const identity = `${finding.resource} ${
      entryOf({ ...finding, variant: undefined, ownPath: repositoryPath(finding.path) })
    }`;
    return [finding, sha256(`${identity} ${repeatOf(identity)}`).slice(0, 32)];
  }));
}
