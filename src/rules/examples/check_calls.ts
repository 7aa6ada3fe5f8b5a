import { asBody, enclosing } from "../../hcl/find.ts";
import type { Expression, Reference } from "../../hcl/syntax.ts";
import { type Body, describeType, type ValueType } from "../../schema/schema.ts";
import { nearest, suggestionFor } from "../../support/nearest.ts";
import { counted, someOf } from "../../support/wording.ts";
import { isOwnName } from "../../terraform/declarations.ts";
import { DOUBT } from "./doubt.ts";
import type { Example } from "./example.ts";
import { sets } from "./unknown_name.ts";
import { literalMismatch } from "../../terraform/literal_type.ts";

type Call = Reference & { kind: "call" };

/** What `terraform metadata functions` lists, and what OpenTofu adds. */
const BUILT_IN = new Set(
  `abs abspath alltrue anytrue assumeequal assumelistlength assumelistlengthmax assumelistlengthmin assumemaplength
  assumemaplengthmax assumemaplengthmin assumenotnull assumesetlength assumesetlengthmax assumesetlengthmin
  assumestringprefix base64decode base64encode base64gunzip base64gzip base64sha256 base64sha512 basename bcrypt can
  ceil chomp chunklist cidrcontains cidrhost cidrnetmask cidrsubnet cidrsubnets coalesce coalescelist compact concat
  contains convert csvdecode dirname distinct element endswith ephemeralasnull file filebase64 filebase64sha256
  filebase64sha512 fileexists filemd5 fileset filesha1 filesha256 filesha512 flatten floor format formatdate
  formatlist indent index issensitive join jsondecode jsonencode keys length log lookup lower matchkeys max md5 merge
  min nonsensitive one parseint pathexpand plantimestamp pow range regex regexall replace reverse rsadecrypt sensitive
  setintersection setproduct setsubtract setunion sha1 sha256 sha512 signum slice sort split startswith strcontains
  strrev substr sum templatefile templatestring textdecodebase64 textencodebase64 timeadd timecmp timestamp title
  tobool tolist tomap tonumber toset tostring transpose trim trimprefix trimspace trimsuffix try upper urldecode
  urlencode uuid uuidv5 values yamldecode yamlencode zipmap`.split(/\s+/),
);
const REMOVED = new Map([["list", "write `[...]`"], ["map", "write `{ ... }`"]]);

/** Compares a call with this provider's functions, or the language's. */
export function checkCall(example: Example, call: Call): void {
  if (BUILT_IN.has(call.name)) return;
  if (!call.name.includes("::")) return reportNotBuiltIn(example, call);
  const { provider, reportOnce } = example;
  const [namespace, owner, name = ""] = call.name.split("::");
  const functions = provider.names("function");
  if (name === "" && functions.has(owner) && (namespace === "provider" || isOwnName(namespace, provider))) {
    const message = `Terraform has no function \`${call.name}\`; write \`provider::${provider.name}::${owner}\``;
    return reportOnce("example-unknown-type", call.start, message, { field: owner });
  }
  if (namespace !== "provider" || !isOwnName(owner, provider) || functions.size === 0) return;
  const parameters = provider.body("function", name);
  if (parameters) return checkArguments(example, call, name, parameters);
  const message = `the provider has no function \`${name}\`${suggestionFor(name, functions)}`;
  reportOnce("example-unknown-type", call.start, message, { field: name });
}

function reportNotBuiltIn({ body, provider, isConfiguration, reportOnce }: Example, { name, start }: Call): void {
  // A type constraint is written with calls of its own.
  if (!isConfiguration || enclosing(body, start).attribute?.name === "type") return;
  const near = nearest(name, BUILT_IN);
  const hint = provider.names("function").has(name)
    ? `write \`provider::${provider.name}::${name}\``
    : REMOVED.get(name) ?? (near && `did you mean \`${near}\`?`);
  reportOnce(
    "example-unknown-type",
    start,
    `Terraform has no function \`${name}\`; ${hint ?? "call one that it has"}`,
    {
      field: name,
      doubt: hint ? undefined : DOUBT.laterLanguage,
    },
  );
}

function checkArguments({ reportOnce }: Example, { start, args, isOpen }: Call, name: string, { fields }: Body): void {
  // Parameters with no names cannot be counted.
  if (isOpen || fields.has("")) return;
  const parameters = [...fields.values()];
  const variadic = parameters.find(({ optional }) => optional);
  const needed = parameters.length - (variadic ? 1 : 0);
  const takes = `\`${name}\` takes ${variadic ? "at least " : ""}${counted(needed, "argument")}`;
  if (args.length < needed) {
    const field = parameters[args.length].name;
    return reportOnce("example-missing-argument", start, `${takes}, and has ${args.length}; add \`${field}\``, {
      field,
    });
  }
  if (args.length > needed && !variadic) {
    const message = `${takes}, and has ${args.length}; remove the rest`;
    return reportOnce("example-unknown-argument", args[needed].start, message, { subject: name });
  }
  for (const [index, value] of args.entries()) {
    const { name: field, type } = parameters[Math.min(index, parameters.length - 1)];
    const found = literalMismatch(value, type);
    const lacking = membersLacking(value, type);
    if (lacking.length > 0) {
      const message = `\`${field}\` of \`${name}\` lacks ${
        someOf(lacking)
      }, and an object needs all of its fields; add that`;
      reportOnce("example-missing-argument", value.start, message, { field: lacking[0], block: field });
    }
    if (!found) continue;
    const message = `\`${field}\` of \`${name}\` is of type ${
      describeType(type)
    }, and ${found} cannot be converted to that`;
    reportOnce("example-value-type", value.start, message, { field });
  }
}

function membersLacking(value: Expression, type: ValueType): string[] {
  if (value.kind !== "object" || type.kind !== "object") return [];
  const written = asBody(value);
  return written.elided ? [] : [...type.body.fields.keys()].filter((member) => !sets(written, member));
}
