import { execSync } from 'node:child_process';
import { cpSync, statSync, writeFileSync } from 'node:fs';

execSync('tsc --project tsconfig.build.json --outDir dist/esm', { stdio: 'inherit' });

// The same declarations describe CommonJS once their folder is marked as such.
cpSync('dist/esm', 'dist/cjs', {
  recursive: true,
  filter: (path) => path.endsWith('.d.ts') || statSync(path).isDirectory(),
});
cpSync('src/sort.css', 'dist/sort.css');
writeFileSync('dist/sort.css.d.ts', 'export {};\n');
writeFileSync('dist/cjs/package.json', '{ "type": "commonjs", "sideEffects": false }\n');
