import { isAbsolute, relative, sep } from "node:path";
import type { Checked } from "../check/check_jobs.ts";
import type { DetailedFinding } from "../check/finding.ts";
import { parsePage } from "../survey/load_page.ts";
import type { Run } from "../check/run_check.ts";
import { decodeText, normalizeLineEnds } from "../support/decode_text.ts";
import { causeOf, LimitError } from "../support/errors.ts";
import { LIMITS } from "../support/limits.ts";
import { readBytes } from "../support/read_file.ts";
import { counted } from "../support/wording.ts";
import { writeAtomic } from "../support/write_atomic.ts";
import { encodeText } from "./encode_text.ts";
import { type CheckText, type Draft, fixText } from "./fix_text.ts";

/** One page's bytes before and after its fixes. */
export interface Change {
  path: string;
  before: Uint8Array;
  after: Uint8Array;
  /** How many findings it clears. */
  cleared: number;
}

/** What fixing did, or with `write` off, would do. */
export interface Fixes {
  changes: Change[];
  notes: string[];
  /** Why pages could not be written. */
  failures: string[];
}

/** Fixes the run's pages. When it writes, it also brings the run's findings up to date. */
export async function fixRun(run: Run, options: { write: boolean; withSourceLines: boolean }): Promise<Fixes> {
  const fixes: Fixes = { changes: [], notes: [], failures: [] };
  for (const checked of run.checked.filter(({ findings }) => findings.some(({ fixable }) => fixable))) {
    const file = run.lister.absolute(checked.job.path);
    const path = run.workspace.pathPrefix + checked.job.path;
    try {
      if (!isInside(file, run.workspace.root)) {
        fixes.notes.push(`${path} leads outside the provider's directory, and was left alone`);
        continue;
      }
      const before = readBytes(file, LIMITS.pageBytes);
      const fixed = await fixBytes(before, checked, run, options.withSourceLines);
      // What is left after this could not be fixed without harm, whatever it seemed.
      if (options.write && !fixed) checked.findings = checked.findings.map(asUnfixable);
      if (!fixed) continue;
      if (options.write && !replaceIfUnchanged(file, before, fixed.after)) {
        fixes.notes.push(`${path} changed while it was being fixed, and was left alone`);
        continue;
      }
      fixes.changes.push({ path, before, after: fixed.after, cleared: fixed.cleared });
      if (options.write) checked.findings = fixed.findings.map(asUnfixable);
    } catch (error) {
      fixes.failures.push(`${path} was not fixed: ${causeOf(error)}`);
    }
  }
  const generated = run.checked.filter(({ isGenerated, findings }) => isGenerated && findings.length > 0);
  if (generated.length > 0) {
    const [first] = generated[0].findings;
    fixes.notes.push(
      `not edited: ${
        counted(generated.length, "generated page")
      } with findings, such as ${first.path}; mend the source and regenerate`,
    );
  }
  return fixes;
}

/** Writes a file only if it still holds what was read from it. */
export function replaceIfUnchanged(file: string, before: Uint8Array, after: Uint8Array): boolean {
  const current = readBytes(file, LIMITS.pageBytes);
  if (current.length !== before.length || current.some((byte, index) => byte !== before[index])) return false;
  if (((Deno.statSync(file).mode ?? 0o200) & 0o222) === 0) throw new Error("it is read-only");
  writeAtomic(file, after);
  return true;
}

async function fixBytes(
  before: Uint8Array,
  { job }: Checked,
  { checker, workspace }: Run,
  withSourceLines: boolean,
): Promise<Pick<Change, "after" | "cleared"> & Pick<Draft, "findings"> | undefined> {
  const decoded = decodeText(before);
  const check: CheckText = async (text) => {
    const size = encodeText(text, decoded)?.length;
    if (size === undefined) return undefined;
    try {
      const page = await parsePage(normalizeLineEnds(text), job.path, job.type, workspace.config);
      const fixes: Draft["fixes"] = new Set();
      const loaded = { page, size, encoding: decoded.encoding };
      const [findings] = await checker.checkFiles([{ job, loaded }], { fixes, withSourceLines });
      return { text, fixes, findings };
    } catch (error) {
      if (error instanceof LimitError) return undefined;
      throw error;
    }
  };
  const first = await check(decoded.text);
  const last = first && await fixText(first, check);
  const after = last && last !== first ? encodeText(last.text, decoded) : undefined;
  return first && last && after &&
    { after, findings: last.findings, cleared: first.findings.length - last.findings.length };
}

function isInside(file: string, root: string): boolean {
  const path = relative(Deno.realPathSync(root), Deno.realPathSync(file));
  return !isAbsolute(path) && path.split(sep)[0] !== "..";
}

function asUnfixable(finding: DetailedFinding): DetailedFinding {
  return { ...finding, fixable: false };
}
