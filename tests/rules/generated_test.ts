import { generated as rule } from "../../src/rules/generated/mod.ts";
import { changed, EXAMPLE, generated, generatedPage, LISTS, SHARED_TEMPLATE, TEMPLATE } from "../support/generated.ts";
import { queue, testRule } from "../support/provider.ts";
import { target } from "../support/schemas.ts";

const CODE = queue();
const withExample = generatedPage({ example: CODE });
const pinning = (release) => ({ "tools/go.mod": `require github.com/hashicorp/terraform-plugin-docs ${release}\n` });
const withLists = (from, to) => generatedPage({ lists: LISTS.replace(from, to) });
const templated = (template, text, path = TEMPLATE) =>
  generated({
    text: `${text}\n\n${LISTS}`,
    files: { [path]: `${template}\n\n{{ .SchemaMarkdown }}`, [EXAMPLE]: CODE },
  });
const SECOND = { [EXAMPLE]: CODE, [EXAMPLE.replace(".tf", "-2.tf")]: queue('  name = "mail"') };
const WRITE_ONLY = changed("name", { write_only: true });

/** A page whose block `rule` has these traits, and a schema that gives it these bounds. */
const bounded = (traits, bounds) =>
  generated({
    block: { block_types: { rule: { nesting_mode: "list", ...bounds, block: { description: "A rule." } } } },
    text: generatedPage({ lists: `${LISTS}- \`rule\` (Block List${traits}) A rule.\n` }),
  });

/** So many other resources, of which some have an example. */
function among(count, withOne, setup = {}) {
  const names = Array.from({ length: count }, (_, index) => `acme_other${"s".repeat(index * 3)}`);
  const files = names.slice(0, withOne).map((name) => [`examples/resources/${name}/resource.tf`, "# None.\n"]);
  const others = Object.fromEntries(names.map((name) => [name, target({})]));
  return generated({ ...setup, others, files: { ...Object.fromEntries(files), ...setup.files } });
}

testRule(rule, {
  "stale-page": {
    valid: [
      generated(),
      generated({ text: withExample.replaceAll("\n", "\r\n"), files: { [EXAMPLE]: CODE.replaceAll("\n", "\r\n") } }),
      bounded(", Min: 2, Max: 3", { min_items: 2, max_items: 3 }),
      // What a template computes.
      templated("{{ title .Name }}\n\n{{ if gt (len .Name) 3 }}Long.{{ end }}\n\nOwn.", "Any\n\nthing.\n\nOwn."),
      templated("{{ $n := .Name }}{{ with .Name }}{{ . }}{{ end }} of {{ .ProviderName }}.", "acme_queue of Acme."),
      templated('{{ tffile "../outside.tf" }} {{ tffile "/outside.tf" }} {{ tffile "absent.tf" }}', "Any."),
      templated("{{ if .HasExample }}Never closed.", "Any."),
      // A template that is not at hand, or stands elsewhere.
      generated({ text: generatedPage({ rest: "\n## Notes\n\nMore.\n" }) }),
      generated({
        text: generatedPage({ rest: "\n## Notes\n\nMore.\n" }),
        files: { "go.mod": "module acme\n", "site/resources/queue.md.tmpl": "" },
      }),
      // A formatter has wrapped the lines.
      generated({ text: withLists(/-->\n([^]*)in messages/, "-->\n\n$1in\n  messages") }),
      // The release that is pinned does not write it.
      generated({ text: withExample, files: { ...SECOND, ...pinning("v0.23.0") } }),
      generated({ attributes: WRITE_ONLY, files: pinning("v0.20.1") }),
      // The template writes the list.
      generated({ attributes: changed("size", { description: "Other." }), files: { [TEMPLATE]: generatedPage() } }),
      // A hand-written page beside the folder's template.
      { files: { [SHARED_TEMPLATE]: "# {{.Name}}\n\n{{ .SchemaMarkdown }}" } },
    ],
    invalid: [
      {
        ...generated({ attributes: changed("size", { description: "Capacity, in bytes." }) }),
        expect: {
          field: "size",
          line: 23,
          level: "warning",
          confidence: "high",
          message:
            /has "Capacity, in messages\." where the description of `size` has "Capacity, in bytes\."; regenerate/,
        },
      },
      {
        ...generated({ block: { description: "Makes a queue." }, attributes: changed("size", { sensitive: true }) }),
        expect: { message: /the description of `acme_queue` has "Makes a queue\."/ },
      },
      {
        ...generated({ attributes: changed("size", { sensitive: true }) }),
        expect: { message: /^the schema makes `size` Sensitive, and the page does not/ },
      },
      { ...bounded("", { max_items: 1 }), expect: { field: "rule", message: /"Max: 1", and the page does not/ } },
      { ...bounded(", Min: 1", { min_items: 2 }), expect: { message: /"Min: 2"/ } },
      { ...generated({ attributes: WRITE_ONLY }), expect: { confidence: "high", message: /write-only/ } },
      { ...generated({ text: withLists("(String)", "(String, Write-only)") }), expect: { doubt: /before 1\.11/ } },
      {
        ...generated({ text: withExample, files: { [EXAMPLE]: `\n${queue('  name = "mail"')}` } }),
        expect: { origin: /acme_queue\/resource\.tf$/, originLine: 3, line: 17 },
      },
      {
        ...generated({ text: withExample, files: { [EXAMPLE]: queue('name = "jobs"') } }),
        expect: { originLine: 2, message: /other line breaks or spaces than resource\.tf/ },
      },
      {
        ...generated({ text: generatedPage({ example: CODE, rest: "\nBy hand.\n" }), files: { [EXAMPLE]: CODE } }),
        expect: { message: /By hand\." where the generator's default template has nothing/, template: undefined },
      },
      { ...generated({ text: withExample, files: SECOND }), expect: { doubt: /earlier tfplugindocs/ } },
      {
        ...generated({ text: withExample, files: { ...SECOND, ...pinning("v0.24.0") } }),
        expect: { doubt: undefined },
      },
      {
        ...templated(
          "# {{.Name}}\n\n{{ title .Type }} for jobs.",
          "# acme_queue\n\nResource for mail.",
          SHARED_TEMPLATE,
        ),
        expect: { template: /templates\/resources\.md\.tmpl$/, templateLine: 3, line: 3 },
      },
      { ...templated("Set *one* name.", "Set _one_ name."), expect: { doubt: /formatter/ } },
      {
        ...generated({ text: LISTS.replace("messages", "jobs"), files: { "go.mod": "module acme\n" } }),
        expect: { doubt: /kept by hand/ },
      },
    ],
  },
  "misnamed-example": {
    valid: [
      generated({ text: withExample, files: { [EXAMPLE]: CODE, "examples/resources/acme_queues/test.tf": CODE } }),
      generated({ others: { acme_queues: target({}) }, files: { "examples/resources/acme_queues/resource.tf": CODE } }),
      generated({ files: { "examples/resources/acme_topic/resource.tf": CODE } }),
      { files: { "examples/resources/acme_queu/resource.tf": CODE } },
    ],
    invalid: [
      ...["acme_queu", "acme_qeuue", "acme-queue", "queue"].map((folder) => ({
        ...generated({ files: { [`examples/resources/${folder}/resource.tf`]: CODE } }),
        expect: {
          confidence: "high",
          message: /rename it to `acme_queue`/,
          origin: new RegExp(`/${folder}/resource.tf$`),
        },
      })),
      ...["resorce.tf", "data-source.tf"].map((name) => ({
        ...generated({ files: { [EXAMPLE.replace("resource.tf", name)]: CODE } }),
        expect: { message: /rename it to `resource\.tf`/ },
      })),
      {
        ...generated({
          text: withExample,
          files: { [EXAMPLE]: CODE, "examples/resources/acme_queues/resource.tf": CODE },
        }),
        expect: { confidence: "low" },
      },
    ],
  },
  "no-example-file": {
    valid: [among(10, 8), among(3, 3), among(10, 10, { text: withExample, files: { [EXAMPLE]: CODE } })],
    invalid: [{ ...among(10, 9), expect: { class: "style", message: /9 of the 10 .*acme_queue\/resource\.tf$/ } }],
  },
  "undescribed-field": {
    valid: [
      generated({
        attributes: { id: { type: "string", computed: true }, timeouts: { type: "string", optional: true } },
        text: generatedPage({ lists: `${LISTS}- \`timeouts\` (String)\n- \`id\` (String) The ID of this resource.\n` }),
      }),
    ],
    invalid: [{
      ...generated({
        attributes: changed("size", { description: "" }),
        text: withLists(" Capacity, in messages.", ""),
      }),
      expect: { class: "style", field: "size" },
    }],
  },
});
