import { testKind } from "../support/kinds.ts";
import { fence } from "../support/provider.ts";

const importing = (words) => ({ rest: `## Import\n\n${fence(`% terraform import ${words}`, "console")}` });

testKind("the words of the command", "import-arguments", {
  silent: [
    "acme_queue.a jobs # by name",
    "acme_queue.a jobs // by name",
    "acme_queue.a //example.com/queues/jobs",
    "acme_queue.a jobs#1",
    "acme_queue.a -7092",
    "acme_queue.a 'my jobs'",
    "acme_queue.a my\\ jobs",
    `'acme_queue.a["my key"]' "it's"`,
    "acme_queue.a <the user's id>/{queue name}:[your zone]",
    "acme_queue.a &#60;queue id&#62;",
    "acme_queue.a $(cat id.txt) && terraform plan",
    "acme_queue.a jobs; terraform plan",
    "acme_queue.a jobs > log.txt",
    "acme_queue.a \\\n  jobs",
    "acme_queue.a zone/\\\njobs",
    "acme_queue.a `\n  jobs",
    `acme_queue.a '{\n  "name": "jobs"\n}'`,
    "-var zone=a -var-file=a.tfvars -no-color acme_queue.a jobs",
    "[options] acme_queue.a jobs",
    "<address and id>",
    // That is `import-name`.
    "acme_queue a jobs",
  ].map(importing),
  sure: [
    [importing("acme_queue.a"), /no ID/],
    [importing("acme_queue.a\njobs"), /no ID/],
    [importing("-var zone=a acme_queue.a # jobs"), /no ID/],
    [importing("acme_queue.a my jobs"), /has 3 arguments/],
    [importing("terraform import acme_queue.a jobs"), /has 4 arguments/],
    [importing('acme_queue.a "jobs'), /never closed/],
  ],
});
