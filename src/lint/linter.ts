import type { Discovery, Match } from "../project/discovery.ts";
import { parseFile } from "../project/load_page.ts";
import type { Project } from "../project/project.ts";
import { type ActiveRule, activeRules } from "./active_rules.ts";
import type { DetailedFinding } from "./finding.ts";
import { doubtHabits } from "./habits/doubt_habits.ts";
import type { HabitSource } from "./habits/field_habits.ts";
import { Habits } from "./habits/habits.ts";
import { LazyPageIndex } from "./habits/page_index.ts";
import { lintPages } from "./lint_pages.ts";
import type { Extras, OpenFile, Setting, Verdict } from "./types.ts";
import type { Workspace } from "./workspace/workspace.ts";

/** The rules of one run, with what it has learned of the provider's habits. */
export class Linter implements Setting {
  readonly workspace: Workspace;
  readonly project: Project;
  readonly rules: ActiveRule[];
  readonly isSchemaStale: boolean;
  readonly pageIndex: LazyPageIndex;
  readonly habits: Habits;
  /** The habits that put findings in doubt: those, unless others were given. */
  readonly knownHabits: HabitSource;

  constructor(
    workspace: Workspace,
    discovery: Discovery,
    project: Project,
    isSchemaStale = false,
    knownHabits?: HabitSource,
  ) {
    this.isSchemaStale = isSchemaStale;
    this.workspace = workspace;
    this.project = project;
    this.rules = activeRules(workspace.config).filter(({ rule }) => !rule.needsFacts || project.provider.hasFacts);
    const lint = async (match: Match): Promise<DetailedFinding[]> =>
      (await lintPages([await this.open(match)], this))[0].findings;
    this.pageIndex = new LazyPageIndex(project, discovery, lint);
    this.habits = new Habits(this.pageIndex);
    this.knownHabits = knownHabits ?? this.habits;
  }

  /** Any page of the provider, as the project has its text. */
  async open(match: Match): Promise<OpenFile> {
    const { path, type, targets } = match;
    const text = this.project.textOf(path);
    const loaded = await parseFile({ text, size: text.length, encoding: "utf-8" }, path, type, this.workspace.config);
    return { job: { ...match, selected: targets }, loaded, template: this.project.templateOf(path) };
  }

  /** What a whole run would say of these files. */
  async lintFiles(files: OpenFile[], extras: Extras = {}): Promise<Verdict[]> {
    const verdicts = await lintPages(files, this, extras);
    await doubtHabits(this.knownHabits, this.workspace.config, verdicts, extras);
    return verdicts;
  }
}
