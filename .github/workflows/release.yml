# Builds the installers for a tag such as v0.1.0, tries each app, and attaches those that work to a draft release.
name: Release

on:
  push:
    tags: ['v*']

permissions:
  contents: read

jobs:
  package:
    strategy:
      fail-fast: false
      matrix:
        os: [ubuntu-latest, windows-latest, macos-latest]
    runs-on: ${{ matrix.os }}
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-node@v4
        with:
          node-version: 24
          cache: npm
      - run: npm ci
      - run: npm test
      - name: Add llama.cpp for the Intel Mac, which npm leaves out on Apple silicon
        if: runner.os == 'macOS'
        run: |
          mkdir -p node_modules/@node-llama-cpp/mac-x64 && cd node_modules/@node-llama-cpp/mac-x64
          archive=$(npm pack --silent "@node-llama-cpp/mac-x64@$(node -p 'require("../../node-llama-cpp/package.json").version')")
          tar -xzf "$archive" --strip-components 1 && rm "$archive"
      - run: npm run package
      - name: Look a term up in the packaged app
        run: ${{ runner.os == 'Linux' && 'xvfb-run -a' || '' }} npm run try-packaged
      - uses: actions/upload-artifact@v4
        with:
          name: ${{ matrix.os }}
          if-no-files-found: error
          path: |
            dist/*.AppImage
            dist/*.exe
            dist/*.dmg

  draft:
    needs: package
    # A system that failed has uploaded nothing, and the others are released without it.
    if: ${{ !cancelled() }}
    runs-on: ubuntu-latest
    permissions:
      contents: write
    steps:
      - uses: actions/download-artifact@v4
        with:
          merge-multiple: true
      - run: sha256sum Termwright-* > SHA256SUMS
      - run: gh release create "$GITHUB_REF_NAME" --draft --generate-notes Termwright-* SHA256SUMS
        env:
          GH_TOKEN: ${{ github.token }}
          GH_REPO: ${{ github.repository }}
