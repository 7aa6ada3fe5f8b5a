import { inScope } from "../config/scope.ts";
import { Habits } from "./habits/habits.ts";
import { fileCheck } from "../rules/file_check.ts";
import { type Loaded, parseFile, type Unreadable } from "../project/load_page.ts";
import type { Project } from "../project/project.ts";
import type { Discovery, Job, Match, Plan } from "../project/discovery.ts";
import type { Template } from "../project/templates.ts";
import { type ActiveRule, activeRules, levelOf } from "./active_rules.ts";
import { applyDoubt } from "./apply_doubt.ts";
import { doubtHabits } from "./habits/accept_habits.ts";
import { LazyPageIndex } from "./habits/page_index.ts";
import type { DetailedFinding } from "./finding.ts";
import { type Extras, PageLint, type Setting } from "./page_lint.ts";
import type { Workspace } from "./workspace/workspace.ts";
import { withDraftOffer } from "./offer_draft.ts";

/** A job with what its file holds. */
export interface OpenFile {
  job: Job;
  loaded: Loaded | Unreadable;
  template: Template | undefined;
  /** Its own way to the rest of the provider, where what it asks is recorded. */
  project?: Project;
}

/** What the rules made of one file. */
export interface Verdict {
  /** Unsorted. */
  findings: DetailedFinding[];
  waived: number;
  /** Whether an edit to the file alone would be lost at the next generation. */
  isOverwritten: boolean;
  describesIdentity: boolean;
}

/** Runs the active rules on pages and on the provider as a whole. */
export class Linter implements Setting {
  readonly workspace: Workspace;
  readonly project: Project;
  readonly rules: ActiveRule[];
  readonly isSchemaStale: boolean;
  readonly pageIndex: LazyPageIndex;
  readonly habits: Habits;

  constructor(workspace: Workspace, discovery: Discovery, project: Project, isSchemaStale = false) {
    this.isSchemaStale = isSchemaStale;
    this.workspace = workspace;
    this.project = project;
    this.rules = activeRules(workspace.config);
    this.pageIndex = new LazyPageIndex(this, discovery);
    this.habits = new Habits(this.pageIndex);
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
    const verdicts = await this.lintAlone(files, extras);
    await doubtHabits(this, verdicts, extras);
    return verdicts;
  }

  /** Checks files together, one rule at a time, with no regard to the provider's habits. */
  async lintAlone(files: OpenFile[], extras: Extras = {}): Promise<Verdict[]> {
    const lints = new Map<Job, PageLint>();
    const { workspace, rules, isSchemaStale } = this;
    for (const { job, loaded, template, project = this.project } of files) {
      if (!("page" in loaded)) continue;
      lints.set(job, new PageLint({ workspace, rules, isSchemaStale, project }, job, loaded, template, extras));
    }
    const all = [...lints.values()];
    for (const lint of all) await lint.readCode();
    await Promise.all(all.map((lint) => lint.readCommonPages()));
    for (const lint of all) lint.resolveLists();
    for (const active of this.rules) {
      active.rule.checkPages(all.map((lint) => lint.turnTo(active)).filter((context) => context !== undefined));
    }
    return files.map(({ job, loaded }) => {
      const lint = lints.get(job);
      return {
        findings: "problem" in loaded ? this.#unreadable(job, loaded) : lint?.findings ?? [],
        waived: lint?.waivers.count ?? 0,
        isOverwritten: lint?.provenance.isGenerated ?? false,
        describesIdentity: lint?.describesIdentity() ?? false,
      };
    });
  }

  /** The findings that are about no one page. */
  checkProject(pageless: Plan["pageless"], isRestricted: boolean): DetailedFinding[] {
    const findings: DetailedFinding[] = [];
    for (const { rule, settings, codes, level } of this.rules) {
      rule.checkProject?.({
        project: this.project,
        pageless: pageless.filter(({ type, name }) => inScope(settings, type.name, name)),
        isRestricted,
        options: settings.options,
        report: (code, { type, name, path, isDraftable }, message, doubt) => {
          if (!codes.has(code)) return;
          const { config } = this.workspace;
          const plain = this.#plainFinding({ rule, level }, code, type, name, path, message);
          const finding = isDraftable && !this.isSchemaStale ? withDraftOffer(plain) : plain;
          const docType = config.types.find((candidate) => candidate.name === type);
          findings.push(doubt ? applyDoubt(finding, doubt, { level }, docType, config) : finding);
        },
        wants: (code) => codes.has(code),
      });
    }
    return findings;
  }

  /** A file that was not checked is reported whichever rules are on: silence would read as a pass. */
  #unreadable({ type, selected: [name], path }: Job, { problem, line }: Unreadable): DetailedFinding[] {
    const code = "file-unreadable";
    const settings = this.workspace.config.checks.get(fileCheck.name);
    if (
      !settings || settings.ignore_codes.includes(code) ||
      !inScope({ ...settings, types: [], targets: [], prefixes: [] }, type.name, name)
    ) return [];
    const active = { rule: fileCheck, level: levelOf(settings) };
    return [{
      ...this.#plainFinding(active, code, type.name, name, path, `the file was not checked: ${problem}`),
      line,
      column: 1,
    }];
  }

  #plainFinding(
    { rule, level }: Pick<ActiveRule, "rule" | "level">,
    code: string,
    type: string,
    resource: string,
    ownPath: string,
    message: string,
  ): DetailedFinding {
    const declared = rule.codes[code];
    const path = this.workspace.shownPath(ownPath);
    return {
      rule: rule.name,
      code,
      class: declared.class,
      level: level ?? declared.level,
      confidence: "high",
      type,
      resource,
      path,
      message,
      fixable: false,
      ownPath,
    };
  }
}
