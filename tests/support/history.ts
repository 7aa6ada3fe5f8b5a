import assert from "node:assert/strict";
import { dirname, join } from "node:path";
import { PERMISSION_FLAGS } from "../../scripts/project.ts";
import { git, ROOT, run } from "./process.ts";
import { inDirectory } from "./provider.ts";
import { schemaFile, target } from "./schemas.ts";
import { write } from "./tools.ts";

export const queueSchema = (fields) => schemaFile({ resource_schemas: { acme_queue: target(fields) } });

/** Text that is long and unlike enough for git to follow it through a move. */
export const prose = (word) => Array.from({ length: 20 }, (_, line) => `${word} ${line} ${word}\n`).join("");

/** A repository under test. A file is a text, `{ link }`, or null to remove it. */
class TestRepository {
  constructor(outside) {
    this.outside = outside;
    this.top = join(outside, "terraform-provider-acme");
    this.cache = join(outside, "cache");
    this.temporary = join(outside, "tmp");
    for (const folder of [this.top, this.temporary]) Deno.mkdirSync(folder);
  }

  async git(...args) {
    const { code, stdout, stderr } = await git(this.top, ...args);
    assert.equal(code, 0, stderr);
    return stdout.trim();
  }

  write(files) {
    for (const [path, content] of Object.entries(files)) {
      const file = join(this.top, path);
      if (content === null) Deno.removeSync(file, { recursive: true });
      else if (typeof content === "object") {
        Deno.mkdirSync(dirname(file), { recursive: true });
        Deno.symlinkSync(content.link, file);
      } else write(this.top, path, content);
    }
  }

  async commit(files = {}) {
    this.write(files);
    await this.git("add", "-A");
    await this.git("commit", "-q", "--allow-empty", "-m", "Change");
    return await this.git("rev-parse", "HEAD");
  }

  /** Runs a script of tests/support in a process of its own, with the permissions that the product has. */
  run(script, args, { cwd = this.top, env = {} } = {}) {
    const program = ["--config", join(ROOT, "deno.json"), join(ROOT, "tests/support", script)];
    return run(Deno.execPath(), ["run", "-q", "--no-prompt", ...PERMISSION_FLAGS, ...program, ...args], {
      cwd,
      env: { SWISSSHEPHERD_CACHE_DIR: this.cache, TMPDIR: this.temporary, GITHUB_ACTIONS: "", ...env },
    });
  }

  /** What `show_revision.ts` finds, or its error. */
  async look(ref, { cwd, env, ...options } = {}) {
    const { stdout, stderr } = await this.run("show_revision.ts", [JSON.stringify({ ref, ...options })], { cwd, env });
    assert.equal(stderr, "");
    return JSON.parse(stdout);
  }
}

/** Runs `work` with a repository on the branch `main`. It has one commit of `files`, or none without them. */
export function withHistory(files, work) {
  return inDirectory({}, async (outside) => {
    const repository = new TestRepository(outside);
    await repository.git("init", "-q", "-b", "main");
    if (files) await repository.commit(files);
    await work(repository);
    assert.deepEqual([...Deno.readDirSync(repository.temporary)], []);
  });
}

/** Each file below a folder with its text, through links. */
export function filesIn(folder, prefix = "") {
  return Object.fromEntries([...Deno.readDirSync(folder)].flatMap(({ name }) => {
    const path = join(folder, name);
    return Deno.statSync(path).isDirectory
      ? Object.entries(filesIn(path, `${prefix}${name}/`))
      : [[prefix + name, Deno.readTextFileSync(path)]];
  }));
}
