import assert from "node:assert/strict";
import { join } from "node:path";
import { FileLister } from "../src/project/list_files.ts";
import { buildFacts, factsByPath, withFactsProvider } from "./support/facts_provider.ts";
import { testWith } from "./support/process.ts";

const TOOLS = ["go", "terraform"];
const [always, never, unknown] = ["always", "never", "unknown"].map((replacement) => ({ replacement }));
const ONE_OF_TWO = {
  disk: { ...always, exactlyOneOf: ["volume"] },
  volume: { ...unknown, exactlyOneOf: ["disk"] },
  name: { ...unknown, atLeastOneOf: ["prefix"] },
};

const SDK = {
  "resource acme_disk": [{ importable: true, timeouts: { create: 600, delete: 90 } }, {
    zone: always,
    tier: { ...never, default: "cold", values: ["cold", "hot", 'very "cold"'] },
    format: { ...never, values: ["XFS", "ext4"], ignoresCase: true },
    plan: { ...never, values: ["free", "pay as you go"] },
    bus: { ...never, values: ["ide", "scsi"] },
    image: never,
    label: never,
    sort: never,
    cache: { ...never, values: ["off", "on"] },
    size: { ...never, default: 8, range: { min: 8, max: 32 } },
    copies: { ...never, default: 2, range: { min: 1 } },
    sector: { ...never, values: [512, 4096] },
    iops: never,
    reserve: { ...never, default: 0.5, range: { min: 0.25, max: 3 } },
    encrypted: { ...never, default: false },
    modes: { ...never, values: ["read", "write"] },
    key: { ...never, conflictsWith: ["backup.vault"], requiredWith: ["label"] },
    backup: unknown,
    "backup.vault": always,
    "backup.schedule": never,
    "backup.schedule.hour": { ...never, default: 3, range: { min: 0, max: 23 } },
    source: unknown,
    "source.url": unknown,
    mount: unknown,
    "mount.host": always,
    "mount.path": unknown,
  }],
  "resource acme_snapshot": [{ importable: false }, { ...ONE_OF_TWO, prefix: { ...unknown, atLeastOneOf: ["name"] } }],
  "data_source acme_disk": [{}, { order: { default: "asc", values: ["asc", "desc"] } }],
  "provider acme": [{}, { region: { values: ["north", "south"] } }],
};

const FRAMEWORK = {
  "resource acme_queue": [{ importable: true }, {
    name: always,
    engine: unknown,
    owner: never,
    order: { ...never, default: "fifo", values: ["fifo", "lifo"] },
    codec: { ...never, values: ["gzip", "zstd"], ignoresCase: true },
    version: never,
    key: { ...never, conflictsWith: ["owner"], requiredWith: ["engine"] },
    durable: { ...never, default: true },
    delay: { ...never, default: 0, range: { min: 0, max: 900 } },
    shards: { ...never, values: [1, 2, 4] },
    rate: { ...never, default: 3, range: { min: 0.5, max: 10 } },
    events: { ...never, values: ["lost", "sent"] },
    network: always,
    "network.subnet": always,
    routes: never,
    "routes.host": { ...never, conflictsWith: ["routes.address"] },
    "routes.address": never,
    retry: unknown,
    "retry.backoff": { ...never, values: ["exponential", "linear"] },
    "retry.target": always,
  }],
  "resource acme_lease": [{ importable: false }, { note: unknown, zone: always }],
  "resource acme_topic": [{ importable: false }, { ...ONE_OF_TWO, prefix: unknown }],
  "data_source acme_queues": [{}, { state: { values: ["closed", "open"] } }],
  "provider acme": [{}, { token: { requiredWith: ["region"] } }],
};

const BOTH = {
  ...SDK,
  ...FRAMEWORK,
  "provider acme": [{}, { ...SDK["provider acme"][1], ...FRAMEWORK["provider acme"][1] }],
};

/** All the facts that one main package gives. A hook that ran, or any write, would show as a new file. */
function factsOf(main, env) {
  return withFactsProvider({}, async (directory) => {
    const files = () => ["hooks", main].flatMap((folder) => new FileLister(join(directory, folder)).below("."));
    const before = files();
    const provider = await buildFacts(join(directory, main), env);
    assert.deepEqual([files(), before.length > 1, provider.hasFacts], [before, true, true]);
    const facts = {};
    for (const kind of ["resource", "data_source", "provider"]) {
      for (const name of provider.names(kind)) {
        const body = provider.body(kind, name);
        facts[`${kind} ${name}`] = [body.facts, factsByPath(body)];
      }
    }
    return { facts, text: new TextDecoder().decode(provider.json) };
  });
}

const { "resource acme_queue": _queue, "resource acme_lease": _lease, ...OVER_PROTOCOL_5 } = BOTH;
for (
  const [main, what, expected] of [
    [".", "both SDKs under a mux of protocol 6", BOTH],
    ["mains/mux5", "both SDKs under a mux of protocol 5", OVER_PROTOCOL_5],
    ["mains/sdk", "SDKv2 alone, imported by another name", SDK],
    ["mains/framework", "the framework alone", FRAMEWORK],
  ]
) {
  testWith(TOOLS, `the facts are read from ${what}`, async () => {
    assert.deepEqual((await factsOf(main)).facts, expected);
  });
}

testWith(TOOLS, "behind a server of the provider's own, nothing is known never to replace", async () => {
  const expected = JSON.parse(JSON.stringify(SDK).replaceAll('"never"', '"unknown"'));
  assert.deepEqual((await factsOf("mains/sdk_grpc")).facts, expected);
});

testWith(TOOLS, "a validator that panics, hangs or exits loses only its fact, and no variable is kept", async () => {
  const { facts, text } = await factsOf("mains/trouble", { ACME_SECRET: "hunter2" });
  assert.deepEqual(facts["data_source acme_trouble"][1], {
    exits: { default: "a" },
    hangs: { default: "a" },
    panics: { default: "a" },
    works: { default: "a", values: ["a", "b"] },
  });
  assert.deepEqual(facts["resource acme_trouble"][1], {
    checked: { ...never, values: ["a", "b"] },
    variable: never,
    function: never,
  });
  assert.doesNotMatch(text, /hunter2/);
});

testWith(
  TOOLS,
  "a main package that serves from another package gives the schema alone",
  () =>
    withFactsProvider({}, async (directory) => {
      const provider = await buildFacts(join(directory, "mains/elsewhere"));
      const body = provider.body("resource", "acme_disk");
      assert.deepEqual([provider.hasFacts, body.fields.has("zone"), factsByPath(body)], [false, true, {}]);
    }),
);
