/** The first minor release of tfplugindocs that has each change throughout. */
export const SINCE = { singleRendering: 17, nestedIds: 20, writeOnly: 21, importBlocks: 22, severalExamples: 24 };
