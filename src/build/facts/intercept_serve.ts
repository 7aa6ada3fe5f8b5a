/** An import of a package that has a `Serve`: any name that it is given, and its own. */
const SERVER_IMPORT =
  /(?:\b(?!import\b)(\w+)[ \t]*)?"github\.com\/hashicorp\/terraform-plugin-[\w/-]+\/(plugin|providerserver|tf[56]server)"/g;

/** The function, declared elsewhere in the main package, that is handed each `Serve`. */
export const INTERCEPT = "swissshepherdIntercept";

/**
 * A Go file whose calls of `Serve` go through variables that the probe can set, or undefined where it has no such call.
 * A variable has the function's own type, so no argument need be read; the compiler refuses any wrong match.
 * `id` keeps the variables apart from those of other files.
 */
export function interceptServe(code: string, id: number): string | undefined {
  const names = new Set(Array.from(code.matchAll(SERVER_IMPORT), ([, alias, name]) => alias ?? name));
  let declarations = "";
  for (const name of names) {
    const variable = `swissshepherdServe${id}${name}`;
    const changed = code.replace(new RegExp(`(?<![\\w.])${name}\\.Serve(?=\\()`, "g"), variable);
    if (changed === code) continue;
    code = changed;
    declarations += `\nvar ${variable} = ${name}.Serve\n\nfunc init() { ${INTERCEPT}(&${variable}) }\n`;
  }
  return declarations ? code + declarations : undefined;
}
