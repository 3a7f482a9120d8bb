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

jobs:
  ci:
    runs-on: ubuntu-24.04
    timeout-minutes: 45
    steps:
      - uses: actions/checkout@v4
      # Without these targets, .ci/run would look for a compiler that only Debian packages.
      - run: rustup target add wasm32-unknown-unknown aarch64-unknown-linux-gnu
      - run: .ci/run
