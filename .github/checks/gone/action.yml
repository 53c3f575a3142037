name: Nothing is left
description: Use before setup-netrc. Posts run in reverse, so this one sees the home after its clean-up.
runs:
  using: node24
  main: main.js
  post: post.js
