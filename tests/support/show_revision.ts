// Prints what `src/history/` makes of a revision. It is a program, since tests share one environment.
import { loadProvider } from "../../src/build/load_provider.ts";
import { NO_PROGRESS } from "../../src/build/session.ts";
import { defaultConfig } from "../../src/config/config.ts";
import { changedGoInput } from "../../src/history/go_inputs.ts";
import { layOutDocs } from "../../src/history/old_docs.ts";
import { loadOldSchema } from "../../src/history/old_schema.ts";
import { openRevision } from "../../src/history/revision.ts";
import { UserError } from "../../src/support/errors.ts";

function filesIn(folder, prefix = "") {
  return [...Deno.readDirSync(folder)].flatMap(({ name }) => {
    const path = `${folder}/${name}`;
    return Deno.statSync(path).isDirectory
      ? filesIn(path, `${prefix}${name}/`)
      : [[prefix + name, Deno.readTextFileSync(path)]];
  });
}

async function show({ schema, ...given }) {
  const options = { directory: ".", base: "merge-base", timeoutSeconds: 300, ...given };
  await using revision = await openRevision(options);
  if (schema) {
    const origin = { ...options, progress: NO_PROGRESS, refresh: false, ...schema };
    const old = await loadOldSchema(revision, { provider: await loadProvider(origin), origin, ...schema });
    return { source: old.source, fields: [...old.provider.body("resource", "acme_queue")?.fields.keys() ?? []] };
  }
  const root = await layOutDocs(revision, defaultConfig([]));
  const { paths, moves } = await revision.changedFiles();
  return {
    commit: revision.commit,
    isEmpty: revision.isEmpty,
    root,
    files: Object.fromEntries(filesIn(root)),
    paths: [...paths].sort(),
    moves: Object.fromEntries(moves),
    goInput: await changedGoInput(revision),
  };
}

console.log(JSON.stringify(
  await show(JSON.parse(Deno.args[0])).catch((error) => {
    if (error instanceof UserError) return { error: error.message };
    throw error;
  }),
));
