import { anchors } from "./anchors.ts";
import { bannedGlosses } from "./banned_glosses.ts";
import { drafts } from "./drafts.ts";
import { exampleSection } from "./example_section.ts";
import { examples } from "./examples/mod.ts";
import { factsRule } from "./facts/mod.ts";
import { fileCheck } from "./file_check.ts";
import { fileMatch } from "./file_match.ts";
import { frontmatter } from "./frontmatter.ts";
import { generated } from "./generated/mod.ts";
import { importSection } from "./import_section.ts";
import { links } from "./links/mod.ts";
import { markup } from "./markup.ts";
import { proseCasing } from "./prose_casing.ts";
import { regionArgument } from "./region_argument.ts";
import type { Rule } from "./rule.ts";
import { schemaDocs } from "./schema_docs/mod.ts";
import { sectionPresence } from "./section_presence.ts";
import { signatureSection } from "./signature_section.ts";
import { timeoutsSection } from "./timeouts_section.ts";
import { titleSection } from "./title_section.ts";
import { typeNames } from "./type_names.ts";
import { waiversRule } from "./waivers.ts";

const WAIVABLE: readonly Rule[] = [
  schemaDocs,
  titleSection,
  sectionPresence,
  timeoutsSection,
  signatureSection,
  regionArgument,
  exampleSection,
  importSection,
  fileCheck,
  fileMatch,
  frontmatter,
  anchors,
  links,
  typeNames,
  markup,
  drafts,
  examples,
  factsRule,
  generated,
  bannedGlosses,
  proseCasing,
];

/** Every rule, in the order of the rule reference. */
export const RULES: readonly Rule[] = [...WAIVABLE, waiversRule(WAIVABLE)];
