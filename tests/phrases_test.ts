import assert from "node:assert/strict";
import * as absence from "../src/page/phrases/absence.ts";
import { speaksOfAlias } from "../src/page/phrases/alias.ts";
import { isCallout } from "../src/page/phrases/callout.ts";
import * as condition from "../src/page/phrases/condition.ts";
import { statedCount } from "../src/page/phrases/count.ts";
import * as deferral from "../src/page/phrases/deferral.ts";
import { deprecationOf, discouragesUse } from "../src/page/phrases/deprecation.ts";
import { isGatedEntry } from "../src/page/phrases/edition.ts";
import { groupOf, opensOtherGroup } from "../src/page/phrases/group.ts";
import * as leadIn from "../src/page/phrases/lead_in.ts";
import { withoutOpening } from "../src/page/phrases/opening.ts";
import { pairedWords } from "../src/page/phrases/pair.ts";
import { pointsByPosition } from "../src/page/phrases/position.ts";
import { saysSame } from "../src/page/phrases/sameness.ts";
import * as schemaText from "../src/page/phrases/schema_text.ts";
import { statedType } from "../src/page/phrases/stated_type.ts";
import { namedTarget } from "../src/page/phrases/type_mention.ts";
import * as versions from "../src/page/phrases/versions.ts";
import { readEntries } from "../src/page/read_entry.ts";

function entryOf(rest) {
  const text = `\`door\` - ${rest}`;
  const passage = { text, start: 0, end: text.length };
  return readEntries(passage, passage, "item")[0];
}

/** Each question, with sentences to which the answer is yes, and then no. */
const QUERIES = {
  "import is denied": [absence.deniesImport, ["It cannot be imported.", "Import is not supported."], [
    "Import it by name.",
  ]],
  "there is nothing": [absence.denies, ["It has no timeouts."], ["It has these timeouts:"]],
  "an alias": [speaksOfAlias, ["It is also known as `a`.", "Old alias of `a`."], ["It needs `a`."]],
  "a callout": [(text) => isCallout({ text }), ["~> Careful.", "**Note:** Slow."], ["Notes are kept."]],
  "a qualified label": [condition.qualifiesLabel, ["Required if `a` is set.", "Exactly one of these."], [
    "Name of the queue.",
  ]],
  "a conditional lead-in": [condition.setsCondition, ["When using keys:"], ["It takes:", "When in doubt, ask."]],
  "a variable": [(text) => condition.offersVariable(text, "acme"), ["Or set `ACME_KEY`.", "Read from an env var."], [
    "One of `FAST_MODE`.",
  ]],
  "a default": [condition.givesDefault, ["Size. Defaults to 5.", "If omitted, 5."], ["ID of the default network."]],
  "may be left out": [(text) => condition.mayBeLeftOut(entryOf(text)), ["(Optional) If not set, 5."], [
    "(Optional) Size.",
  ]],
  "sends elsewhere": [deferral.sendsElsewhere, ["See the resource.", "They are those of `a`."], ["It exports these."]],
  "implies the rest": [deferral.impliesTheRest, ["It differs from `a`."], ["It needs `a`."]],
  "defers only arguments": [deferral.defersArgumentsOnly, ["It takes the arguments of `a`."], [
    "It has the arguments and attributes of `a`.",
  ]],
  "discourages use": [discouragesUse, ["Use `b` instead."], ["Manages a queue."]],
  "another edition": [(text) => isGatedEntry(entryOf(text)), ["(Optional, Beta) Size."], ["(Optional) Beta factor."]],
  "another group": [opensOtherGroup, ["Computed attributes:"], ["Choices:", "Required for `a`:"]],
  "a lead-in": [leadIn.isLeadInLine, ["The `retry` block supports:"], ["The `mode` has these values:", "See `retry`."]],
  "an owner": [leadIn.presentsOwner, ["Each `rule` has:"], ["If `rule` has none:"]],
  "a place in the list": [
    (text) => pointsByPosition(text, ["size"], false),
    ["Like the `size` above.", "One of the options below.", "As the previous argument."],
    ["Version 2 and above.", "Values below 10.", "See [below](#a)."],
  ],
  "sameness": [saysSame, ["Same as `a`."], ["Set `a`."]],
  "a disowned field": [schemaText.disownsField, ["schema: Internal", "Deprecated: use b."], [
    "Internal address of the host.",
  ]],
  "a presentable description": [
    schemaText.isPresentable,
    ["Size of it", "Whether the `max_size` holds", "GitHub token"],
    ["size", "Hint: b", "Its size..", "Not with max_size", "IsDate and time"],
  ],
  "a switch": [schemaText.describesSwitch, ["Whether it is on", "If set, it is on"], ["Its status", "Wether it is on"]],
  "a reversed switch": [(text) => schemaText.reverses(text, "disable_logs"), ["Enables logs"], ["Disables logs", "On"]],
  "a second sentence": [schemaText.goesOn, ["Size. Lowering it loses data."], [
    "Size, e.g. five.",
    "Size. Defaults to 5.",
  ]],
  "another field's text": [(text) => schemaText.straysFrom(text, "last_backup_time"), ["Last size"], [
    "Time of the last one",
  ]],
  "a word to the writer": [schemaText.addressesWriter, ["The zone you want it in"], ["When it was made"]],
  "an earlier version": [versions.pinsEarlierVersion, ["<= 1.9.0", "< 2"], ["~> 1.0", ">= 1.0, < 3.0"]],
  "other versions": [versions.speaksOfOtherVersions, ["Migrating from v1", "Before"], ["Database Migration Task"]],
};
for (const [query, [ask, yes, no]] of Object.entries(QUERIES)) {
  Deno.test(`tells ${query}`, () => assert.deepEqual([...yes, ...no].filter((text) => ask(text)), yes));
}

/** Each reading, with what it makes of each sentence. */
const READINGS = {
  "a count": [(text) => statedCount(entryOf(text))?.most ?? Boolean(statedCount(entryOf(text))), {
    "One or more `door` blocks.": true,
    "A door. Can be specified multiple times.": true,
    "Up to three `door` blocks.": 3,
    "(Optional, Max: 2) Doors.": 2,
    "One or more `hinge` blocks.": false,
    "Holds one or more names.": false,
    "Up to 5 characters.": false,
  }],
  "a deprecation": [(text) => deprecationOf(entryOf(text)), {
    "(Optional, Deprecated) Old.": "marked",
    "**Deprecated** The old door.": "marked",
    "Door. This field is deprecated.": "marked",
    "Old, and will be removed.": "implied",
    "Avoid it, as it may get deprecated.": "unclear",
    "The value `a` is deprecated.": "none",
  }],
  "a group": [(text) => groupOf(text)?.label, {
    "Required:": "Required",
    "The following arguments are optional:": "Optional",
    "Required for a:": undefined,
  }],
  "an opening": [(text) => {
    const edit = withoutOpening(text, { text: "Uses SNMP and IPAM here." });
    return edit && edit.text + text.slice(edit.end);
  }, {
    "The name of the queue.": "Name of the queue.",
    "The key that is used.": "Key that is used.",
    "Indicates whether it is on.": "Whether it is on.",
    "Specifies the gRPC port.": "gRPC port.",
    "The flock is a dairy flock.": undefined,
    "The rule limits the rate.": undefined,
    "The base value designates how many run.": undefined,
    "The value when the type is `A` represents a share.": undefined,
    "The value when the type is `A`.": "Value when the type is `A`.",
    "Determines which shard is used.": undefined,
    "The from port.": undefined,
    "The kms key.": undefined,
    "The ipam pool.": undefined,
    "The s3 bucket.": undefined,
    "A `retry` block.": undefined,
  }],
  "a pair": [(text) => pairedWords(text).join(), { "Name/value pairs.": "Name,value", "Pairs of names.": "" }],
  "a type": [(text) => [statedType(text)?.type, statedType(text)?.element].join(), {
    "Int": "number,",
    "List of Strings": "collection,string",
    "Set: [`Int`]": "collection,number",
    "JSON string": ",",
    "Set by the API": ",",
  }],
  "a link's text": [(text) => Object.values(namedTarget(text, "acme") ?? {}).join(), {
    "`acme_queue`": "acme_queue,",
    "acme_queue data source": "acme_queue,data_source",
    "limits of acme_queue": "",
  }],
};
for (const [what, [read, table]] of Object.entries(READINGS)) {
  Deno.test(`reads ${what} from a sentence`, () =>
    assert.deepEqual(Object.fromEntries(Object.keys(table).map((text) => [text, read(text)])), table));
}
