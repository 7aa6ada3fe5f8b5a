import { optionsFor } from "../config/check_settings.ts";
import { inScope, namesTarget } from "../config/scope.ts";
import { type Provenance, provenanceOf } from "../generated/provenance.ts";
import { readSnippets } from "../page/read_snippets.ts";
import { mayHaveCommonTies, NO_TIES, readCommonTies } from "../project/common_page.ts";
import type { Job } from "../project/discovery.ts";
import type { Loaded } from "../project/load_page.ts";
import { aliasesOf } from "../project/match_pages.ts";
import type { Template } from "../project/project.ts";
import { resolve } from "../resolve/resolve.ts";
import { RULES } from "../rules/registry.ts";
import type { Diagnostic, IdleWaiver, PageContext, Reach } from "../rules/rule.ts";
import type { Target } from "../schema/schema.ts";
import { once } from "../support/memoize.ts";
import type { ActiveRule } from "./active_rules.ts";
import type { DetailedFinding } from "./finding.ts";
import { describesIdentity } from "./identity_note.ts";
import { runStages } from "./stages/run_stages.ts";
import type { StageContext } from "./stages/stage.ts";
import type { Extras, Setting } from "./types.ts";
import { Waivers } from "./waivers.ts";

/** One file under check: it gives each rule its context, and takes the rule's diagnostics to the stages. */
export class PageLint {
  /** Unsorted. */
  readonly findings: DetailedFinding[] = [];
  readonly waivers: Waivers;
  readonly provenance: Provenance;
  readonly #setting: Setting;
  readonly #job: Job;
  /** The selected names that `ignore_contents_check` leaves. */
  readonly #withContents: string[];
  readonly #loaded: Loaded;
  /** Rules are synchronous, so one context serves them in turn. */
  readonly #context: PageContext;
  readonly #stageContext: StageContext;
  #running: ActiveRule | undefined;
  #diagnostics: Diagnostic[] = [];

  constructor(setting: Setting, job: Job, loaded: Loaded, template: Template | undefined) {
    const { workspace: { config }, project } = setting;
    const { type, selected, path } = job;
    const { page } = loaded;
    this.#setting = setting;
    this.#job = job;
    this.#withContents = selected.filter((name) => !namesTarget(config.ignore_contents_check, type.name, name));
    this.#loaded = loaded;
    const targets = targetsOf(job, setting);
    const provenance = this.provenance = provenanceOf(page, template, targets.at(0)?.body, setting.project.provider);
    const waivers = this.waivers = new Waivers(page);
    const file = { path, size: loaded.size, encoding: loaded.encoding };
    const styles = config.checks.get("schema_docs")?.options.block_heading_styles;
    const resolved = once(() =>
      resolve({ page, file, type, name: selected[0], targets, project }, Array.isArray(styles) ? styles : [])
    );
    this.#stageContext = { ...setting, page: { page, type, targets, provenance, project, job, waivers, resolved } };
    this.#context = {
      page,
      file,
      type,
      standing: job.standing,
      suggestion: job.suggestion,
      name: "",
      targets,
      provenance,
      names: namesOf(job, setting),
      project,
      common: NO_TIES,
      snippets: [],
      options: {},
      report: (code, offset, message, details) => {
        const place = { type: type.name, name: this.#context.name, path, offset, ...page.lines.locate(offset) };
        this.#diagnostics.push({ ...details, code, place, message });
      },
      wants: (code) => this.#running?.codes.has(code) === true,
      reports: (rule, code) => this.#reports(rule, code),
      idleWaivers: () => waivers.unused().filter((idle) => this.#wasLookedFor(idle)),
      resolved,
    };
  }

  /** Reads the file's Terraform code, if a rule will look at it. Rules cannot wait, so this goes before them. */
  async readCode(): Promise<void> {
    const isWanted = this.#setting.rules.some((active) => active.rule.reach === "code" && this.#nameFor(active));
    if (isWanted) this.#context.snippets = await readSnippets(this.#loaded.page);
  }

  /** The same for the pages of common arguments that it links to. Undefined where there is nothing to wait for. */
  readCommonPages(): Promise<unknown> | undefined {
    const { project, workspace: { config } } = this.#setting;
    if (!mayHaveCommonTies(this.#job, this.#loaded.page, project)) return undefined;
    return readCommonTies(this.#job, this.#loaded.page, project, config).then((ties) => this.#context.common = ties);
  }

  /** Does ahead of the rules what most of them will ask for, since a batch is quicker one step at a time. */
  resolveLists(): void {
    if (this.#context.targets.length > 0 && this.#namesWithin("reference").length > 0) this.#context.resolved();
  }

  describesIdentity(): boolean {
    return describesIdentity(this.#loaded.page, this.#context.snippets);
  }

  /** Turns to a rule, and gives its context; none where it does not apply to this file. */
  turnTo(active: ActiveRule): PageContext | undefined {
    const name = this.#nameFor(active);
    if (name === undefined) return undefined;
    this.#running = active;
    this.#context.name = name;
    this.#context.options = optionsFor(active.settings, this.#job.type.name, name);
    return this.#context;
  }

  /** Makes findings of what the running rule has reported. */
  finishRule(extras: Extras): void {
    if (!this.#running || this.#diagnostics.length === 0) return;
    for (const finding of runStages(this.#diagnostics, this.#running, this.#stageContext, extras)) {
      this.findings.push(finding);
    }
    this.#diagnostics = [];
  }

  /** The first of the file's names that a rule's reach and scope take in. */
  #nameFor({ rule, settings, isScoped }: ActiveRule): string | undefined {
    const names = this.#namesWithin(rule.reach);
    return isScoped ? names.find((name) => inScope(settings, this.#job.type.name, name)) : names[0];
  }

  #namesWithin(reach: Reach): readonly string[] {
    const { type, standing, selected, targets } = this.#job;
    if (reach === "any") return selected;
    if (reach === "code") return this.#withContents;
    if (standing === "example") return [];
    if (reach === "file") return selected;
    if (reach === "page" || targets.length > 0) return this.#withContents;
    if (reach === "lists" && this.#context.common.own) return this.#withContents;
    const isShaped = !type.kind && (type.sections.size > 0 || type.title_prefix !== "" || type.title_format !== "");
    return isShaped ? this.#withContents : [];
  }

  /** Whether this run would have found what a waiver names. A copy of an example file is checked in that file. */
  #wasLookedFor({ waiver, code }: IdleWaiver): boolean {
    const { selected, targets, standing } = this.#job;
    const fence = standing === "example"
      ? undefined
      : this.#loaded.page.fences.find(({ start, end }) => start < waiver.start && waiver.start < end);
    if (fence && this.#setting.project.isExampleFile(fence.code)) return false;
    const rule = RULES.find(({ name, codes }) => Object.hasOwn(codes, code) && name !== "waivers");
    return !rule || (this.#reports(rule.name, code) && selected.length >= targets.length);
  }

  #reports(rule: string, code: string): boolean {
    return this.#setting.rules.some((active) =>
      active.rule.name === rule && active.codes.has(code) && this.#nameFor(active) !== undefined
    );
  }
}

function targetsOf({ type: { kind }, targets: names }: Job, { project }: Setting): Target[] {
  const targets: Target[] = [];
  for (const name of names) {
    const body = kind && project.provider.body(kind, name);
    if (body) targets.push({ name, body });
  }
  return targets;
}

function namesOf({ type, targets }: Job, { project, workspace }: Setting): readonly string[] {
  let names = targets;
  for (const name of targets) {
    const alias = aliasesOf(workspace.config, type).get(name);
    if (alias !== undefined) names = [...names, alias, `${project.provider.prefix}_${alias}`];
  }
  return names;
}
