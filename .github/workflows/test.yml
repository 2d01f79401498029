name: Test

on:
  push:
    branches: [main]
  pull_request:
  workflow_call:

permissions:
  contents: read

jobs:
  test:
    strategy:
      fail-fast: false
      matrix:
        include:
          - os: ubuntu-latest
            target: x86_64-unknown-linux-gnu
          - os: macos-latest
            target: aarch64-apple-darwin
          - os: windows-latest
            target: x86_64-pc-windows-msvc
    runs-on: ${{ matrix.os }}
    defaults:
      run:
        shell: bash
    steps:
      - uses: actions/checkout@v7
        with:
          persist-credentials: false
      - uses: denoland/setup-deno@v2
        with:
          deno-version: 2.9.6
      - run: deno fmt --check
      - run: deno task use-jsr
      - run: deno lint
      - run: deno check mod.ts runtime.ts lib cli tools
      - run: deno task test
      - run: deno publish --dry-run --allow-dirty
      - name: Build the executables
        run: deno task compile --target ${{ matrix.target }}
      - name: Run the command tests on them
        env:
          MSGKIT_BIN: dist/exe/${{ matrix.target }}
        run: |
          # The commands without an executable of their own become links to msgkit.
          "$MSGKIT_BIN/msgkit" link "$RUNNER_TEMP/links"
          for file in "$RUNNER_TEMP"/links/*; do
            [ -e "$MSGKIT_BIN/${file##*/}" ] || mv "$file" "$MSGKIT_BIN"
          done
          deno task test:commands
