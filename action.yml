name: swissshepherd
description: Checks a Terraform provider's docs against its schema.
branding:
  icon: book-open
  color: purple

inputs:
  args:
    description: The command's arguments, split at blanks and line ends. Quotes keep words together; nothing is expanded.
    default: ""
  since:
    description: A revision, such as origin/main. Only what has come since its merge base is reported. Empty for all.
    default: ""
  working-directory:
    description: The provider's directory.
    default: .

runs:
  using: composite
  steps:
    - name: Check the docs
      shell: bash
      working-directory: ${{ inputs.working-directory }}
      env:
        SWISSSHEPHERD_ARGS: ${{ inputs.args }}
        SWISSSHEPHERD_SINCE: ${{ inputs.since }}
      run: node "$GITHUB_ACTION_PATH/scripts/action.mjs"
