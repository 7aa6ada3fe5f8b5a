/** Whether the schema's description of a field says that it is not for users, as "Internal" or "Deprecated: ..." does. */
export function disownsField(description: string): boolean {
  return /^\W*(?:\w+: ?)?(?:internal(?: use| only|\W*$|[;:.])|deprecated\b|do not use|unused\b|not used\b)|\binternal use only\b/i
    .test(description);
}

/** Whether a description can stand in a page as it is: several words that say what the field is, and are no mere remark. */
export function isPresentable(description: string): boolean {
  return /^[A-Z`]\S*(?<!:)\s+\S/.test(description) &&
    !/^(?:Only|Note|\w+\/\w+)\b|\b(?:deprecated|instead|TODO|FIXME)\b/i.test(description);
}

/** Whether a description speaks to someone who sets the field. */
export function addressesWriter(description: string): boolean {
  return /\byou (?:want|wish|would)\b|^If (?:`?true|set|enabled)|\bto (?:set|use|attach)\b|\b(?:defaults? to|if (?:not|omitted))\b/i
    .test(description);
}
