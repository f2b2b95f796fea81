#!/usr/bin/env bash
# Installs the last commit from a git URL, as the README offers. Too slow for `npm test`, because
# npm installs every devDependency to build it.
#
# The build is in `postprepare`, which npm runs after that install. It would run `prepare` too, but
# warns of that one as an install script, even to those who install the built tarball.
set -euo pipefail
repository=$(git rev-parse --show-toplevel)
app=$(mktemp -d)
trap 'rm -rf "$app"' EXIT
cd "$app"
echo '{}' >package.json
npm install --no-audit --no-fund "git+file://$repository" 2>&1 | tee install.log
if grep -qiE 'install.scripts' install.log; then
  echo 'npm warned of an install script.' >&2
  exit 1
fi
node -e "
  const { sortRows } = require('use-sorted-rows/core');
  require('node:assert').deepStrictEqual(sortRows(['-5', '-10']), ['-10', '-5']);
  console.log('Installed from git, and sorted.');
"
