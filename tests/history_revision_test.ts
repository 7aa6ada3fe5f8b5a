import assert from "node:assert/strict";
import { join } from "node:path";
import { FolderCache } from "../src/history/folder_cache.ts";
import { filesIn, prose, withHistory } from "./support/history.ts";
import { git } from "./support/process.ts";
import { inDirectory } from "./support/provider.ts";
import { listing, write } from "./support/tools.ts";

const PAGE = "docs/resources/queue.md";
const OLD = { [PAGE]: "old\n" };

Deno.test("the base is the merge base, or the REF itself", () =>
  withHistory(OLD, async (repository) => {
    const fork = await repository.git("rev-parse", "HEAD");
    await repository.git("branch", "work");
    const tip = await repository.commit({ [PAGE]: "main\n" });
    await repository.git("tag", "-am", "Release", "v1");
    await repository.git("checkout", "-q", "work");
    await repository.commit({ "docs/index.md": "work\n" });
    const [since, exact] = [await repository.look("main"), await repository.look("v1", { base: "exact" })];
    assert.deepEqual([since.commit, since.files, since.paths], [fork, OLD, ["docs/index.md"]]);
    assert.deepEqual([exact.commit, exact.files], [tip, { [PAGE]: "main\n" }]);

    await repository.git("merge", "--no-commit", "main");
    assert.deepEqual((await repository.look("main")).paths, ["docs/index.md"]);
  }));

Deno.test("only what a check reads is laid out, whatever an archive would leave out", () => {
  const needed = {
    ...OLD,
    ".gitattributes": "docs export-ignore\n*.tf eol=crlf\n",
    ".swissshepherd.hcl": 'schema_json = "api/schema.json"\ntype "x" { website_paths = ["manual/{name}.md"] }\n',
    "api/schema.json": "{}",
    "manual/ü *\n.md": "odd name",
    "templates/index.md.tmpl": "template",
    "go.mod": "module acme\n",
    "tools/tools.go": "package tools\n",
  };
  const unneeded = { "internal/queue.go": "package internal\n", "queue.go": "package main\n", "api/big.bin": "0" };
  return withHistory({ ...needed, ...unneeded, "examples/main.tf": "a\n" }, async (repository) => {
    assert.deepEqual((await repository.look("HEAD")).files, { ...needed, "examples/main.tf": "a\r\n" });
  });
});

Deno.test("changes are found staged or not, and the repository is left as it was", () => {
  const pages = Object.fromEntries(["a", "b", "c", "d", "same"].map((name) => [`docs/${name}.md`, prose(name)]));
  return withHistory({ ...pages, ".gitignore": "*.log\n" }, async (repository) => {
    await repository.git("config", "core.splitIndex", "true");
    await repository.git("config", "diff.renames", "copies");
    await repository.git("mv", "docs/a.md", "docs/staged.md");
    repository.write({
      "docs/b.md": null,
      "docs/guides/unstaged.md": `${prose("b")}More.\n`,
      "docs/c.md": "edited\n",
      "docs/d.md": null,
      "docs/same.md": prose("same"),
      "docs/new.md": prose("new"),
      "run.log": "ignored",
      ".git/hooks/post-index-change": `#!/bin/sh\ntouch '${repository.top}/hooked'\n`,
    });
    Deno.chmodSync(join(repository.top, ".git/hooks/post-index-change"), 0o755);
    const before = filesIn(repository.top);
    const { paths, moves } = await repository.look("HEAD");
    assert.deepEqual(moves, { "docs/a.md": "docs/staged.md", "docs/b.md": "docs/guides/unstaged.md" });
    assert.deepEqual(paths, ["a", "b", "c", "d", "guides/unstaged", "new", "staged"].map((name) => `docs/${name}.md`));
    assert.deepEqual(filesIn(repository.top), before);
  });
});

Deno.test("an edit counts though git was told to overlook the file", () =>
  withHistory({ "docs/a.md": "a", "docs/b.md": "b", "docs/c.md": "c" }, async (repository) => {
    await repository.git("update-index", "--assume-unchanged", "docs/a.md", "docs/c.md");
    await repository.git("update-index", "--skip-worktree", "docs/b.md");
    repository.write({ "docs/a.md": "edited", "docs/b.md": "edited" });
    assert.deepEqual((await repository.look("HEAD")).paths, ["docs/a.md", "docs/b.md"]);
  }));

Deno.test("a sparse checkout deletes nothing, and hides nothing of the past", () =>
  withHistory({ ...OLD, "examples/main.tf": "a" }, async (repository) => {
    await repository.git("sparse-checkout", "set", "--cone", "--sparse-index", "docs");
    repository.write({ "docs/new.md": "new" });
    const { files, paths } = await repository.look("HEAD");
    assert.deepEqual([files, paths], [{ ...OLD, "examples/main.tf": "a" }, ["docs/new.md"]]);
  }));

Deno.test("a provider in a subfolder of a linked worktree is found under a hook's variables", () =>
  withHistory({ [`providers/[acme]/${PAGE}`]: "old\n", "docs/other.md": "other" }, async (repository) => {
    const linked = join(repository.outside, "linked");
    await repository.git("worktree", "add", "-q", linked);
    write(linked, `providers/[acme]/${PAGE}`, "new\n");
    write(linked, "docs/other.md", "edited");
    const env = { GIT_DIR: join(repository.top, ".git/worktrees/linked"), GIT_INDEX_FILE: ".git/next-index.lock" };
    const before = filesIn(repository.top);
    const { files, paths } = await repository.look("HEAD", { cwd: linked, directory: "providers/[acme]", env });
    assert.deepEqual([files, paths], [OLD, ["../../docs/other.md", PAGE]]);
    assert.deepEqual(filesIn(repository.top), before);
  }));

Deno.test("links lead to the old files, and to today's only outside the repository", () =>
  withHistory(undefined, async (repository) => {
    write(repository.outside, "shared.md", "outside");
    await repository.commit({
      "acme/docs": { link: "../alias/pages" },
      "alias": { link: "site" },
      "site/pages/index.md": "old index",
      "site/pages/absolute.md": { link: join(repository.top, "notes.md") },
      "site/pages/shared.md": { link: "../../../shared.md" },
      "notes.md": "old notes",
    });
    repository.write({ "site/pages/index.md": "new", "notes.md": "new" });
    Deno.symlinkSync(join(repository.top, "acme"), join(repository.outside, "way"));
    assert.deepEqual((await repository.look("HEAD", { directory: join(repository.outside, "way") })).files, {
      "docs/index.md": "old index",
      "docs/absolute.md": "old notes",
      "docs/shared.md": "outside",
    });
  }));

Deno.test("a submodule is laid out as it was", () =>
  withHistory({ "index.md": "old" }, (inner) =>
    withHistory({}, async (repository) => {
      await repository.git("-c", "protocol.file.allow=always", "submodule", "add", "-q", inner.top, "docs");
      await repository.commit();
      repository.write({ "docs/index.md": "new" });
      const { files, paths } = await repository.look("HEAD");
      assert.deepEqual([files, paths], [{ "docs/index.md": "old" }, ["docs"]]);
    })));

Deno.test("a provider that is new has an empty past, and one that was moved keeps its own", async () => {
  await withHistory(undefined, async (repository) => {
    repository.write(OLD);
    const { commit, isEmpty, files, paths } = await repository.look("HEAD");
    assert.deepEqual([commit, isEmpty, files, paths], [undefined, true, {}, [PAGE]]);
  });
  await withHistory({ [`acme/${PAGE}`]: prose("queue"), "fresh/README.md": "Soon." }, async (repository) => {
    repository.write({ [`fresh/${PAGE}`]: "fresh" });
    const fresh = await repository.look("main", { directory: "fresh" });
    assert.deepEqual([fresh.isEmpty, fresh.files, fresh.paths], [true, {}, [PAGE]]);
    Deno.renameSync(join(repository.top, "acme"), join(repository.top, "moved"));
    const moved = await repository.look("main", { directory: "moved" });
    assert.deepEqual([moved.isEmpty, moved.files, moved.moves], [false, { [PAGE]: prose("queue") }, {}]);
  });
});

Deno.test("where there is no revision to be had, the error gives the remedy", () =>
  withHistory({ ...OLD, ".gitignore": "ignored/\n" }, async (repository) => {
    const refuses = async (pattern, ref, options) => assert.match((await repository.look(ref, options)).error, pattern);
    for (const ref of ["nowhere", "main..main", "^main", "@{upstream}", `main:${PAGE}`]) {
      await refuses(/git knows no commit .*git fetch/, ref);
    }
    for (const ref of ["--output=written", ""]) await refuses(/is not a revision/, ref);
    await refuses(/install git/, "main", { env: { PATH: repository.temporary } });
    await refuses(/not in a git repository.*run in a clone/, "main", { cwd: repository.temporary });
    repository.write({ [`ignored/${PAGE}`]: "page" });
    await refuses(/git ignores ignored/, "main", { directory: "ignored" });

    await repository.git("checkout", "-qb", "work");
    await repository.commit({ [PAGE]: "work" });
    const clone = ["clone", "-q", "--depth=1", "--no-single-branch", `file://${repository.top}`, "shallow"];
    await git(repository.outside, ...clone);
    const cwd = join(repository.outside, "shallow");
    await refuses(/shallow clone lacks the merge base.*--unshallow/, "origin/main", { cwd });
    await refuses(/no commit `HEAD~1`; this clone is shallow/, "HEAD~1", { cwd });

    await repository.git("checkout", "-q", "--orphan", "apart");
    await refuses(/no commit in common/, "main");
    await repository.commit();
    await refuses(/no commit in common/, "main");
  }));

Deno.test("a lost object is an error, and leaves nothing in the cache", () =>
  withHistory(OLD, async (repository) => {
    const id = await repository.git("rev-parse", `HEAD:${PAGE}`);
    repository.write({ [`.git/objects/${id.slice(0, 2)}/${id.slice(2)}`]: null });
    assert.match((await repository.look("HEAD")).error, /`git checkout-index` failed/);
    assert.deepEqual(listing(join(repository.cache, "revisions")), [".gitignore"]);
  }));

Deno.test("runs share a layout for as long as it is whole", () =>
  withHistory(OLD, async (repository) => {
    const runs = await Promise.all([1, 2, 3].map(() => repository.look("HEAD")));
    const [{ root }] = runs;
    assert.deepEqual(runs.map((run) => [run.root, run.files]), runs.map(() => [root, OLD]));
    assert.equal(listing(join(repository.cache, "revisions")).length, 2);

    await repository.commit();
    write(root, PAGE, "kept");
    assert.deepEqual((await repository.look("HEAD")).files, { [PAGE]: "kept" });
    Deno.removeSync(join(root, PAGE));
    assert.deepEqual((await repository.look("HEAD")).files, OLD);
  }));

Deno.test("without a cache the layout is temporary, and neither counts as a change", () =>
  withHistory(OLD, async (repository) => {
    const unwritable = join(repository.top, PAGE, "cache");
    const ways = [{ noCache: true }, ...["off", unwritable].map((dir) => ({ env: { SWISSSHEPHERD_CACHE_DIR: dir } }))];
    for (const options of ways) {
      const { root, files } = await repository.look("HEAD", options);
      assert.deepEqual([root.startsWith(repository.temporary), files], [true, OLD]);
    }
    assert.ok(!listing(repository.outside).includes("cache"));
    const env = { SWISSSHEPHERD_CACHE_DIR: join(repository.top, "cache"), TMPDIR: repository.top };
    assert.deepEqual((await repository.look("HEAD", { env })).paths, []);
  }));

Deno.test("idle layouts and those of killed runs are pruned, and recent ones stay", () =>
  inDirectory({}, async (directory) => {
    const cache = new FolderCache(directory);
    const add = (key) => cache.get([key], () => Promise.resolve([]));
    const [killed, running] = [1, 2].map(() => `${crypto.randomUUID()}.tmp`);
    for (const name of [killed, running]) write(directory, `${name}/page.md`, "half");
    const folders = [];
    for (let key = 0; key < 10; key++) folders.push(await add(key));
    assert.equal(listing(directory).length, 13);
    for (const [age, folder] of [...folders, join(directory, killed)].entries()) {
      Deno.utimeSync(folder, 99 - age, 99 - age);
    }
    const kept = [await add("new"), ...folders.slice(0, 5)].map((folder) => folder.slice(directory.length + 1));
    assert.deepEqual(listing(directory), [".gitignore", running, ...kept].sort());
  }));
