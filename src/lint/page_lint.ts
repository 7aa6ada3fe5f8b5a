import { optionsFor } from "../config/check_settings.ts";
import { mayOmit } from "../config/omit.ts";
import { inScope, namesTarget } from "../config/scope.ts";
import { mayHaveCommonTies, NO_TIES, readCommonTies } from "../project/common_page.ts";
import { originAt } from "../generated/origin.ts";
import { type Provenance, provenanceOf } from "../generated/provenance.ts";
import { readSnippets } from "../page/read_snippets.ts";
import type { FindTargets } from "../resolve/prose/deferrals.ts";
import type { Reading } from "../resolve/doubt/evidence.ts";
import { doubtOf } from "../resolve/doubt/doubt_of.ts";
import { resolve } from "../resolve/resolve.ts";
import { RULES } from "../rules/registry.ts";
import type { Code, Details, Fix, IdleWaiver, PageContext, Reach } from "../rules/rule.ts";
import type { Body, Target } from "../schema/schema.ts";
import type { Loaded } from "../project/load_page.ts";
import { aliasesOf } from "../project/match_pages.ts";
import { sharedTextsLinkedIn } from "../project/shared_pages.ts";
import { type Project, targetsIn } from "../project/project.ts";
import type { Job } from "../project/discovery.ts";
import type { Template } from "../project/templates.ts";
import type { ActiveRule } from "./active_rules.ts";
import { applyDoubt } from "./apply_doubt.ts";
import { Waivers } from "./waivers.ts";
import type { DetailedFinding } from "./finding.ts";
import { editsInTemplate, withOrigin } from "../generated/edits_in_template.ts";
import { describesIdentity } from "./identity_note.ts";
import type { Workspace } from "./workspace/workspace.ts";
import { withDraftOffer } from "./offer_draft.ts";

/** What a caller wants of a page's check beyond the findings. */
export interface Extras {
  withSourceLines?: boolean;
  /** Is filled with the fix of each finding that has one. Findings that are fixed together share one. */
  fixOf?: Map<DetailedFinding, Fix>;
}

/** What is the same for every page of a run. */
export interface Setting {
  workspace: Workspace;
  project: Project;
  rules: readonly ActiveRule[];
  /** Whether the schema may be older than the code, so that no edit may rest on it. */
  isSchemaStale: boolean;
}

/** One file under check: it gives each rule its context, and collects what they report. */
export class PageLint {
  /** Unsorted. */
  readonly findings: DetailedFinding[] = [];
  readonly waivers: Waivers;
  readonly provenance: Provenance;
  readonly #setting: Setting;
  readonly #job: Job;
  /** From the working directory. */
  readonly #path: string;
  readonly #extras: Extras;
  /** The selected names that `ignore_contents_check` leaves. */
  readonly #withContents: string[];
  readonly #loaded: Loaded;
  /** Rules are synchronous, so one context serves them in turn. */
  readonly #context: PageContext;
  #running: ActiveRule | undefined;
  #reading: Reading | undefined;

  constructor(setting: Setting, job: Job, loaded: Loaded, template: Template | undefined, extras: Extras) {
    const { workspace: { config, shownPath } } = setting;
    const { type, selected } = job;
    this.#setting = setting;
    this.#job = job;
    this.#path = shownPath(job.path);
    this.#extras = extras;
    this.#withContents = selected.filter((name) => !namesTarget(config.ignore_contents_check, type.name, name));
    this.#loaded = loaded;
    const targets = targetsOf(job, setting);
    this.provenance = provenanceOf(loaded.page, template, targets.at(0)?.body);
    this.waivers = new Waivers(loaded.page);
    this.#context = {
      page: loaded.page,
      file: { path: job.path, size: loaded.size, encoding: loaded.encoding },
      type,
      standing: job.standing,
      suggestion: job.suggestion,
      name: "",
      targets,
      provenance: this.provenance,
      names: namesOf(job, setting),
      project: setting.project,
      common: NO_TIES,
      snippets: [],
      options: {},
      report: (code, at, message, details = {}) => this.#report(code, at, message, details),
      wants: (code) => this.#running?.codes.has(code) === true,
      reports: (rule, code) => this.#reports(rule, code),
      idleWaivers: () => this.waivers.unused().filter((idle) => this.#wasLookedFor(idle)),
      resolution: () => this.#read().resolution,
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
    if (this.#context.targets.length > 0 && this.#namesWithin("reference").length > 0) this.#read();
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

  #report(code: string, at: number, message: string, details: Details): void {
    const job = this.#job;
    const active = this.#running;
    const declared = active?.codes.get(code);
    if (!active || !declared || (details.target && !job.selected.includes(details.target))) return;
    if (this.waivers.waives(code, at, details)) return;
    const { config, shownPath } = this.#setting.workspace;
    if (details.omission && mayOmit(config.omits, details.omission, job.type.name, job.targets)) return;
    const isOutsidePreset = declared.class === "style" && config.preset === "accuracy";
    const misleads = details.misleads ?? declared.class === "accuracy";
    if (config.preset === "accuracy" && !misleads) return;
    const { lines } = this.#loaded.page;
    const { line, column } = lines.locate(at);
    const doubt = details.doubt ?? (details.evidence && doubtOf(details.evidence, this.#read()));
    const fix = !doubt && details.fix && this.#canApply(details.fix, declared) ? details.fix : undefined;
    let finding: DetailedFinding = {
      rule: active.rule.name,
      code,
      class: misleads ? "accuracy" : "style",
      level: isOutsidePreset || job.isByAffix ? "warning" : active.level ?? details.level ?? declared.level,
      confidence: "high",
      type: job.type.name,
      resource: details.target ?? this.#context.name,
      path: this.#path,
      line,
      column,
      message,
      block: details.block || undefined,
      field: details.field,
      fixable: fix !== undefined,
      ownPath: job.path,
      subject: details.subject,
      sourceLine: this.#extras.withSourceLines ? lines.textOf(line) : undefined,
      list: details.list,
      merges: details.merges,
      acceptedBy: details.acceptedBy,
      omission: details.omission,
    };
    if (details.isDraftable && this.#takesNewText()) finding = withDraftOffer(finding);
    if (this.provenance.listsBy !== "hand") {
      finding = withOrigin(finding, details.origin ?? originAt(this.#context, at), this.#context, shownPath);
    }
    this.findings.push(doubt ? applyDoubt(finding, doubt, active, job.type, config) : finding);
    if (fix) this.#extras.fixOf?.set(finding, fix);
  }

  /** An edit to a generated page is lost at the next generation, unless its template takes it too. */
  #canApply(fix: Fix, code: Code): boolean {
    const { template, isGenerated } = this.provenance;
    if (this.#setting.isSchemaStale && !code.isFixTextual) return false;
    return template
      ? !template.isShared && editsInTemplate(this.#loaded.page.source, fix(), template.text) !== undefined
      : !isGenerated;
  }

  /** The generator's own lists take none, and neither does a template that serves other pages too. */
  #takesNewText(): boolean {
    const { listsBy, template, isGenerated } = this.provenance;
    return !this.#setting.isSchemaStale && (!isGenerated || (listsBy === "template" && !template?.isShared));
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

  /** The page compared with its targets, worked out once. */
  #read(): Reading {
    if (this.#reading) return this.#reading;
    const { workspace: { config }, project: { provider } } = this.#setting;
    const { page } = this.#loaded;
    const { targets } = this.#context;
    const styles = config.checks.get("schema_docs")?.options.block_heading_styles;
    const findTargets: FindTargets = (text) =>
      targetsIn(text, provider, { name: targets[0]?.name ?? "", bodies: targets.map(({ body }) => body) });
    const resolution = resolve(page, { targets, headingStyles: Array.isArray(styles) ? styles : [], findTargets });
    const findSharedTexts = (text: string): string[] =>
      sharedTextsLinkedIn(text, this.#job.path, this.#setting.project);
    const findSameNameResource = (target: string): Body | undefined =>
      this.#job.type.kind === "data_source" ? provider.body("resource", target) : undefined;
    return this.#reading = { page, resolution, findTargets, findSameNameResource, findSharedTexts };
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
