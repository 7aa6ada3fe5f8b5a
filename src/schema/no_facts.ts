/** Why a schema has no facts. Each can follow "since". */
export const NO_FACTS = {
  plainSchema: "the schema was not built from the Go source by swissshepherd",
  otherFormat: "the schema file has them in a form that this version cannot read",
  givenBinary: "the schema is from a given binary, not from the Go source",
  noServe: "the main package does not itself call `Serve` of SDKv2, the framework or terraform-plugin-go",
  ownOverlay: "GOFLAGS has an -overlay of its own",
  notCompiled: "the main package does not compile with the probe that reads them",
  unknownSdk: "the provider is built with neither SDKv2 nor the framework",
  timeout: "the probe that reads them ran out of time",
  stopped: "the provider, started with no environment variables, stopped before they were read",
} as const;
