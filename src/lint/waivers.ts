import type { Span } from "../markdown/syntax.ts";
import type { Page } from "../page/page.ts";
import { reachOf } from "../page/waiver_reach.ts";
import type { Waiver } from "../page/waivers.ts";
import type { Diagnostic, IdleWaiver } from "../rules/rule.ts";

/** One page's waivers, and what each has waived so far. */
export class Waivers {
  /** How many findings were waived. */
  count = 0;
  readonly #items: (Waiver["items"][number] & { waiver: Waiver; reach: Span; isUsed: boolean })[];

  constructor(page: Page) {
    this.#items = page.waivers.flatMap((waiver) => {
      const reach = reachOf(waiver, page);
      return waiver.items.map((item) => ({ ...item, waiver, reach, isUsed: false }));
    });
  }

  /** Whether a diagnostic is waived. */
  waives({ code, place: { offset: at = 0 }, field, block, subject }: Diagnostic): boolean {
    if (this.#items.length === 0) return false;
    const names = [undefined, field ?? subject, `${block}.${field}`];
    const matching = this.#items.filter((item) =>
      item.code === code && names.includes(item.field) && at >= item.reach.start && at <= item.reach.end
    );
    for (const item of matching) item.isUsed = true;
    if (matching.length > 0) this.count++;
    return matching.length > 0;
  }

  /** What has waived nothing. */
  unused(): IdleWaiver[] {
    return this.#items.filter(({ isUsed }) => !isUsed);
  }
}
