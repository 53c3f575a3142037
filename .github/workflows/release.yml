name: Release
on:
  release:
    types: [released]
permissions:
  contents: read
jobs:
  test:
    uses: ./.github/workflows/test.yml
  move-tag:
    name: Move v1 to this release
    needs: test
    if: startsWith(github.ref_name, 'v1.')
    runs-on: ubuntu-latest
    timeout-minutes: 5
    permissions:
      contents: write
    steps:
      - uses: actions/checkout@v5
      - name: The tag is the version of the package
        run: test "$GITHUB_REF_NAME" = "v$(node -p 'require("./package.json").version')"
      - run: git push --force origin HEAD:refs/tags/v1
