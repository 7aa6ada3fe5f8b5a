// The step of action.yml. Its input comes in the environment and is split here, so that no shell ever reads it.
import process from "node:process";
import { fail, launch } from "./launch.mjs";

const QUOTED = /"([^"]*)"|'([^']*)'/g;
const WORD = /(?:[^\s"']|"[^"]*"|'[^']*')+/g;

const text = process.env.SWISSSHEPHERD_ARGS ?? "";
const unclosed = /["']/.exec(text.replace(QUOTED, ""));
if (unclosed) fail(`the input \`args\` has a ${unclosed[0]} that is never closed`);
const since = process.env.SWISSSHEPHERD_SINCE;
launch([...since ? [`--since=${since}`] : [], ...(text.match(WORD) ?? []).map((word) => word.replace(QUOTED, "$1$2"))]);
