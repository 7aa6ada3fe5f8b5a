import type { Provider } from "./schema.ts";

/** The kinds of fact that an entry can state, in their usual order. */
export const ENTRY_FACTS = ["values", "default", "conflicts", "replacement"] as const;
/** What `state_facts` can list. */
export const FACT_KINDS = ["default", "values", "replacement", "conflicts", "import"] as const;

export type EntryFact = typeof ENTRY_FACTS[number];
export type FactKind = typeof FACT_KINDS[number];

/** The words before and after a value or a list: a sentence, a remark in brackets, or a trait beside the label. */
export interface Phrase {
  place: "sentence" | "aside" | "trait";
  before: string;
  after: string;
}

/** What stands between the items of a list in a sentence. */
export interface Joints {
  between: string;
  /** Before the last of three or more. */
  last: string;
}

/** How some pages word their facts. What they have no model for is absent. */
export interface FactForms {
  /** `elements` is for the values of a collection, of which "one of" would be false. */
  phrases: Partial<Record<EntryFact | "elements", Phrase>>;
  joints: Partial<Record<EntryFact, Joints>>;
  /** By kind and type of value, as in `default number`. */
  quotes: Record<string, string>;
  /** By pair of kinds, as in `values default`: whether the first goes first. */
  precedes: Record<string, boolean>;
}

/** Which facts a provider's pages state, and how. It is plain data, and part of the config that keys cached results. */
export interface FactStyle {
  kinds: readonly FactKind[];
  /** Whether the kinds are taken from the pages, and not from a config or a flag. */
  isInferred: boolean;
  forms: FactForms;
  /** The kinds that generated pages are to get from the export. The descriptions in the Go code state the others. */
  leftToExport: readonly FactKind[];
}

/** A provider as a run has it. */
export interface StyledProvider extends Provider {
  /** Undefined where its pages need state no facts. */
  factStyle?: FactStyle;
}

/** Gives rules and writers the style, wherever they have the provider. */
export function withFactStyle(provider: Provider, factStyle: FactStyle | undefined): StyledProvider {
  return { ...provider, factStyle };
}

export function factStyleOf(provider: StyledProvider): FactStyle | undefined {
  return provider.factStyle;
}
