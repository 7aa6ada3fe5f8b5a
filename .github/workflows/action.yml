name: action

on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read

jobs:
  demo:
    strategy:
      matrix:
        runner: [ubuntu-24.04, macos-15, windows-2025]
    runs-on: ${{ matrix.runner }}
    steps:
      - uses: actions/checkout@v6
      - uses: ./
        with:
          working-directory: tests/fixtures/demo
          args: --schema-json schema.json --preset all --format text --output found.txt --fail-on never
      - name: The action finds the demo's faults
        shell: bash
        working-directory: tests/fixtures/demo
        run: diff expected.txt found.txt
