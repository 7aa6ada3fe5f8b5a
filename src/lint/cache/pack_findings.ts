import type { DetailedFinding } from "../finding.ts";

/** For each finding, a bit for each key in which it differs from the one before, and then those values: a third the size. */
export function packFindings(findings: readonly DetailedFinding[]): unknown[] {
  const packed: unknown[] = [];
  let before: unknown[] = [];
  for (const finding of findings) {
    const values = valuesOf(finding);
    const head = packed.push(0) - 1;
    let changed = 0;
    for (let place = 0; place < values.length; place++) {
      if (values[place] === before[place]) continue;
      changed |= 1 << place;
      packed.push(values[place]);
    }
    packed[head] = changed;
    before = values;
  }
  return packed;
}

/** The reverse, after that has been JSON. */
export function unpackFindings(packed: readonly unknown[]): DetailedFinding[] {
  const findings: DetailedFinding[] = [];
  const values: unknown[] = [];
  for (let at = 0; at < packed.length;) {
    for (let place = 0, changed = packed[at++] as number; changed !== 0; place++, changed >>>= 1) {
      if (changed & 1) values[place] = packed[at++] ?? undefined;
    }
    findings.push(findingOf(values) as DetailedFinding);
  }
  return findings;
}

// A loop over the keys would be shorter than these two, and makes a first run 2% longer. There are bits for 32 keys.

function valuesOf(finding: DetailedFinding): unknown[] {
  return [
    finding.rule,
    finding.code,
    finding.class,
    finding.level,
    finding.confidence,
    finding.doubt,
    finding.type,
    finding.resource,
    finding.path,
    finding.line,
    finding.column,
    finding.text,
    finding.block,
    finding.field,
    finding.template,
    finding.templateLine,
    finding.origin,
    finding.originLine,
    finding.fixable,
    finding.ownPath,
    finding.subject,
    finding.sourceLine,
    finding.list,
    finding.merges,
    finding.acceptedBy,
    finding.omission,
    finding.isHabit,
    finding.draftable,
  ];
}

/** Its type makes sure that no key is left out. */
function findingOf(values: unknown[]): Record<keyof DetailedFinding, unknown> {
  return {
    rule: values[0],
    code: values[1],
    class: values[2],
    level: values[3],
    confidence: values[4],
    doubt: values[5],
    type: values[6],
    resource: values[7],
    path: values[8],
    line: values[9],
    column: values[10],
    text: values[11],
    block: values[12],
    field: values[13],
    template: values[14],
    templateLine: values[15],
    origin: values[16],
    originLine: values[17],
    fixable: values[18],
    ownPath: values[19],
    subject: values[20],
    sourceLine: values[21],
    list: values[22],
    merges: values[23],
    acceptedBy: values[24],
    omission: values[25],
    isHabit: values[26],
    draftable: values[27],
  };
}
