import type { Discovery, Match } from "../../project/discovery.ts";
import { planPages } from "../../project/plan.ts";
import type { Project } from "../../project/project.ts";
import { Selection } from "../../project/selection.ts";
import { once } from "../../support/memoize.ts";
import type { DetailedFinding } from "../finding.ts";
import type { PageIndex } from "./habits.ts";

/** Answers what habits ask of all the provider's pages, and checks a page only where the run has not. */
export class LazyPageIndex implements PageIndex {
  readonly project: Project;
  readonly #lint: (page: Match) => Promise<DetailedFinding[]>;
  /** By path. The text is kept, since an editor's changes. */
  readonly #checked = new Map<string, { text: string; omissions: string[] }>();
  #whole: ReadonlyMap<string, readonly DetailedFinding[]> | undefined;
  #pages: () => Promise<readonly Match[]>;

  constructor(project: Project, discovery: Discovery, lint: (page: Match) => Promise<DetailedFinding[]>) {
    this.project = project;
    this.#lint = lint;
    this.#pages = once(async () => (await planPages({ ...discovery, selection: new Selection({}, []) })).jobs);
  }

  /** Takes the results of a run that was not confined. */
  learn(checked: readonly { job: Match; findings: DetailedFinding[] }[]): void {
    this.#whole = new Map(checked.map(({ job, findings }) => [job.path, findings]));
    this.#pages = once(() =>
      Promise.resolve(checked.map(({ job }) => job).filter((job) => job.standing !== "example"))
    );
  }

  pages(): Promise<readonly Match[]> {
    return this.#pages();
  }

  async omissionsOn(match: Match): Promise<readonly string[]> {
    const { path } = match;
    if (this.#whole) return omissionsIn(this.#whole.get(path) ?? []);
    const text = this.project.textOf(path);
    const known = this.#checked.get(path);
    if (known?.text === text) return known.omissions;
    const omissions = omissionsIn(await this.#lint(match));
    this.#checked.set(path, { text, omissions });
    return omissions;
  }
}

function omissionsIn(findings: readonly DetailedFinding[]): string[] {
  return findings.flatMap(({ omission }) => omission ?? []);
}
