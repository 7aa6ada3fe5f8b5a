import { memoizeFor } from "../support/memoize.ts";
import type { Project } from "./project.ts";

/** What JSON gives back unchanged. */
type Plain = string | number | boolean | undefined | readonly Plain[] | { readonly [key: string]: Plain };
type Method = (...args: never[]) => unknown;

/** These go by the files' names alone, and nearly every page asks them. */
const BY_NAMES = ["paths", "typedPaths", "slugsIn"] as const;

/** The members of `Project` that a tracker does not record, since all pages are taken to depend on them. */
export type Unrecorded =
  | typeof BY_NAMES[number]
  | { [Name in keyof Project]: Project[Name] extends Method ? never : Name }[keyof Project];

const QUERIES = new Map<string, (subject: string, project: Project) => Plain>();

/**
 * Makes a function of the project into a query. A page that asks it depends on the answer alone, and not on the many
 * pages that were read to find it.
 */
export function query<T extends Plain>(
  name: string,
  answer: (subject: string, project: Project) => T,
): (subject: string, project: Project) => T {
  if (QUERIES.has(name)) throw new Error(`two questions are named ${name}`);
  QUERIES.set(name, answer);
  return (subject, project) => {
    const tracker = trackerOf(project);
    return tracker ? tracker.ask(name, [subject]) as T : answer(subject, project);
  };
}

/**
 * Works a value out once for all pages. Each that takes it depends on all that it has asked. A plain memo on the project
 * is right too, but slow, since each page has a project of its own.
 */
export function sharedByPages<T extends NonNullable<unknown>>(
  compute: (project: Project) => T,
): (project: Project) => T {
  const valuesOf = memoizeFor((_revision: object) => memoizeFor(compute));
  const ownTracker = memoizeFor((answers: Answers) => new DependencyTracker(answers));
  return (project) => {
    const tracker = trackerOf(project);
    const shared = tracker ? tracker.follow(ownTracker(tracker.answers)) : project;
    return valuesOf(revisions.get(shared) ?? shared)(shared);
  };
}

/** Drops what `sharedByPages` has worked out for a project whose texts may have changed, as an editor's do. */
export function forgetShared(project: Project): void {
  revisions.set(project, {});
}

const revisions = new WeakMap<Project, object>();

/** The answers of one run, each found once. What is asked is the JSON of a name and its arguments. */
export class Answers {
  readonly project: Project;
  /** The project's methods that are recorded: any that is added is one. */
  readonly methods: ReadonlyMap<string, (...args: unknown[]) => unknown>;
  /** The project of every tracker inherits from this, since to make each method for each page takes long. */
  readonly trackedPrototype: Project;
  readonly #known = new Map<string, { value: unknown } | undefined>();

  constructor(project: Project) {
    this.project = project;
    this.methods = new Map(
      Object.entries(project).filter(([name, member]) =>
        typeof member === "function" && !BY_NAMES.some((by) => by === name)
      ),
    );
    this.trackedPrototype = { ...project };
    for (const name of this.methods.keys()) {
      Object.defineProperty(this.trackedPrototype, name, {
        get(this: { tracker: DependencyTracker }) {
          return (...args: unknown[]) => this.tracker.ask(name, args);
        },
      });
    }
  }

  /** Undefined where no code that is loaded has the query. */
  to(asked: string): { value: unknown } | undefined {
    let answer = this.#known.get(asked);
    if (!answer) this.#known.set(asked, answer = this.#find(JSON.parse(asked)));
    return answer;
  }

  #find([name, ...args]: [string, ...unknown[]]): { value: unknown } | undefined {
    const [method, query] = [this.methods.get(name), QUERIES.get(name)];
    return method ? { value: method(...args) } : query && { value: query(String(args[0]), this.project) };
  }
}

/** The one way from a page's check to the rest of the provider. It records what was asked. */
export class DependencyTracker {
  readonly answers: Answers;
  readonly project: Project;
  #asked: Set<string> | undefined;
  #followed: Set<DependencyTracker> | undefined;

  constructor(answers: Answers) {
    this.answers = answers;
    this.project = Object.assign(Object.create(answers.trackedPrototype), { tracker: this });
  }

  ask(name: string, args: unknown[]): unknown {
    const asked = JSON.stringify([name, ...args]);
    (this.#asked ??= new Set()).add(asked);
    return this.answers.to(asked)?.value;
  }

  /** Takes on what another tracker has asked and will ask, and gives its project. */
  follow(other: DependencyTracker): Project {
    (this.#followed ??= new Set()).add(other);
    return other.project;
  }

  /** All that was asked so far. */
  queries(): string[] {
    if (!this.#followed) return [...this.#asked ?? []];
    const trackers = new Set<DependencyTracker>([this]);
    for (const tracker of trackers) tracker.#followed?.forEach((other) => trackers.add(other));
    return [...new Set(trackers.values().flatMap((tracker) => tracker.#asked ?? []))];
  }
}

function trackerOf(project: Project): DependencyTracker | undefined {
  return "tracker" in project && project.tracker instanceof DependencyTracker ? project.tracker : undefined;
}
