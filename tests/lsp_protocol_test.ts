import assert from "node:assert/strict";
import { CAPABILITIES } from "../scripts/lsp_client.ts";
import { Editor, withEditor } from "./support/editor.ts";
import { until } from "./support/process.ts";
import { inDirectory, NAME, PAGE, page, provider } from "./support/provider.ts";
import { attribute } from "./support/schemas.ts";

const config = 'preset = "accuracy"';
const WRONG = "* `name` - (Optional) Name.";
const FIXED = { [PAGE]: page() };
const able = (capabilities) => ({ params: { capabilities } });

Deno.test("requests are refused and notifications dropped, before initialize and after shutdown", () =>
  inDirectory(provider({ args: WRONG, config }), async (directory) => {
    const editor = new Editor(directory);
    const request = (method) => editor.connection.sendRequest(method, {});
    editor.put();
    for (const method of ["textDocument/hover", "shutdown", "unknown"]) {
      await assert.rejects(request(method), { code: -32002 });
    }
    await editor.initialize(directory);
    assert.equal(await editor.hover("`name`"), undefined);
    await assert.rejects(editor.initialize(directory), { code: -32600 });
    await assert.rejects(request("unknown"), { code: -32601 });

    editor.texts.clear();
    const version = editor.put();
    await editor.diagnosticsOf(editor.uri(), version);
    await editor.connection.sendRequest("shutdown");
    editor.put(PAGE, page());
    for (const method of ["textDocument/hover", "shutdown", "initialize"]) {
      await assert.rejects(request(method), { code: -32600 });
    }
    await editor.connection.sendNotification("exit");
    assert.deepEqual([await editor.ended, editor.stderr], [0, ""]);
    assert.equal(editor.published.get(editor.uri()).version, version);
  }));

Deno.test("exit before initialize ends the server", () =>
  inDirectory({}, async (directory) => {
    const editor = new Editor(directory);
    await editor.connection.sendNotification("exit");
    assert.equal(await editor.ended, 1);
  }));

Deno.test("hover and completion come in a form that the editor has named", async () => {
  const description = "Its `<a>` _max_age_\n```\n![b](c) <i>.";
  const fields = { name: attribute("required", { description }), old: "optional deprecated" };
  const head = "acme_queue.name: string, required\n\n";
  const markdown = head + "Its `<a>` \\_max_age\\_\n\\`\\`\\`\n!\\[b\\](c) \\<i\\>.";
  const naming = (contentFormat, completionItem) => ({ hover: { contentFormat }, completion: { completionItem } });
  const cases = [
    [{}, markdown, {}],
    [naming(["markdown", "plaintext"], { deprecatedSupport: true }), { kind: "markdown", value: markdown }, {
      deprecated: true,
    }],
    [naming(["plaintext"], { tagSupport: { valueSet: [1] } }), { kind: "plaintext", value: head + description }, {
      tags: [1],
    }],
  ];
  for (const [textDocument, contents, marks] of cases) {
    await withEditor({ fields, config, args: `${NAME}\n* ` }, async (editor) => {
      await editor.show();
      assert.deepEqual((await editor.ask("hover", PAGE, { position: editor.place("`na|me`") })).contents, contents);
      const [{ tags, deprecated }] = await editor.complete("Name.\n* |");
      assert.deepEqual({ tags, deprecated }, { tags: undefined, deprecated: undefined, ...marks });
    }, able({ textDocument }));
  }
});

Deno.test("an action is a literal, a command or nothing, as the editor can take it", async () => {
  const check = (capabilities, work) =>
    withEditor({ args: WRONG, config }, async (editor) => {
      await editor.show();
      await work(editor, await editor.actions("(Optional)"));
    }, able(capabilities));
  await check({}, ({ offered }, actions) => {
    assert.deepEqual([offered.codeActionProvider, offered.executeCommandProvider, actions], [false, undefined, []]);
  });
  await check({ workspace: { applyEdit: true } }, async (editor, [{ title, ...command }]) => {
    assert.deepEqual([editor.offered.codeActionProvider, title], [true, "Fix wrong-label: name"]);
    await editor.connection.sendRequest("workspace/executeCommand", command);
    assert.deepEqual(editor.applied.map((params) => editor.after(params)), [FIXED]);
  });
  await check(CAPABILITIES, (_, [fix]) => {
    assert.deepEqual([fix.isPreferred, Object.keys(fix.edit)], [undefined, ["changes"]]);
  });
  const codeAction = { ...CAPABILITIES.textDocument.codeAction, isPreferredSupport: true };
  await check({ textDocument: { codeAction } }, (_, [fix]) => assert.equal(fix.isPreferred, true));
});

Deno.test("the command to fix all waits for the schema, and says where there is nothing to do", () =>
  withEditor({ args: WRONG, config }, async (editor) => {
    editor.put();
    await editor.command("fixAll");
    assert.deepEqual(editor.applied.map((params) => editor.after(params)), [FIXED]);
    editor.put(PAGE, page());
    await editor.command("fixAll");
    await editor.command("fixAll", editor.uri("README.md"));
    await until(() => editor.messages.length === 2, "two answers");
    assert.match(editor.messages.join("\n"), /Nothing in this file has a safe fix.*\n.*not being checked/);
    await assert.rejects(editor.command("fixAll", 1), { code: -32602, message: /takes a URI/ });
    await assert.rejects(editor.command("other"), { code: -32602, message: /no command/ });
  }, able({ workspace: { applyEdit: true } })));

Deno.test("a command without an argument is run on every open file", () =>
  withEditor({ args: WRONG, config, files: { "examples/main.tf": "# None.\n" } }, async (editor) => {
    const bare = (name) =>
      editor.connection.sendRequest("workspace/executeCommand", { command: `swissshepherd.lsp.${name}` });
    await bare("fixAll");
    editor.put("examples/main.tf");
    editor.put();
    await bare("fixAll");
    assert.deepEqual(editor.applied.map((params) => editor.after(params)), [FIXED]);
    await bare("draftPage");
    await bare("draftProvider");
    await until(() => editor.messages.length === 3, "three answers");
    assert.match(editor.messages[0], /No file of a provider is open/);
    assert.match(editor.messages[1], /main\.tf: [^]*queue\.md: /);
    assert.doesNotMatch(editor.messages[2], /queue\.md: /);
  }, able({ workspace: { applyEdit: true } })));
