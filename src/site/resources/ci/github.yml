# Save as .github/workflows/filters.yml. The cache is kept between jobs, so only changed specs are solved.
#
# With several modules, add --fail-at-end, and upload each module's SARIF under its own category.
# To comment on the pull request, grant `pull-requests: write`, set GH_TOKEN, and run
#   gh pr comment NUMBER --body-file target/filters/summary.md
name: filters
on: [push, pull_request]
permissions:
  actions: read # for the SARIF upload in a private repository
  contents: read
  security-events: write
jobs:
  filters:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v7
      - uses: actions/setup-java@v6
        with: {distribution: temurin, java-version: 17, cache: maven}
      - id: cache
        uses: actions/cache/restore@v6
        with:
          path: .filter-cache
          key: filters-${{ github.run_id }}-${{ github.run_attempt }}
          restore-keys: filters-
      - run: mvn -B generate-sources -Dfilter.cacheDirectory=.filter-cache
      # A step of its own, because actions/cache saves nothing when a limit breaks.
      - if: always() && hashFiles('.filter-cache/**') != ''
        uses: actions/cache/save@v6
        with:
          path: .filter-cache
          key: ${{ steps.cache.outputs.cache-primary-key }}
      - if: always() && hashFiles('target/filters/summary.md') != ''
        run: cat target/filters/summary.md >> "$GITHUB_STEP_SUMMARY"
      # This needs code scanning to be on. If it fails, the job keeps its verdict. Its warning of an "inconsistent
      # fingerprint" does no harm: Coplanar gives its own, so that two results on one line stay two alerts.
      - if: always() && hashFiles('target/filters/results.sarif') != ''
        uses: github/codeql-action/upload-sarif@v4
        continue-on-error: true
        with: {sarif_file: target/filters/results.sarif, category: filters}
      - if: always()
        uses: actions/upload-artifact@v7
        with: {name: filters, path: target/filters}
