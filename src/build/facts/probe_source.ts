import bounds from "./probe/bounds.go" with { type: "text" };
import closedList from "./probe/closed_list.go" with { type: "text" };
import constraint from "./probe/constraint.go" with { type: "text" };
import environment from "./probe/environment.go" with { type: "text" };
import facts from "./probe/facts.go" with { type: "text" };
import findProviders from "./probe/find_providers.go" with { type: "text" };
import framework from "./probe/framework.go" with { type: "text" };
import frameworkRelations from "./probe/framework_relations.go" with { type: "text" };
import frameworkValidator from "./probe/framework_validator.go" with { type: "text" };
import intercept from "./probe/intercept.go" with { type: "text" };
import jobs from "./probe/jobs.go" with { type: "text" };
import planModifiers from "./probe/plan_modifiers.go" with { type: "text" };
import reflection from "./probe/reflection.go" with { type: "text" };
import replacement from "./probe/replacement.go" with { type: "text" };
import sdk from "./probe/sdk.go" with { type: "text" };
import sdkValidator from "./probe/sdk_validator.go" with { type: "text" };
import supervise from "./probe/supervise.go" with { type: "text" };

/** The Go files of the probe. As imports, they go wherever the module does: into a binary, a package or a cache. */
export const PROBE_SOURCE: Readonly<Record<string, string>> = {
  "bounds.go": bounds,
  "closed_list.go": closedList,
  "constraint.go": constraint,
  "environment.go": environment,
  "facts.go": facts,
  "find_providers.go": findProviders,
  "framework.go": framework,
  "framework_relations.go": frameworkRelations,
  "framework_validator.go": frameworkValidator,
  "intercept.go": intercept,
  "jobs.go": jobs,
  "plan_modifiers.go": planModifiers,
  "reflection.go": reflection,
  "replacement.go": replacement,
  "sdk.go": sdk,
  "sdk_validator.go": sdkValidator,
  "supervise.go": supervise,
};
