import { dump, load } from "js-yaml";
import assert from "node:assert/strict";
import { existsSync } from "node:fs";
import { join } from "node:path";
import { partsLeftOutBy } from "../src/schema/kind_support.ts";
import { git, ROOT, run, testWith } from "./support/process.ts";
import { inDirectory, PAGE, provider } from "./support/provider.ts";
import { commitAll, withRepository } from "./support/repository.ts";

const read = (path) => Deno.readTextFileSync(join(ROOT, path));
const ACTION = load(read("action.yml"));
const JOBS = Array.from(read("docs/ci.md").matchAll(/^```yaml\n([^]*?)^```/gm), ([, text]) => text);
const jobWith = (word) => JOBS.find((text) => text.includes(word));
const WRONG = provider({ args: "* `name` - (Optional) Name." });

/** Runs the action's step as the runner does. Inputs are filled in everywhere but in its script. */
function runAction(actionPath, workspace, inputs) {
  const [step] = ACTION.runs.steps;
  const fill = (text) =>
    text.replace(/\$\{\{ inputs\.(\S+) }}/g, (_, name) => inputs[name] ?? ACTION.inputs[name].default);
  const env = {
    ...Object.fromEntries(Object.entries(step.env).map(([name, value]) => [name, fill(value)])),
    GITHUB_ACTIONS: "true",
    GITHUB_ACTION_PATH: actionPath,
    GITHUB_WORKSPACE: workspace,
    GITHUB_STEP_SUMMARY: join(workspace, "summary.md"),
  };
  const cwd = join(workspace, fill(step["working-directory"]));
  return run(step.shell, ["--noprofile", "--norc", "-eo", "pipefail", "-c", step.run], { cwd, env });
}

Deno.test("the action is one step, with no expression in its shell text", () => {
  assert.deepEqual(ACTION.runs.steps.map((step) => step.run.includes("${{")), [false]);
});

testWith(
  ["bash", "npx"],
  "the action checks a provider from a bare copy of the project, with its inputs as data",
  () => {
    const files = Object.fromEntries(Object.entries(WRONG).map(([path, text]) => [`my checkout/${path}`, text]));
    return withRepository((copy) =>
      inDirectory(files, async (workspace) => {
        const checkout = join(workspace, "my checkout");
        await git(checkout, "init", "-q");
        const act = (args) => runAction(copy, workspace, { "working-directory": "my checkout", args });

        const plain = await runAction(copy, checkout, {});
        assert.equal(plain.code, 1, plain.stderr);
        const below = await act();
        assert.match(below.stdout, new RegExp(`^::error file=${PAGE},line=11,.*documented as Optional`, "m"));
        assert.match(Deno.readTextFileSync(join(workspace, "summary.md")), /wrong-label/);

        const name = "a b $(touch made) `touch made` $HOME; *.json";
        assert.equal((await act(`--json --config ''\n  --fail-on never --output="${name}"`)).code, 0);
        assert.equal(JSON.parse(Deno.readTextFileSync(join(checkout, name)))[0].code, "wrong-label");
        assert.equal((await act("--quiet; touch made")).code, 2);
        assert.ok(!existsSync(join(checkout, "made")));

        await commitAll(checkout);
        assert.equal((await runAction(copy, checkout, { since: "HEAD" })).code, 0);
        assert.equal((await runAction(copy, checkout, { since: "--fix" })).code, 2);

        const unclosed = await act("--target 'a");
        assert.deepEqual([unclosed.code, unclosed.stderr], [
          2,
          "swissshepherd: the input `args` has a ' that is never closed\n",
        ]);
      })
    );
  },
);

/** The GitHub job with the docs' advice on SARIF followed. */
function withSarif() {
  const workflow = load(jobWith("runs-on"));
  const { steps } = Object.assign(workflow.jobs.docs, load(jobWith("security-events")));
  steps.splice(steps.findIndex(isOurStep), 0, ...load(jobWith("upload-sarif")));
  return workflow;
}

const isOurStep = ({ uses }) => uses.startsWith("OWNER/");

testWith(["actionlint"], "the GitHub job in the docs passes actionlint, with the action's own inputs", async () => {
  const lint = (text) => {
    const workflow = text.replaceAll("OWNER/swissshepherd@TAG_OR_COMMIT", "./");
    return inDirectory(
      { "action.yml": read("action.yml"), ".github/workflows/docs.yml": workflow },
      async (directory) => {
        await git(directory, "init", "-q");
        return (await run("actionlint", [], { cwd: directory })).stdout;
      },
    );
  };
  const job = jobWith("runs-on");
  assert.deepEqual([await lint(job), await lint(dump(withSarif()))], ["", ""]);
  assert.match(await lint(job.replace("working-directory:", "folder:")), /input "folder" is not defined/);
});

Deno.test("the GitHub job saves each cache that it restores, after a failed check too", () => {
  const { steps } = load(jobWith("runs-on")).jobs.docs;
  const restores = steps.filter(({ uses }) => uses.startsWith("actions/cache/restore@"));
  const saves = steps.slice(steps.findIndex(isOurStep)).filter(({ uses }) => uses.startsWith("actions/cache/save@"));
  assert.match(restores.map((step) => step.with.path).join(), /go-build[^]*\.cache\/swissshepherd/);
  assert.deepEqual(
    saves.map((step) => step.with),
    restores.map((step) => ({ path: step.with.path, key: `\${{ steps.${step.id}.outputs.cache-primary-key }}` })),
  );
  // With no status function in its condition, a step runs only after a success.
  for (const step of saves) assert.match(step.if, /^\$\{\{ !cancelled\(\)/);
});

Deno.test("the advice on SARIF keeps the workflow's permissions, which a job's own replace", () => {
  const { permissions, jobs } = withSarif();
  assert.deepEqual(jobs.docs.permissions, { ...permissions, actions: "read", "security-events": "write" });
});

Deno.test("the GitLab job has a Terraform that writes every kind, and a Go that follows go.mod", () => {
  const { variables } = load(jobWith("codequality")).docs;
  assert.deepEqual([partsLeftOutBy("terraform", variables.TERRAFORM_VERSION), variables.GOTOOLCHAIN], [[], "auto"]);
});

testWith(["bash", "npx"], "the GitLab job in the docs installs the command, writes its report and fails", () => {
  const { docs: job } = load(jobWith("codequality"));
  return withRepository((copy) =>
    inDirectory(provider(), (project) =>
      inDirectory({}, async (machine) => {
        await commitAll(project);
        Deno.writeTextFileSync(join(project, PAGE), WRONG[PAGE]);
        // The lines that need a container, for Node and Terraform, are left out.
        const lines = [...job.before_script.filter((line) => line.includes("swissshepherd")), ...job.script];
        const script = lines.join("\n").replace(/\/(?:usr\/local|opt)\b/g, `${machine}$&`);
        const env = {
          SWISSSHEPHERD_REPO: copy,
          SWISSSHEPHERD_REF: (await git(copy, "rev-parse", "HEAD")).stdout.trim(),
          CI_PROJECT_DIR: project,
          CI_MERGE_REQUEST_TARGET_BRANCH_SHA: "",
          CI_MERGE_REQUEST_DIFF_BASE_SHA: (await git(project, "rev-parse", "HEAD")).stdout.trim(),
          PATH: `${machine}/usr/local/bin:${Deno.env.get("PATH")}`,
        };
        const { code, stdout, stderr } = await run("bash", ["-ec", script], { cwd: project, env });
        assert.deepEqual([code, /documented as Optional/.test(stdout)], [1, true], stderr);
        const [{ check_name, location }] = JSON.parse(
          Deno.readTextFileSync(join(project, job.artifacts.reports.codequality)),
        );
        assert.deepEqual([check_name, location.path], ["wrong-label", PAGE]);
      }))
  );
});
