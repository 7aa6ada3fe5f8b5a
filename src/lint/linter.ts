import { inScope } from "../config/scope.ts";
import { Habits } from "./habits/habits.ts";
import { fileCheck } from "../rules/file_check.ts";
import { type Loaded, parseFile, type Unreadable } from "../project/load_page.ts";
import type { Site } from "../project/project.ts";
import type { Job, Match, Plan, Survey } from "../project/discovery.ts";
import type { Template } from "../project/templates.ts";
import { type ActiveRule, activeRules, levelOf } from "./active_rules.ts";
import { applyDoubt } from "./apply_doubt.ts";
import { doubtHabits } from "./habits/accept_habits.ts";
import { PageCensus } from "./habits/page_index.ts";
import type { DetailedFinding } from "./finding.ts";
import { type Extras, PageCheck, type Setting } from "./page_lint.ts";
import type { Workspace } from "./workspace/workspace.ts";
import { withDraftOffer } from "./offer_draft.ts";

/** A job with what its file holds. */
export interface OpenFile {
  job: Job;
  loaded: Loaded | Unreadable;
  template: Template | undefined;
  /** Its own way to the rest of the provider, where what it asks is recorded. */
  site?: Site;
}

/** What the rules made of one file. */
export interface Verdict {
  /** Unsorted. */
  findings: DetailedFinding[];
  waived: number;
  /** Whether an edit to the file alone would be lost at the next generation. */
  isOverwritten: boolean;
  tellsOfIdentity: boolean;
}

/** Runs the active rules on pages and on the provider as a whole. */
export class Checker implements Setting {
  readonly workspace: Workspace;
  readonly site: Site;
  readonly rules: ActiveRule[];
  readonly isSchemaStale: boolean;
  readonly census: PageCensus;
  readonly habits: Habits;

  constructor(workspace: Workspace, survey: Survey, site: Site, isSchemaStale = false) {
    this.isSchemaStale = isSchemaStale;
    this.workspace = workspace;
    this.site = site;
    this.rules = activeRules(workspace.config);
    this.census = new PageCensus(this, survey);
    this.habits = new Habits(this.census);
  }

  /** Any page of the provider, as the site has its text. */
  async open(match: Match): Promise<OpenFile> {
    const { path, type, targets } = match;
    const text = this.site.textOf(path);
    const loaded = await parseFile({ text, size: text.length, encoding: "utf-8" }, path, type, this.workspace.config);
    return { job: { ...match, selected: targets }, loaded, template: this.site.templateOf(path) };
  }

  /** What a whole run would say of these files. */
  async checkFiles(files: OpenFile[], extras: Extras = {}): Promise<Verdict[]> {
    const verdicts = await this.checkAlone(files, extras);
    await doubtHabits(this, verdicts, extras);
    return verdicts;
  }

  /** Checks files together, one rule at a time, with no regard to the provider's habits. */
  async checkAlone(files: OpenFile[], extras: Extras = {}): Promise<Verdict[]> {
    const checks = new Map<Job, PageCheck>();
    const { workspace, rules, isSchemaStale } = this;
    for (const { job, loaded, template, site = this.site } of files) {
      if (!("page" in loaded)) continue;
      checks.set(job, new PageCheck({ workspace, rules, isSchemaStale, site }, job, loaded, template, extras));
    }
    const all = [...checks.values()];
    for (const check of all) await check.readCode();
    await Promise.all(all.map((check) => check.readCommonPages()));
    for (const check of all) check.resolveLists();
    for (const active of this.rules) {
      active.rule.checkPages(all.map((check) => check.turnTo(active)).filter((context) => context !== undefined));
    }
    return files.map(({ job, loaded }) => {
      const check = checks.get(job);
      return {
        findings: "problem" in loaded ? this.#unreadable(job, loaded) : check?.findings ?? [],
        waived: check?.waivers.count ?? 0,
        isOverwritten: check?.upkeep.isGenerated ?? false,
        tellsOfIdentity: check?.tellsOfIdentity() ?? false,
      };
    });
  }

  /** The findings that are about no one page. */
  checkSite(pageless: Plan["pageless"], isRestricted: boolean): DetailedFinding[] {
    const findings: DetailedFinding[] = [];
    for (const { rule, settings, codes, level } of this.rules) {
      rule.checkSite?.({
        site: this.site,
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
