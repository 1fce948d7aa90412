# Builds a release when a tag such as v0.3.0 is pushed. This file is linted, but has not run yet.
name: Release

on:
  push:
    tags: ["v*"]

permissions:
  contents: write

jobs:
  release:
    runs-on: ubuntu-24.04
    timeout-minutes: 30
    steps:
      - uses: actions/checkout@v4
        with:
          persist-credentials: false
      - uses: actions/setup-python@v5
        with:
          python-version: "3.11"
      - name: Build the files
        run: python tools/release.py dist --tag "$GITHUB_REF_NAME"
      - name: Attach them to the release
        env:
          GH_TOKEN: ${{ github.token }}
          GH_REPO: ${{ github.repository }}
        run: |
          if ! gh release view "$GITHUB_REF_NAME" > /dev/null 2>&1; then
            gh release create "$GITHUB_REF_NAME" --verify-tag --title "bearing-xl $GITHUB_REF_NAME" \
              --notes "On Windows, get bearing-xl-setup.exe. The manual's page Installing explains the other files."
          fi
          gh release upload "$GITHUB_REF_NAME" dist/*
