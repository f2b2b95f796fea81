import { execSync } from 'node:child_process';
import { cpSync, mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { namedExamples } from '../../../scripts/pages.js';
import { APP, FOLDER } from './paths.js';

/** Makes an app of the fixtures, the recipes in the docs, and the packed package. */
export default function buildApp() {
  rmSync(APP, { recursive: true, force: true });
  cpSync(join(FOLDER, 'fixtures'), APP, { recursive: true });
  for (const [name, code] of namedExamples()) {
    mkdirSync(dirname(join(APP, name)), { recursive: true });
    // Two versions of one package need two names here.
    writeFileSync(
      join(APP, name),
      name.includes('8') ? code.replace('@tanstack/react-table', 'table-8') : code,
    );
  }

  const installed = join(FOLDER, 'node_modules/use-sorted-rows');
  rmSync(installed, { recursive: true, force: true });
  mkdirSync(installed);
  execSync(`npm run build && npm pack --ignore-scripts --pack-destination "${APP}"`, {
    stdio: 'pipe',
  });
  execSync(`tar -xzf "${APP}"/*.tgz --strip-components 1`, { cwd: installed });

  // Generating needs no schema engine, and naming one keeps Prisma from downloading its own.
  const env = {
    ...process.env,
    CHECKPOINT_DISABLE: '1',
    PRISMA_SCHEMA_ENGINE_BINARY: process.execPath,
  };
  execSync('npx prisma generate --no-hints', { cwd: APP, env });
}
