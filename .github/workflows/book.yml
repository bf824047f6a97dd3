name: Book

on:
  push:
    branches: [main]
  pull_request:
  workflow_dispatch:

permissions:
  contents: read

# Runs on main queue up, so that an older site never replaces a newer one.
concurrency:
  group: ${{ github.workflow }}-${{ github.ref }}
  cancel-in-progress: ${{ github.event_name == 'pull_request' }}

jobs:
  book:
    runs-on: ubuntu-24.04
    env:
      # Ubuntu's chromium package is a snap; the runner already has Chrome.
      CHROMIUM: google-chrome
    steps:
      - uses: actions/checkout@v7
        with:
          fetch-depth: 0 # the install test clones this checkout
          persist-credentials: false
      - uses: actions/setup-python@v7
        with:
          python-version: "3.11"
          cache: pip
      - name: Install TeX and LibreOffice
        run: |
          sudo apt-get update
          sudo apt-get install -y --no-install-recommends libreoffice-calc \
            texlive-xetex texlive-fonts-recommended latexmk fonts-freefont-otf tex-gyre
      - run: make test
      - run: make sweeps peer-test
      - run: make site
      - run: make --old-file=book --old-file=site browser-test reader-test
      - run: make install-test office-test
      - uses: actions/upload-artifact@v7
        if: ${{ !cancelled() }}
        with:
          name: html
          path: _build/html
      - uses: actions/upload-artifact@v7
        if: ${{ !cancelled() }}
        with:
          name: pdf
          path: _build/forestmech.pdf
      - uses: actions/upload-pages-artifact@v5
        if: github.ref == 'refs/heads/main'
        with:
          path: _build/html

  # Once, in the repository's settings: Pages, Source, GitHub Actions. Until then, nothing is published.
  pages:
    if: github.ref == 'refs/heads/main'
    runs-on: ubuntu-24.04
    permissions:
      pages: read
    outputs:
      source: ${{ steps.ask.outputs.source }}
    steps:
      - id: ask
        env:
          GH_TOKEN: ${{ github.token }}
        run: |
          source=$(gh api "repos/$GITHUB_REPOSITORY/pages" --jq .build_type) || source=none
          echo "source=$source" >> "$GITHUB_OUTPUT"
          [ "$source" = workflow ] || echo "::notice::Pages is not set to GitHub Actions, so the site is not published."

  publish:
    needs: [book, pages]
    if: needs.pages.outputs.source == 'workflow'
    runs-on: ubuntu-24.04
    permissions:
      pages: write
      id-token: write
    environment:
      name: github-pages
      url: ${{ steps.pages.outputs.page_url }}
    steps:
      - id: pages
        uses: actions/deploy-pages@v5
