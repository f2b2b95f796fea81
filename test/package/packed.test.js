import { execSync, spawnSync } from 'node:child_process';
import {
  cpSync,
  existsSync,
  mkdirSync,
  mkdtempSync,
  readFileSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { SourceMap } from 'node:module';
import { tmpdir } from 'node:os';
import { dirname, join, resolve } from 'node:path';
import { runInNewContext } from 'node:vm';
import { build } from 'vite';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { codeBlocks, pages } from '../../scripts/pages.js';

const CORE_EXPORTS =
  'alphabet bytes comparator describeColumn duration fileName formatSort fraction htmlText ipAddress isSorted numerals parseRules parseSort rankRows semver sortIndices sortRows sortRowsAsync title toHasura toOrderBy toSql toSqlPage toggleSort units';
const HOOK_EXPORTS = 'inLanguage useHold useSortParam useSortState useSortedRows useStoredSort';
const inOrder = (names) => names.split(' ').sort().join(' ');

const scratch = mkdtempSync(join(tmpdir(), 'use-sorted-rows-'));
const bare = join(scratch, 'bare');
const app = join(scratch, 'app');
const shell = (command, cwd) => execSync(command, { cwd, encoding: 'utf8', stdio: 'pipe' });
let packed;

beforeAll(() => {
  shell('npm run build');
  const report = shell(`npm pack --json --ignore-scripts --pack-destination "${scratch}"`);
  [packed] = JSON.parse(report.slice(report.search(/^\[$/m)));
  mkdirSync(bare);
  writeFileSync(join(bare, 'package.json'), '{ "type": "module" }');
  shell(`npm install --no-audit --no-fund "../${packed.filename}"`, bare);
  cpSync(bare, app, { recursive: true });
  for (const name of ['react', 'react-dom', '@types/react']) {
    const link = join(app, 'node_modules', name);
    mkdirSync(dirname(link), { recursive: true });
    symlinkSync(resolve('node_modules', name), link, 'junction');
  }
});
afterAll(() => rmSync(scratch, { recursive: true, force: true }));

test('the tarball holds only the build, the docs, the README and the licence', () => {
  const others = packed.files.map(({ path }) => path).filter((path) => !path.startsWith('dist/'));
  expect(others.sort()).toEqual(
    ['LICENSE', 'docs/performance.svg', 'docs/screenshot.png', 'package.json', ...pages].sort(),
  );
});

describe('the build', () => {
  const read = (path) => readFileSync(join(bare, 'node_modules/use-sorted-rows', path), 'utf8');

  test('holds no raw NUL', () => {
    const paths = packed.files.map(({ path }) => path).filter((path) => path.startsWith('dist/'));
    expect(paths.filter((path) => read(path).includes('\0'))).toEqual([]);
  });

  test.each(['esm', 'cjs'])('in %s keeps its names, and maps to the TypeScript', (format) => {
    const path = `dist/${format}/core/keys/warnings.js`;
    const lines = read(path).split('\n');
    const line = lines.findIndex((text) => text.startsWith('function quote(cell)'));
    const map = JSON.parse(read(`${path}.map`));
    const { originalSource, originalLine } = new SourceMap(map).findEntry(line, 'function '.length);
    expect(originalSource).toMatch(/src\/core\/keys\/warnings\.ts$/);
    expect(map.sourcesContent[0].split('\n')[originalLine]).toContain('quote(cell: unknown)');
  });
});

describe.each([
  ['mjs', (name) => `await import('${name}')`],
  ['cjs', (name) => `require('${name}')`],
])('from a .%s file', (extension, load) => {
  function run(cwd, code) {
    writeFileSync(join(cwd, `main.${extension}`), code);
    return shell(`node main.${extension}`, cwd).trim().split('\n');
  }

  test('the core sorts with no React installed', () => {
    expect(existsSync(join(bare, 'node_modules/react'))).toBe(false);
    const output = run(
      bare,
      `const core = ${load('use-sorted-rows/core')};
      console.log(Object.keys(core).sort().join(' '));
      console.log(core.sortRows(['$1,200', '$80']).join(' '));`,
    );
    expect(output).toEqual([CORE_EXPORTS, '$80 $1,200']);
  });

  test('the lite entry has the hooks and two functions', () => {
    const output = run(
      app,
      `console.log(Object.keys(${load('use-sorted-rows/lite')}).sort().join(' '));`,
    );
    expect(output).toEqual([inOrder(`comparator sortRows ${HOOK_EXPORTS}`)]);
  });

  test('the TanStack entry loads with neither TanStack nor React installed', () =>
    expect(
      run(bare, `console.log(Object.keys(${load('use-sorted-rows/tanstack')}).sort().join(' '));`),
    ).toEqual(['createSortedRowModel getSortedRowModel']));

  test('the hooks sort on a server', () => {
    const output = run(
      app,
      `const all = ${load('use-sorted-rows')};
      const App = () => all.useSortedRows([{ n: 2 }, { n: 1 }], ['n'], { defaultSort: all.parseSort('n') }).rows.map((row) => row.n).join()
        + all.useSortParam().sort.length;
      console.log(Object.keys(all).sort().join(' '));
      console.log((${load('react-dom/server')}).renderToString((${load('react')}).createElement(App)));`,
    );
    expect(output).toEqual([inOrder(`${CORE_EXPORTS} ${HOOK_EXPORTS} useCellComparator`), '1,20']);
  });
});

describe('a bundle', () => {
  async function bundle(names, define = {}) {
    const entry = join(app, 'entry.js');
    writeFileSync(entry, `export { ${names} } from 'use-sorted-rows';`);
    const [{ output }] = await build({
      configFile: false,
      root: app,
      logLevel: 'silent',
      define,
      build: {
        write: false,
        lib: { entry, formats: ['cjs'] },
        rolldownOptions: { external: ['react'] },
      },
    });
    return output[0].code;
  }

  test('leaves out warnings in production, and what it does not import', async () => {
    const marks = [
      'console.warn',
      'ORDER BY',
      'pg_typeof',
      'pushState',
      'encodeURIComponent',
      'localStorage',
      'MutationObserver',
      'sortierbar',
      'seems to hold',
      'This column holds',
      'changed in place',
      'returned NaN',
      'inside an array',
      'Quotation_Mark',
      'aelig',
      'preRelease',
      'padStart',
      'codePointAt',
    ];
    const marksIn = (code) => marks.filter((mark) => code.includes(mark));
    expect(marksIn(await bundle(`${CORE_EXPORTS} ${HOOK_EXPORTS}`.replaceAll(' ', ',')))).toEqual(
      marks,
    );
    expect(
      marksIn(await bundle('useSortedRows', { 'process.env.NODE_ENV': '"production"' })),
    ).toEqual([]);
  });

  test('is all ASCII, so that it means the same on a page in any encoding', async () => {
    const names = `${CORE_EXPORTS} ${HOOK_EXPORTS} useCellComparator`.replaceAll(' ', ',');
    expect((await bundle(names)).match(/.{0,20}[^\t\n -~]/g)).toBe(null);
  });

  test('sorts where there is no process object', async () => {
    const exports = {};
    runInNewContext(await bundle('sortRows'), { exports, require: () => ({}) });
    expect(exports.sortRows(['-5', '-10'])).toEqual(['-10', '-5']);
  });
});

describe('TypeScript', () => {
  // test/frameworks compiles those that start with a file name and need other packages.
  const isAlone = (code) =>
    !/^\/\/ \S+\.tsx?\n/.test(code) || !/from '(?!react'|use-sorted-rows)/.test(code);

  const SOURCES = {
    examples: pages.flatMap((page) => codeBlocks(page, 'tsx?')).filter(isAlone),
    exported: [
      `import { describeColumn, useSortState } from 'use-sorted-rows';
      export const { counts, type } = describeColumn(['1']);
      export const useSetSort = () => useSortState(['a']).setSort;`,
      `import { useSortState } from 'use-sorted-rows/lite';
      export const useSetSort = () => useSortState(['a']).setSort;`,
    ],
    apart: [
      `import { useSortedRows } from 'use-sorted-rows';
      const columns = [{ key: 'age' }];
      useSortedRows([{ age: 1 }], columns);`,
    ],
    id: [
      `import { useSortedRows } from 'use-sorted-rows';
      useSortedRows([{ total: 1 }], [{ id: 'totl', label: 'T' }]);`,
    ],
    spelling: [
      `import { useSortedRows } from 'use-sorted-rows';
      const rows = [{ age: 1, address: { city: 'a' } }];
      useSortedRows(rows, ['age', 'address.cty']);
      useSortedRows(rows, ['age']).headerProps('typo');`,
    ],
  };

  /** Gives the errors. The compiler is slow to start, so each run takes several groups. */
  function compile(...groups) {
    const files = groups.flatMap((group) =>
      SOURCES[group].map((code, index) => {
        writeFileSync(join(app, `${group}-${index}.tsx`), code);
        return `${group}-${index}.tsx`;
      }),
    );
    const flags =
      '--strict --noEmit --declaration --jsx react-jsx --module nodenext --pretty false';
    const { stdout, stderr } = spawnSync(
      'node',
      [resolve('node_modules/typescript/bin/tsc'), ...flags.split(' '), ...files],
      { cwd: app, encoding: 'utf8' },
    );
    return stdout + stderr;
  }

  test('compiles every example in the README and the docs, and can name what an app exports', () => {
    expect(codeBlocks('README.md', 'tsx')).not.toEqual([]);
    expect(compile('examples', 'exported')).toBe('');
  });

  describe('given a mistake,', () => {
    let errors;
    beforeAll(() => void (errors = compile('apart', 'id', 'spelling').split(/^(?=\S)/m)));
    const errorsOf = (group) => errors.filter((error) => error.startsWith(`${group}-`)).join('');

    test('says what is wrong with a column that was declared apart', () => {
      expect(errorsOf('apart')).toMatch(/'id' is missing|missing the following properties.*: id/);
      expect(errorsOf('apart')).not.toContain('never[]');
    });

    test('says that a mistyped id is no path of the row', () =>
      expect(errorsOf('id')).toContain(
        `'totl' is no path of the row. Correct the id, or give the column a value.`,
      ));

    test('names the right spelling of a mistyped path or id', () => {
      expect(errorsOf('spelling')).toContain(`Did you mean '"address.city"'?`);
      expect(errorsOf('spelling')).toContain(
        `'"typo"' is not assignable to parameter of type '"age"'`,
      );
    });
  });
});
