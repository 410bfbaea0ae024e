# Publishes the site. In the repository's settings, set Pages to build with GitHub Actions.
name: Pages

on:
  push:
    branches: [main]
  workflow_dispatch:

permissions:
  contents: read

concurrency:
  group: pages
  cancel-in-progress: false

jobs:
  build:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-node@v4
        with:
          node-version: 22
      - uses: actions/cache@v4
        with:
          path: |
            ~/.cache/fire-outlook
            ~/.cargo/registry
            target
          key: site-${{ hashFiles('Cargo.lock') }}
      # A folder named studies/, if there is one, is added to the examples.
      - run: make web STUDIES="$(test -d studies && echo studies)"
      - uses: actions/upload-pages-artifact@v3
        with:
          path: pkg/site

  deploy:
    needs: build
    runs-on: ubuntu-latest
    permissions:
      pages: write
      id-token: write
    environment:
      name: github-pages
      url: ${{ steps.deployment.outputs.page_url }}
    steps:
      - id: deployment
        uses: actions/deploy-pages@v4
