import type { Models, Sheet } from "./style/sample_pages.ts";
import type { Listing } from "../resolve/compare/listing.ts";
import type { Site } from "../project/project.ts";

/** What a style check asks of new text, whatever the pages do. */
export type Demand =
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
export interface Desk extends Sheet, Pick<Listing, "isSkipped"> {
  site: Site;
  /** The first circle is the page itself. */
  models: Models;
  /** Whether its fields are, or are to be, listed as tfplugindocs lists them. */
  hasGeneratorShape: boolean;
  /** The only forms that a block's heading may have; empty for any. */
  headingStyles: readonly string[];
  asks(demand: Demand): boolean;
  /** A description with an opening that the config allows. Undefined where it has none, and can be given none. */
  reword(description: string): string | undefined;
}
