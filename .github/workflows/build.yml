name: Tests and bundles

on:
  push:
    branches: [main]
  pull_request:
  workflow_dispatch:

permissions:
  contents: read

jobs:
  checks:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v7
      - uses: actions/setup-python@v7
        with:
          python-version: "3.11"
      - run: python run.py lint
      - run: python run.py wheels

  build:
    strategy:
      fail-fast: false
      matrix:
        # A Linux bundle runs on systems at least as new as the one that built it.
        os: [windows-latest, macos-latest, ubuntu-24.04]
    runs-on: ${{ matrix.os }}
    timeout-minutes: 60
    steps:
      - uses: actions/checkout@v7
      - uses: actions/setup-python@v7
        with:
          python-version: "3.11"
      - run: python run.py test
      - id: bundle
        run: python run.py bundle
        if: ${{ !cancelled() }}
      # The archive exists before its self-test has run, so only a passed one is handed out.
      - uses: actions/upload-artifact@v7
        if: ${{ !cancelled() && steps.bundle.outcome == 'success' }}
        with:
          name: Laubharktool-${{ runner.os }}
          path: dist/Laubharktool-*
          if-no-files-found: error
