import type { Entry } from "../../page/page.ts";
import { durationsIn } from "../../page/phrases/facts/duration.ts";
import { isConditionalAt, toProse } from "../../page/phrases/facts/prose.ts";
import { writeDuration } from "../../write/facts/write_duration.ts";
import type { Context } from "./declaration.ts";
import { CONDITIONAL, replacing } from "./entry_details.ts";

/** A default is announced, or the wait is all that the entry or its brackets hold. */
const LEADS_TO_DEFAULT = /\bdefault\w*(?: \w+){0,3}[ :=*`"]*$|^[\s:(|`*–-]*$/i;

/** Compares each stated default wait with the code's. */
export function checkTimeouts(context: Context): void {
  const { page, targets, report } = context;
  if (!targets.every(({ body }) => body.facts?.timeouts)) return;
  for (const entry of timeoutEntriesOf(context)) {
    const action = entry.name.toLowerCase();
    const waits = targets.map(({ body }) => body.facts?.timeouts?.[action]).filter((wait) => typeof wait === "number");
    const prose = toProse(page.text.slice(entry.nameEnd, entry.item.end), entry.nameEnd);
    const durations = durationsIn(prose.text);
    const stated = durations.find(({ start }) => LEADS_TO_DEFAULT.test(prose.text.slice(0, start)));
    if (!stated || waits.length < targets.length || durations.some(({ seconds }) => waits.includes(seconds))) continue;
    const written = prose.text.slice(stated.start, stated.end);
    const right = writeDuration(waits[0], written);
    const message = `the \`${action}\` timeout is documented as ${written.replace("`", "")}, but the code's is ${
      right.replace("`", "")
    }; correct it`;
    report("wrong-timeout", prose.offsetOf(stated.start), message, {
      field: action,
      block: "timeouts",
      variant: `${stated.seconds}/${waits[0]}`,
      doubt: isConditionalAt(prose.text, stated.start) && durations.length > 1 ? CONDITIONAL : undefined,
      fix: durations.length === 1 && new Set(waits).size === 1 ? () => [replacing(prose, stated, right)] : undefined,
    });
  }
}

function timeoutEntriesOf({ page, resolved }: Context): Set<Entry> {
  const inSections = page.sections.filter(({ kind }) => kind === "timeouts").flatMap(({ runs }) => runs)
    .flatMap(({ entries }) => entries).flatMap((entry) => entry.name === "timeouts" ? entry.children : [entry]);
  const inBlock = resolved().listed.filter(({ path }) => path?.dotted === "timeouts").map(({ entry }) => entry);
  return new Set([...inSections, ...inBlock]);
}
