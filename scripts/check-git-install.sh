#!/usr/bin/env bash
# Installs the last commit from a git URL, as the README offers. Too slow for `npm test`, because
# npm installs every devDependency to build it.
set -euo pipefail
repository=$(git rev-parse --show-toplevel)
app=$(mktemp -d)
trap 'rm -rf "$app"' EXIT
cd "$app"
echo '{}' >package.json
npm install --no-audit --no-fund "git+file://$repository"
node -e "
  const { sortRows } = require('use-sorted-rows/core');
  require('node:assert').deepStrictEqual(sortRows(['-5', '-10']), ['-10', '-5']);
  console.log('Installed from git, and sorted.');
"
