- id: swissshepherd
  name: swissshepherd
  description: Checks the changed pages and examples of a Terraform provider against its schema.
  entry: scripts/pre_commit.mjs
  language: script
  files: (^|/)(docs|examples)/
  require_serial: true

- id: swissshepherd-all
  name: swissshepherd (whole provider)
  description: Checks a whole Terraform provider, and so also sees a deleted page or a new field.
  entry: scripts/pre_commit.mjs
  language: script
  pass_filenames: false
  # pre-commit holds no deleted file against `files`, so any pattern would skip a commit that only removes a page.
  always_run: true
