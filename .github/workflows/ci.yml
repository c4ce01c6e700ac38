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
    container: golang:1.26-bookworm # Debian, whose packages .ci/run names
    timeout-minutes: 30
    steps:
      - uses: actions/checkout@v4
      - run: git config --global --add safe.directory "$GITHUB_WORKSPACE"
      - uses: actions/cache@v4
        with:
          path: |
            ~/.cache/limn-tools
            ~/.cache/go-build
            /go/pkg/mod
          key: go-${{ hashFiles('.ci/tool', '**/go.sum') }}
      - run: bash .ci/run
        env:
          GOLDEN_OUTPUT: /tmp/golden
      - uses: actions/upload-artifact@v4
        if: failure()
        with:
          name: changed-pictures
          path: /tmp/golden
          if-no-files-found: ignore

  # The first job runs NEON under emulation. This one runs it on the real thing, and times it.
  arm:
    runs-on: ubuntu-24.04-arm
    timeout-minutes: 45
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-go@v5
        with:
          go-version: 1.26.x
          cache-dependency-path: '**/go.sum'
      - run: bash .ci/run test race generators mesa
        env:
          GOLDEN_OUTPUT: ${{ runner.temp }}/golden
      - name: Benchmarks
        shell: bash
        run: make -s bench bench-mesa ROUNDS=3 | tee "$RUNNER_TEMP/benchmarks.txt"
      - uses: actions/upload-artifact@v4
        if: always()
        with:
          name: arm-results
          path: |
            ${{ runner.temp }}/benchmarks.txt
            ${{ runner.temp }}/golden
          if-no-files-found: ignore

  # Each system has its own rules for registers and the stack.
  arm-systems:
    strategy:
      fail-fast: false
      matrix:
        os: [macos-latest, windows-11-arm]
    runs-on: ${{ matrix.os }}
    timeout-minutes: 30
    env:
      CGO_ENABLED: 0
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-go@v5
        with:
          go-version: 1.26.x
      - run: go test -short -run 'EveryLength|RecordedHashes|VectorPath' ./...
