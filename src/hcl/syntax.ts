/** HCL's native syntax. Every `start` is an offset in the text that was read. */
export interface Body {
  attributes: Attribute[];
  blocks: Block[];
  /** Whether `...`, bare or in a comment, stands directly in this body. */
  elided: boolean;
}

export interface Attribute {
  name: string;
  start: number;
  value: Expression;
}

export interface Block {
  type: string;
  labels: Label[];
  start: number;
  /** Just past the closing brace. */
  end: number;
  body: Body;
}

export interface Label {
  text: string;
  start: number;
}

export type Primitive = string | number | boolean | null;

export type Step =
  | { kind: "attribute"; name: string; start: number }
  | { kind: "index"; key: Expression; start: number }
  /** After the legacy `.*`, an index in brackets picks from the results, where after `[*]` it picks from each. */
  | { kind: "splat"; isLegacy: boolean; start: number };

export interface ObjectItem {
  /** A bare name is read as a string literal. */
  key: Expression;
  value: Expression;
}

export interface ForExpression {
  kind: "for";
  start: number;
  /** `tuple` and `object` are the two bracket forms; `text` is a template's `%{ for }`. */
  result: "tuple" | "object" | "text";
  keyName?: string;
  valueName: string;
  collection: Expression;
  key?: Expression;
  value: Expression;
  grouped?: boolean;
  condition?: Expression;
}

export type Expression =
  | { kind: "literal"; start: number; value: Primitive }
  | { kind: "template"; start: number; parts: Expression[] }
  | { kind: "tuple"; start: number; items: Expression[] }
  | { kind: "object"; start: number; items: ObjectItem[]; elided: boolean }
  | { kind: "variable"; start: number; name: string }
  | { kind: "traversal"; start: number; source: Expression; steps: Step[] }
  /** A namespaced name keeps its `::`. `isOpen` where `...` expands the last argument, or stands for more. */
  | { kind: "call"; start: number; name: string; args: Expression[]; isOpen: boolean }
  /** One operand for `-` and `!`; else a chain of one precedence, with one operator between each two operands. */
  | { kind: "operation"; start: number; operators: string[]; operands: Expression[] }
  | { kind: "conditional"; start: number; condition: Expression; then: Expression; otherwise: Expression }
  | ForExpression
  /** `...` where an example leaves a value out. */
  | { kind: "elision"; start: number };

/** An expression that points at something by name. */
export type Reference = Expression & { kind: "variable" | "traversal" | "call" };

/** Text that is not HCL, or a value that cannot be worked out. */
export class HclError extends Error {
  override name = "HclError";
  readonly offset: number;
  /** False where the refusal may come of a gap in our reader, and the parser of record is to be asked. */
  readonly isCertain: boolean;

  constructor(message: string, offset: number, isCertain = true) {
    super(message);
    this.offset = offset;
    this.isCertain = isCertain;
  }
}
