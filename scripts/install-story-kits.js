import { execSync } from 'node:child_process';
import { existsSync } from 'node:fs';

// MUI has a package.json of its own, so that tests and a git install do without it.
if (!existsSync('stories/mui/node_modules'))
  execSync('npm ci', { cwd: 'stories/mui', stdio: 'inherit' });
