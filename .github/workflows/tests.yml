name: Tests

on:
  push:
    branches: [main]
  pull_request:
  workflow_dispatch:

permissions:
  contents: read

concurrency:
  group: tests-${{ github.ref }}
  cancel-in-progress: true

jobs:
  # The README's commands, from wheels alone. Each runner has Chrome for the browser tests.
  pinned:
    strategy:
      fail-fast: false
      matrix:
        os: [ubuntu-latest, macos-latest, windows-latest]
        python: ["3.11", "3.12", "3.13", "3.14"]
    runs-on: ${{ matrix.os }}
    timeout-minutes: 90
    steps:
      - uses: actions/checkout@v6
      - uses: actions/setup-python@v6
        with:
          python-version: ${{ matrix.python }}
          cache: pip
      - run: pip install --only-binary=":all:" -r requirements.txt
      - run: jupyter-book build . -W
      - run: pytest

  # Every library at its lower bound in pyproject.toml. The stored outputs are not compared,
  # since they belong to the pinned versions; the build runs each chapter and its checks.
  oldest:
    runs-on: ubuntu-latest
    timeout-minutes: 90
    steps:
      - uses: actions/checkout@v6
      - uses: actions/setup-python@v6
        with:
          python-version: "3.11"
      - run: pip install uv
      - run: uv venv --python 3.11
      - run: uv pip install --only-binary=":all:" --resolution lowest-direct -e ".[test]"
      - run: .venv/bin/jupyter-book build . -W
      - run: .venv/bin/pytest README.md hydrobook tests --ignore=tests/browser
