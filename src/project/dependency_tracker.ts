import { memoizeFor } from "../support/memoize.ts";
import type { Site } from "./project.ts";

/** What JSON gives back unchanged. */
type Plain = string | number | boolean | undefined | readonly Plain[] | { readonly [key: string]: Plain };
type Method = (...args: never[]) => unknown;

/** These go by the files' names alone, and nearly every page asks them. */
const BY_NAMES = ["paths", "typedPaths", "slugsIn"] as const;

/** The members of `Site` that a door does not record, since all pages are taken to depend on them. */
export type Unrecorded =
  | typeof BY_NAMES[number]
  | { [Name in keyof Site]: Site[Name] extends Method ? never : Name }[keyof Site];

const QUESTIONS = new Map<string, (subject: string, site: Site) => Plain>();

/**
 * Makes a function of the site into a question. A page that asks it depends on the answer alone, and not on the many
 * pages that were read to find it.
 */
export function question<T extends Plain>(
  name: string,
  answer: (subject: string, site: Site) => T,
): (subject: string, site: Site) => T {
  if (QUESTIONS.has(name)) throw new Error(`two questions are named ${name}`);
  QUESTIONS.set(name, answer);
  return (subject, site) => {
    const door = doorOf(site);
    return door ? door.ask(name, [subject]) as T : answer(subject, site);
  };
}

/**
 * Works a value out once for all pages. Each that takes it depends on all that it has asked. A plain memo on the site
 * is right too, but slow, since each page has a site of its own.
 */
export function sharedByPages<T extends NonNullable<unknown>>(compute: (site: Site) => T): (site: Site) => T {
  const valuesOf = memoizeFor((_revision: object) => memoizeFor(compute));
  const ownDoor = memoizeFor((answers: Answers) => new Door(answers));
  return (site) => {
    const door = doorOf(site);
    const shared = door ? door.follow(ownDoor(door.answers)) : site;
    return valuesOf(revisions.get(shared) ?? shared)(shared);
  };
}

/** Drops what `sharedByPages` has worked out for a site whose texts may have changed, as an editor's do. */
export function forgetShared(site: Site): void {
  revisions.set(site, {});
}

const revisions = new WeakMap<Site, object>();

/** The answers of one run, each found once. What is asked is the JSON of a name and its arguments. */
export class Answers {
  readonly site: Site;
  /** The site's methods that are recorded: any that is added is one. */
  readonly methods: ReadonlyMap<string, (...args: unknown[]) => unknown>;
  /** The site of every door inherits from this, since to make each method for each page takes long. */
  readonly behindDoors: Site;
  readonly #known = new Map<string, { value: unknown } | undefined>();

  constructor(site: Site) {
    this.site = site;
    this.methods = new Map(
      Object.entries(site).filter(([name, member]) =>
        typeof member === "function" && !BY_NAMES.some((by) => by === name)
      ),
    );
    this.behindDoors = { ...site };
    for (const name of this.methods.keys()) {
      Object.defineProperty(this.behindDoors, name, {
        get(this: { door: Door }) {
          return (...args: unknown[]) => this.door.ask(name, args);
        },
      });
    }
  }

  /** Undefined where no code that is loaded has the question. */
  to(asked: string): { value: unknown } | undefined {
    let answer = this.#known.get(asked);
    if (!answer) this.#known.set(asked, answer = this.#find(JSON.parse(asked)));
    return answer;
  }

  #find([name, ...args]: [string, ...unknown[]]): { value: unknown } | undefined {
    const [method, question] = [this.methods.get(name), QUESTIONS.get(name)];
    return method ? { value: method(...args) } : question && { value: question(String(args[0]), this.site) };
  }
}

/** The one way from a page's check to the rest of the provider. It records what was asked. */
export class Door {
  readonly answers: Answers;
  readonly site: Site;
  #asked: Set<string> | undefined;
  #followed: Set<Door> | undefined;

  constructor(answers: Answers) {
    this.answers = answers;
    this.site = Object.assign(Object.create(answers.behindDoors), { door: this });
  }

  ask(name: string, args: unknown[]): unknown {
    const asked = JSON.stringify([name, ...args]);
    (this.#asked ??= new Set()).add(asked);
    return this.answers.to(asked)?.value;
  }

  /** Takes on what another door has asked and will ask, and gives its site. */
  follow(other: Door): Site {
    (this.#followed ??= new Set()).add(other);
    return other.site;
  }

  /** All that was asked so far. */
  questions(): string[] {
    if (!this.#followed) return [...this.#asked ?? []];
    const doors = new Set<Door>([this]);
    for (const door of doors) door.#followed?.forEach((other) => doors.add(other));
    return [...new Set(doors.values().flatMap((door) => door.#asked ?? []))];
  }
}

function doorOf(site: Site): Door | undefined {
  return "door" in site && site.door instanceof Door ? site.door : undefined;
}
