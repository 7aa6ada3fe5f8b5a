/** A directive with its trim marks. A comment or a string inside it may hold `}}`. */
const DIRECTIVE = /\{\{(-\s)?(\/\*[^]*?\*\/|(?:"(?:[^"\\\n]|\\.)*"|`[^`]*`|[^"`])*?)(\s-)?\}\}/y;
const KEYWORD = /^(?:(?:if|range|with|define|block|end|else(?:\s+if)?)\b)?/;
/** Expanding takes a frame of the stack for each. */
const MAX_DEPTH = 100;

/** A part of a Go template. `start` is an offset in it. */
export type Node =
  | { kind: "text"; start: number; text: string }
  | { kind: "value"; start: number; code: string }
  | Control;

/** An `if`, a `range` or their like, up to its `end`. The code of a bare `else` is empty. */
export interface Control {
  kind: "control";
  keyword: string;
  branches: { code: string; nodes: Node[] }[];
}

/** Tells a template's own text from its directives. Undefined for one that Go would refuse, or nested past all use. */
export function parseTemplate(template: string): Node[] | undefined {
  const root: Node[] = [];
  const open: Control[] = [];
  const add = (node: Node): number => (open.at(-1)?.branches.at(-1)?.nodes ?? root).push(node);
  let [at, trimsStart] = [0, false];
  for (;;) {
    const start = DIRECTIVE.lastIndex = template.indexOf("{{", at);
    const directive = start < 0 ? undefined : DIRECTIVE.exec(template);
    if (directive === null || open.length > MAX_DEPTH) return undefined;
    const whole = template.slice(at, directive?.index);
    const text = trimsStart ? whole.trimStart() : whole;
    add({ kind: "text", start: at + whole.length - text.length, text: directive?.[1] ? text.trimEnd() : text });
    if (!directive) return open.length === 0 ? root : undefined;
    [at, trimsStart] = [start + directive[0].length, directive[3] !== undefined];

    const inside = directive[2].trim();
    const [keyword = ""] = KEYWORD.exec(inside) ?? [];
    const branch = { code: inside.slice(keyword.length).trim(), nodes: [] };
    if (keyword === "") {
      if (!inside.startsWith("/*")) add({ kind: "value", start, code: inside });
    } else if (keyword === "end") {
      if (!open.pop()) return undefined;
    } else if (keyword.startsWith("else")) {
      if (!open.at(-1)?.branches.push(branch)) return undefined;
    } else {
      const control: Control = { kind: "control", keyword, branches: [branch] };
      add(control);
      open.push(control);
    }
  }
}
