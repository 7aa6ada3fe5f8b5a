// Holds each fact that the probe reads from the tests' provider to what real Terraform does with that provider.
import assert from "node:assert/strict";
import { join } from "node:path";
import { fieldAt } from "../src/schema/schema.ts";
import { buildFacts, factsByPath, withFactsProvider } from "./support/facts_provider.ts";
import { run, testWith } from "./support/process.ts";
import { read, write } from "./support/tools.ts";

const REQUIREMENT = 'terraform {\n  required_providers {\n    acme = { source = "example/acme" }\n  }\n}\n';
const KEYWORDS = { resource: "resource", data_source: "data", provider: "provider" };
/** For fields whose validators give no fact. */
const SAMPLES = { image: ["v1", "v2"], version: ["v1", "v2"], iops: [0, 100], sort: ["name", "size,name"] };

/** Two values that a field takes. */
function samplesOf({ name, type, facts: { values, range } = {} }) {
  const bounded = range && [range.min, range.min + 1];
  return values ?? bounded ?? SAMPLES[name] ?? (type.kind === "bool" ? [true, false] : ["a", "b"]);
}

/** The HCL of a body that sets these dotted paths. */
function bodyText(body, settings) {
  const groups = Map.groupBy(Object.entries(settings), ([path]) => path.split(".")[0]);
  return Array.from(groups, ([name, group]) => {
    const { form, type, body: inner } = body.fields.get(name);
    const below = Object.fromEntries(group.map(([path, value]) => [path.slice(name.length + 1), value]));
    const text = inner ? `{\n${bodyText(inner, below)}\n}` : JSON.stringify(group[0][1] ?? null);
    return form === "block" ? `${name} ${text}` : `${name} = ${type.element ? `[${text}]` : text}`;
  }).join("\n");
}

class Target {
  constructor(provider, kind, type) {
    Object.assign(this, { kind, type, body: provider.body(kind, type) });
    this.facts = factsByPath(this.body);
  }

  field = (path) => fieldAt(this.body, path.split("."));
  sample = (...paths) => Object.fromEntries(paths.map((path) => [path, samplesOf(this.field(path))[0]]));

  /** The settings, with whatever else the facts say that they need. */
  complete(settings, leftOut = []) {
    const all = { ...settings };
    for (const [path, { exactlyOneOf, atLeastOneOf, requiredWith = [] }] of Object.entries(this.facts)) {
      if (path in all) Object.assign(all, { ...this.sample(...requiredWith), ...all });
      const group = exactlyOneOf ?? atLeastOneOf;
      if (group && ![path, ...group].some((each) => each in all)) Object.assign(all, this.sample(path));
    }
    for (const path of leftOut) delete all[path];
    return all;
  }

  text(label, settings) {
    const body = bodyText(this.body, settings);
    return this.kind === "provider"
      // Terraform validates only the providers that are in use.
      ? `provider "acme" {\nalias = "${label}"\n${body}\n}\ndata "acme_queues" "${label}" {\nprovider = acme.${label}\n}\n`
      : `${KEYWORDS[this.kind]} "${this.type}" "${label}" {\n${body}\n}\n`;
  }
}

/** Each is the settings, and whether the facts say that they are valid. */
function* validationCases(target) {
  for (const [path, facts] of Object.entries(target.facts)) {
    const set = (value) => target.complete({ [path]: value });
    const own = target.sample(path);
    for (const value of facts.values ?? []) {
      yield [set(value), true];
      yield [set(value + (typeof value === "string" ? "x" : 1000)), false];
      if (typeof value === "string" && value !== value.toUpperCase()) {
        yield [set(value.toUpperCase()), facts.ignoresCase === true];
      }
    }
    for (const [side, outward] of [["min", -1], ["max", 1]]) {
      const bound = facts.range?.[side];
      if (bound !== undefined) yield* [[set(bound), true], [set(bound + outward), false]];
      else if (facts.range) yield [set(outward * 1e6), true];
    }
    for (const other of [...facts.conflictsWith ?? [], ...facts.exactlyOneOf ?? []]) {
      yield* [[target.complete(own), true], [target.complete(target.sample(path, other)), false]];
    }
    for (const other of facts.requiredWith ?? []) {
      yield* [[target.complete(own), true], [target.complete(own, [other]), false]];
    }
    for (const group of [facts.exactlyOneOf, facts.atLeastOneOf].filter(Boolean)) {
      yield [target.complete({}, [path, ...group]), false];
    }
    if (facts.atLeastOneOf) yield [target.complete(target.sample(path, ...facts.atLeastOneOf)), true];
  }
}

async function checkValidation(terraform, targets) {
  const cases = targets.flatMap((target) => Array.from(validationCases(target), (each) => [target, ...each]));
  const files = Object.fromEntries(
    cases.map(([target, settings], index) => [`${index}.tf`, target.text(`case${index}`, settings)]),
  );
  const { diagnostics } = JSON.parse((await terraform("validate", files, "validate", "-json")).stdout);
  const refused = new Set(
    diagnostics.filter(({ severity }) => severity === "error").map(({ range }) => range.filename),
  );
  assert.ok(cases.length > 100);
  assert.deepEqual(cases.filter(([, , isValid], index) => isValid === refused.has(`${index}.tf`)).map(describe), []);
}

const describe = ([{ type }, ...rest]) => JSON.stringify([type, ...rest]);

async function planOf(terraform, folder, files) {
  const planned = await terraform(folder, files, "plan", "-refresh=false", "-out=plan");
  assert.equal(planned.code, 0, planned.stderr);
  const { resource_changes } = JSON.parse((await terraform(folder, {}, "show", "-json", "plan")).stdout);
  return new Map(resource_changes.map(({ name, change }) => [name, change]));
}

/** One resource for each field that has the fact and holds a value. */
function fieldCases(resources, hasFact) {
  return resources.flatMap((target) =>
    Object.entries(target.facts).filter(([path, facts]) => hasFact(facts) && !target.field(path).body)
      .map(([path, facts]) => ({ target, path, facts, label: `${target.type}_${path.replaceAll(".", "_")}` }))
  );
}

const configOf = (cases, valueOf) => ({
  "main.tf": cases.map(({ target, path, label }) =>
    target.text(label, target.complete({ [path]: valueOf(target.field(path)) }))
  ).join(""),
});

async function checkDefaults(terraform, resources) {
  const cases = fieldCases(resources, (facts) => "default" in facts);
  const changes = await planOf(terraform, "defaults", configOf(cases, () => null));
  const planned = ({ label, path }) =>
    path.split(".").reduce((value, name) => [value].flat()[0][name], changes.get(label).after);
  assert.equal(cases.length, 10);
  assert.deepEqual(cases.map(planned), cases.map(({ facts }) => facts.default));
}

async function checkReplacementAndTimeouts(terraform, resources, directory) {
  const cases = fieldCases(resources, ({ replacement }) => replacement !== "unknown");
  const applied = await terraform("change", configOf(cases, (field) => samplesOf(field)[0]), "apply", "-auto-approve");
  assert.equal(applied.code, 0, applied.stderr);
  const changes = await planOf(terraform, "change", configOf(cases, (field) => samplesOf(field)[1]));
  const actions = { always: "delete,create", never: "update" };
  assert.ok(cases.length > 30);
  assert.deepEqual(
    cases.map(({ label }) => `${label} ${changes.get(label).actions}`),
    cases.map(({ label, facts }) => `${label} ${actions[facts.replacement]}`),
  );

  // SDKv2 keeps the waits that are in force in the state, in nanoseconds.
  const stored = JSON.parse(read(directory, "change/terraform.tfstate")).resources;
  for (const { type, body } of resources) {
    const [instance] = stored.find((resource) => resource.type === type).instances;
    const waits = Object.values(JSON.parse(atob(instance.private ?? "") || "null") ?? {}).find((each) => each.create);
    const seconds = waits && Object.fromEntries(Object.entries(waits).map(([name, wait]) => [name, wait / 1e9]));
    assert.deepEqual(body.facts.timeouts, seconds, type);
  }
}

async function checkImport(terraform, resources) {
  for (const target of resources) {
    const config = `${target.text("a", target.complete({}))}import {\nto = ${target.type}.a\nid = "1"\n}\n`;
    const { code, stderr } = await terraform("import", { "main.tf": config }, "plan");
    const isRefused = /support import|Import Not Implemented/.test(stderr);
    assert.deepEqual([code === 0, !isRefused], Array(2).fill(target.body.facts.importable), stderr);
  }
}

testWith(["go", "terraform"], "each fact agrees with Terraform", (test) =>
  withFactsProvider({}, async (directory) => {
    const provider = await buildFacts(directory);
    const built = await run("go", ["build", "-o", "bin/terraform-provider-acme", "."], { cwd: directory });
    assert.equal(built.code, 0, built.stderr);
    const overrides = `dev_overrides {\n"example/acme" = ${JSON.stringify(join(directory, "bin"))}\n}`;
    write(directory, "cli.tfrc", `provider_installation {\n${overrides}\n}\n`);
    const env = { TF_CLI_CONFIG_FILE: join(directory, "cli.tfrc"), CHECKPOINT_DISABLE: "1", TF_CLI_ARGS: "-no-color" };
    const terraform = (folder, files, ...args) => {
      for (const [name, text] of Object.entries({ ...files, "providers.tf": REQUIREMENT })) {
        write(directory, `${folder}/${name}`, text);
      }
      return run("terraform", args, { cwd: join(directory, folder), env });
    };
    const targets = Object.keys(KEYWORDS)
      .flatMap((kind) => Array.from(provider.names(kind), (type) => new Target(provider, kind, type)));
    const resources = targets.filter(({ kind }) => kind === "resource");

    await test.step("values, ranges and relations", () => checkValidation(terraform, targets));
    await test.step("defaults", () => checkDefaults(terraform, resources));
    await test.step("replacement and timeouts", () => checkReplacementAndTimeouts(terraform, resources, directory));
    await test.step("import", () => checkImport(terraform, resources));
  }));
