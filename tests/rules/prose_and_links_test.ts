import assert from "node:assert/strict";
import { anchors } from "../../src/rules/anchors.ts";
import { bannedGlosses } from "../../src/rules/banned_glosses.ts";
import { links } from "../../src/rules/links/mod.ts";
import { proseCasing } from "../../src/rules/prose_casing.ts";
import { fence, findingsOf, testRule } from "../support/provider.ts";
import { block, target } from "../support/schemas.ts";

const glossed = (rest, keys = "") => ({
  rest,
  config: `check "banned_glosses" {\nbanned_glosses = { "Resource Name" = "RN" }\n${keys}\n}`,
});
const FRONT = "---\ndescription: A resource name and its url.\n---\n";
testRule(bannedGlosses, {
  gloss: {
    valid: [{ rest: "Resource Name" }, glossed(`\`Resource Name\`\n\n${fence("Resource Name", "text")}`), {
      ...glossed("", "skip_frontmatter = true"),
      front: FRONT,
    }],
    invalid: [{
      ...glossed("The Amazon resource names (RNs)."),
      expect: { message: /"Amazon resource names \(RNs\)"/ },
    }, { ...glossed(""), front: FRONT }],
  },
});

const cased = (rest, keys = "") => ({ rest, config: `check "prose_casing" {\nenabled = true\n${keys}\n}` });
testRule(proseCasing, {
  casing: {
    valid: [
      { rest: "The url.", config: 'check "prose_casing" {}' },
      cased(
        '`url`, "the url", my-url, a_url, url/x, a@url, {url}, url=1, id:url, url.com, [a](x/url), https://example.com?url',
      ),
      cased("The url.", 'ignore_words = ["resource/acme_queue/url"]'),
    ],
    invalid: [cased("The Url."), {
      ...cased("An api gateway.", 'enforce_casing = ["API Gateway"]'),
      expect: { message: /"API Gateway"/ },
    }],
  },
});

testRule(anchors, {
  "dead-anchor": {
    valid: [
      {
        rest:
          '[a](#a_b-c) [b](#x-1) [c](#name) [d](#here) [e](#caf%C3%A9) [f](#)\n\n### `a_b` C!\n\n### X\n\n### X\n\n### Café\n\n<a name="here"></a>',
      },
      { rest: "`[a](#gone)` <!-- [a](#gone) -->" },
      { rest: "[a](#below)\n\n<div>\n</div>\n## Below" },
    ],
    invalid: [
      { rest: "See [a](#retry).\n\n### retry Block", expect: { line: 17, column: 5, message: /#retry-block/ } },
      { rest: "[a]\n\n[a]: #gone" },
      { rest: '<a href="#gone">a</a>' },
    ],
  },
});

const REGISTRY = "https://registry.terraform.io/providers";
const linking = (url) => ({ rest: `[a](${url})` });
const withTopic = (rest) => ({
  rest,
  kinds: { resource_schemas: { acme_topic: target({}) } },
  files: { "docs/resources/topic.md": "# acme_topic\n" },
});
const withStage = (link) => ({
  fields: { plan: block({ cycles: "optional" }), stage: block({ plan: block({ degrees: "optional" }) }) },
  args:
    `* \`plan\` - Plan.\n* \`stage\` - Stage.\n\n### plan\n\n* \`cycles\` - Cycles.\n\n### stage\n\n* \`plan\` - [Plan](${link}).\n\n### stage plan\n\n* \`degrees\` - Heat.`,
});
testRule(links, {
  "dead-link": {
    valid: [
      "queue.md#name",
      "../r/queue.html",
      "/docs/providers/acme/r/queue.html",
      "/docs/providers/other/r/gone.html",
      "/docs/providers/acme/guides/elsewhere.html",
      `${REGISTRY}/example/acme/1.0.0/docs/resources/gone`,
      `${REGISTRY}/other/acme/latest/docs/resources/gone`,
      "../index.md#usage",
      "../guides",
    ].map(linking),
    invalid: [
      "queues.md",
      "../data-sources/queue",
      "../guides/gone.md",
      "/docs/providers/acme/r/gone.html",
      "/docs/providers/acme/d/gone.html",
      `${REGISTRY}/Example/acme/latest/docs/resources/gone#a`,
      `${REGISTRY}/example/acme/latest/docs/resource/queue`,
      "../resource/queue.md",
      "../../CHANGELOG.md",
      "example.com/page",
    ].map(linking),
  },
  "wrong-link": {
    valid: [
      withTopic("[`acme_topic`](topic.md)"),
      withTopic("[queues of acme_topic](queue.md)"),
      withStage("#stage-plan"),
    ],
    invalid: [withTopic("[`acme_topic` resource](queue.md)"), withStage("#plan")],
  },
});

Deno.test("a type that is said not to come is no unknown type", async () => {
  const codesOf = async (rest) =>
    (await findingsOf({ example: "None.", rest }, { preset: "accuracy" })).map(({ code }) => code);
  assert.deepEqual(await codesOf("An `acme_grant` resource won’t be added."), []);
  assert.deepEqual(await codesOf("Add an `acme_grant` resource."), ["unknown-type"]);
});
