/** A comment, a blank line, or `key:` with text that is quoted, bare or a `|-` block, and in no way special. */
const PLAIN_LINE =
  /(?:#[ -~]*)?\n|([a-z][a-z_]*): +(?:"([ !#-[\]-~]*)"\n|'([ -&(-~]*)'\n|\|- *\n( +)([!-~][ -~]*\n(?:\4[!-~][ -~]*\n)*)|([A-Za-z][\w ().,/-]*[\w).])\n)/y;
const NOT_TEXT = /^(?:true|false|null)$/i;

/**
 * The fields of YAML in the plain form that nearly all frontmatter has; undefined for anything else, which is
 * js-yaml's to read. Loading js-yaml and running it on every page takes a tenth of a whole run.
 */
export function readPlainYaml(yaml: string): Map<string, { value: string; start: number }> | undefined {
  const fields = new Map<string, { value: string; start: number }>();
  for (PLAIN_LINE.lastIndex = 0; PLAIN_LINE.lastIndex < yaml.length;) {
    const line = PLAIN_LINE.exec(yaml);
    if (!line) return undefined;
    const { 1: key, 2: double, 3: single, 4: indent, 5: block, 6: bare } = line;
    if (key === undefined) continue;
    if (fields.has(key) || NOT_TEXT.test(key) || (bare !== undefined && NOT_TEXT.test(bare))) return undefined;
    fields.set(key, {
      value: double ?? single ?? bare ?? block.slice(0, -1).replaceAll(`\n${indent}`, "\n"),
      start: line.index,
    });
  }
  return fields;
}
