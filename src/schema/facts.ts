/** A value as Go code declares it. */
export type Literal = string | number | boolean;

/** What a provider's Go code declares about one field. A key that is absent is no evidence: the service may do it. */
export interface FieldFacts {
  /** A static default. One that is computed, or read from the environment, is never kept. */
  default?: Literal;
  /** The closed list of what the field, or each of its elements, may be. The probe sorts it. */
  values?: Literal[];
  /** The validator of `values` takes them in any case. */
  ignoresCase?: boolean;
  /** Inclusive bounds of a number. */
  range?: { min?: number; max?: number };
  /** Whether a change replaces the resource. `unknown` where code that is never run decides it. Resources only. */
  replacement?: "always" | "never" | "unknown";
  /** Each of these four holds dotted paths from the target's root, with no indexes and without the field itself. */
  conflictsWith?: string[];
  exactlyOneOf?: string[];
  atLeastOneOf?: string[];
  requiredWith?: string[];
}

/** What a provider's Go code declares about a resource, a data source or the provider block as a whole. */
export interface TargetFacts {
  /** Resources only. */
  importable?: boolean;
  /** The default wait of each operation, such as `create`, in seconds. */
  timeouts?: Record<string, number>;
}
