# Save as .github/workflows/filters.yml. One job lists the specs, and one job builds each.
#
# The list must leave out the files that specs extend, here those in shared/, because a job with no spec fails.
# GitHub allows 256 jobs in a matrix. Beyond that, list folders.
name: filters
on: [push, pull_request]
permissions:
  actions: read
  contents: read
  security-events: write
jobs:
  list:
    runs-on: ubuntu-latest
    outputs:
      specs: ${{ steps.list.outputs.specs }}
    steps:
      - uses: actions/checkout@v7
      - id: list
        working-directory: src/main/filters
        run: |
          specs=$(git -c core.quotePath=false ls-files '*.yaml' '*.yml' ':!shared/' | jq -Rnc '[inputs]')
          echo "specs=$specs" >> "$GITHUB_OUTPUT"
  build:
    needs: list
    runs-on: ubuntu-latest
    strategy:
      fail-fast: false
      matrix:
        spec: ${{ fromJSON(needs.list.outputs.specs) }}
    env:
      SPEC: ${{ matrix.spec }}
    steps:
      - uses: actions/checkout@v7
      - uses: actions/setup-java@v6
        with: {distribution: temurin, java-version: 17, cache: maven}
      - run: mvn -B generate-sources -Dfilter.includes="$SPEC"
      - if: always() && hashFiles('target/filters/summary.md') != ''
        run: cat target/filters/summary.md >> "$GITHUB_STEP_SUMMARY"
      - if: always() && hashFiles('target/filters/results.sarif') != ''
        uses: github/codeql-action/upload-sarif@v4
        continue-on-error: true
        with:
          sarif_file: target/filters/results.sarif
          category: filters/${{ matrix.spec }}
