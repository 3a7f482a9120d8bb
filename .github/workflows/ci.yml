name: CI

on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read

concurrency:
  group: ${{ github.workflow }}-${{ github.ref }}
  cancel-in-progress: true

env:
  CARGO_INCREMENTAL: 0

jobs:
  # The parts of .ci/run, side by side.
  part:
    name: ${{ matrix.part }}
    strategy:
      fail-fast: false
      matrix:
        part: [lint, scripts, test, vectors, minimal, adopt]
    runs-on: ubuntu-24.04
    timeout-minutes: 30
    steps:
      - uses: actions/checkout@v4
      # Without these targets, the scripts would look for a compiler that only Debian packages.
      - run: rustup target add wasm32-unknown-unknown aarch64-unknown-linux-gnu
      - uses: Swatinem/rust-cache@v2
        with:
          key: ${{ matrix.part }}
      - run: bash .ci/${{ matrix.part }}
