import assert from "node:assert/strict";
import { join } from "node:path";
import { readIfThere } from "../src/support/read_file.ts";
import { installCommand, under } from "./support/editor.ts";
import { invocation, ROOT, testWith, until } from "./support/process.ts";
import { inDirectory, PAGE, page, provider } from "./support/provider.ts";
import { read } from "./support/tools.ts";

const RECIPE = /```toml\n([^]*?)```/.exec(read(ROOT, "docs/editors.md"))[1];

testWith(["hx", "script"], "Helix, set up as the docs say, shows a finding and runs a command", () => {
  const text = page({ args: "* `name` - (Optional) Näme 😀." });
  const acme = under("acme", provider({ text, config: 'preset = "accuracy"' }));
  const settings = {
    "home/helix/languages.toml": RECIPE,
    "home/helix/config.toml": '[editor]\nend-of-line-diagnostics = "hint"\n',
  };
  return inDirectory({ ...acme, ...settings }, async (directory) => {
    installCommand(join(directory, "bin"));
    const env = {
      ...invocation(directory, []).env,
      XDG_CONFIG_HOME: join(directory, "home"),
      PATH: `${join(directory, "bin")}:${Deno.env.get("PATH")}`,
      TERM: "xterm",
      SHELL: "/bin/sh",
    };
    // Helix has no headless mode, so `script` gives it a terminal.
    const args = ["-qefc", `stty cols 200 rows 50; exec hx --log helix.log ${PAGE}`, "/dev/null"];
    const helix = new Deno.Command("script", {
      args,
      env,
      cwd: join(directory, "acme"),
      stdin: "piped",
      stdout: "piped",
    }).spawn();
    const keys = helix.stdin.getWriter();
    const type = (line) => keys.write(new TextEncoder().encode(`${line}\r`));
    let [screen, saved] = ["", ""];
    const drawn = helix.stdout.pipeThrough(new TextDecoderStream()).pipeTo(
      new WritableStream({ write: (more) => void (screen += more) }),
    );
    try {
      await until(() => screen.includes("documented"), "the finding on the screen");
      await type(":lsp-workspace-command swissshepherd.lsp.fixAll");
      await until(async () => {
        await type(":write");
        // Helix moves the file away while it writes.
        saved = readIfThere(join(directory, "acme", PAGE));
        return saved.includes("(Required)");
      }, "the fix");
    } finally {
      // It would refuse to quit in the middle of a write.
      helix.kill("SIGKILL");
      await Promise.all([helix.status, drawn]);
      await keys.close().catch(() => {});
    }
    assert.equal(saved, text.replace("(Optional)", "(Required)"));
  });
});
