export const HELP = `Checks a Terraform provider's docs against its schema.

Usage: swissshepherd [check | draft] [flags] [FILE...]
       swissshepherd init | explain [CODE] | schema | changes REF | lsp | help

Schema  --schema-json FILE|- | --provider-dir DIR | --provider-binary FILE
        --provider-source ADDR  --refresh-schema  --timeout SECONDS  --export
Scope   --target NAME  --type TYPE  --prefix TEXT  --preset all|accuracy
        --since REF  --since-schema FILE  --config FILE  --state-facts LIST
Output  --format text|pretty|json|github|gitlab|sarif|junit|markdown  --json
        --output FILE|-  --color auto|always|never  --quiet  --verbose
Result  --strict  --fail-on error|warning|never  --fix | --diff  --no-baseline
        --baseline FILE  --prune-baseline | --write-baseline FILE
Other   --no-cache  --version  --help

Examples
  swissshepherd init                        write a config and a baseline
  swissshepherd --since origin/main         only what this branch has brought
  swissshepherd --target acme_queue --type resource --fix
  swissshepherd draft --diff                write what is missing, as a patch
  swissshepherd explain wrong-label         what a code means

Exit status: 0 clean, 1 findings, 2 the run could not be done, 124 timed out.
`;
