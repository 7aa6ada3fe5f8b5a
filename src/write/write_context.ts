import type { ResolvedPage } from "../resolve/resolved_page.ts";
import type { SampleTiers } from "./style/sample_pages.ts";

/** What a style check asks of new text, whatever the pages do. */
export type StyleConstraint =
  | "bare attributes"
  | "bylines"
  | "labels"
  | "no indent"
  | "order"
  | "outline"
  | "plain entries"
  | "sides apart"
  | "single lines"
  | "title";

/** The page that is written in, the pages to follow, and what the config asks of new text. */
export interface WriteContext extends ResolvedPage {
  /** The first tier is the page itself. */
  models: SampleTiers;
  /** Whether its fields are, or are to be, listed as tfplugindocs lists them. */
  hasGeneratorShape: boolean;
  /** The only forms that a block's heading may have; empty for any. */
  headingStyles: readonly string[];
  asks(constraint: StyleConstraint): boolean;
  /** A description with an opening that the config allows. Undefined where it has none, and can be given none. */
  reword(description: string): string | undefined;
}
