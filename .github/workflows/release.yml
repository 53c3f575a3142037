name: Release
on:
  release:
    types: [released]
permissions:
  contents: read
jobs:
  test:
    uses: ./.github/workflows/test.yml
  action:
    uses: ./.github/workflows/action.yml
  move-tag:
    name: Move v1 to this release
    needs: [test, action]
    if: startsWith(github.ref_name, 'v1.')
    runs-on: ubuntu-latest
    timeout-minutes: 5
    permissions:
      contents: write
    steps:
      - uses: actions/checkout@v5
      - run: bash .github/move-v1 "$GITHUB_REF_NAME"
