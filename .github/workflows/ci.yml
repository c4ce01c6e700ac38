name: CI

on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read

jobs:
  ci:
    runs-on: ubuntu-latest
    timeout-minutes: 30
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-go@v5
        with:
          go-version: 1.26.x
          cache-dependency-path: '**/go.sum'
      - uses: actions/cache@v4
        with:
          path: ~/.cache/limn-tools
          key: tools-${{ hashFiles('.ci/tool') }}
      - run: bash .ci/run
        env:
          GOLDEN_OUTPUT: ${{ runner.temp }}/golden
      - uses: actions/upload-artifact@v4
        if: failure()
        with:
          name: changed-pictures
          path: ${{ runner.temp }}/golden
          if-no-files-found: ignore
