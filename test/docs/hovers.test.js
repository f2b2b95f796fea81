import { resolve } from 'node:path';
import { runInNewContext } from 'node:vm';
import ts from 'typescript';
import * as main from 'use-sorted-rows';
import * as core from 'use-sorted-rows/core';
import * as lite from 'use-sorted-rows/lite';
import * as tanstack from 'use-sorted-rows/tanstack';
import { describe, expect, test } from 'vitest';

const FILE = resolve('hovered.tsx');
const { config } = ts.readConfigFile('tsconfig.json', ts.sys.readFile);
const { options } = ts.convertCompilerOptionsFromJson(config.compilerOptions, process.cwd());

let text = '';
const read = (file) => (file === FILE ? text : ts.sys.readFile(file));
const service = ts.createLanguageService({
  ...ts.sys,
  useCaseSensitiveFileNames: () => true,
  getCompilationSettings: () => ({ ...options, types: [], noUnusedLocals: false }),
  getDefaultLibFileName: ts.getDefaultLibFilePath,
  getScriptFileNames: () => [FILE],
  getScriptVersion: (file) => (file === FILE ? text : ''),
  getScriptSnapshot: (file) => read(file) && ts.ScriptSnapshot.fromString(read(file)),
});

const FILES = 'declare const files: { name: string; size: string; added: Date }[];';
/** What else the examples take for granted in an app. */
const APP = `
  declare const people: { id: number; name: string; age: number }[], guests: typeof people;
  declare const sales: { total: string }[];
  declare const sort: import('use-sorted-rows').SortState, columns: string[], cursor: string;
  declare const db: { query(text: string, params: unknown[]): Promise<{ rows: object[] }> };`;
const importing = (names, entry = '') => `import { ${names} } from 'use-sorted-rows${entry}';`;
const PRELUDE = `${importing([...Object.keys(main), 'type Column'])} ${FILES}\n`;

/** What an editor shows over a `word` of a program: by default, over the last one. */
function hover(program, word, position = program.lastIndexOf(word)) {
  text = program;
  const info = service.getQuickInfoAtPosition(FILE, position);
  return {
    signature: ts.displayPartsToString(info.displayParts),
    summary: ts.displayPartsToString(info.documentation),
    example: ts.displayPartsToString(info.tags?.find(({ name }) => name === 'example')?.text),
  };
}

function errorsIn(program) {
  text = program;
  return [...service.getSyntacticDiagnostics(FILE), ...service.getSemanticDiagnostics(FILE)].map(
    ({ messageText }) => ts.flattenDiagnosticMessageText(messageText, '\n'),
  );
}

/** Each new program is checked afresh, which is slow, so one program imports all the names. */
function hoverImport(module, entry, name) {
  const program = importing(Object.keys(module), entry);
  return hover(program, name, program.search(new RegExp(`\\b${name}\\b`)));
}

describe.each(Object.entries({ '': main, '/lite': lite, '/tanstack': tanstack }))(
  'use-sorted-rows%s',
  (entry, module) => {
    const names = Object.keys(module);

    test.each(names)('%s has a summary and an example', (name) => {
      const { summary, example } = hoverImport(module, entry, name);
      expect(summary).not.toBe('');
      expect(example).toContain(name);
    });

    test('every example compiles', () => {
      const examples = names.map(
        (name, at) =>
          `async function useExample${at}() {\n${hoverImport(module, entry, name).example}\n}`,
      );
      expect(errorsIn([importing(names, entry), FILES, APP, ...examples].join('\n'))).toEqual([]);
    });
  },
);

test.each([
  "useSortedRows(files, ['name'])",
  "useSortState(['name'])",
  "sortRows(files, 'name')",
  'sortRows(files)',
  "sortRowsAsync(files, 'name')",
  "sortIndices(files, 'name')",
  "comparator('name', { rows: files })",
  "isSorted(files, 'name')",
  "describeColumn(files, 'name')",
  'describeColumn(files)',
])('%s shows its example at the call too', (call) => {
  const [name] = call.split('(');
  expect(hover(PRELUDE + call, name).example).toContain(name);
});

test('the results that examples state are true', () => {
  const stated = Object.keys(core).flatMap((name) => [
    ...hoverImport(core, '', name).example.matchAll(/^(\w+\(.*\));\s+\/\/ ([['].*|true|false)$/gm),
  ]);
  expect(stated.length).toBeGreaterThan(15);
  const run = (code) => runInNewContext(code, { ...core });
  for (const [, call, result] of stated) expect(run(call), call).toEqual(run(`(${result})`));
});

const ORDERING = {
  type: "'number'",
  locale: "'de'",
  collation: '{}',
  dateOrder: "'dmy'",
  order: "['a']",
  head: "['a']",
  tail: "['a']",
  blanks: "'first'",
  strays: "'first'",
};
const COLUMN = {
  ...ORDERING,
  thenBy: "'name'",
  label: "'Size'",
  cycle: "['desc']",
  field: "'f'",
  nullable: 'false',
};
const RULE = { ...ORDERING, direction: "'desc'" };
const OPTIONS = {
  sort: "'name'",
  defaultSort: "'name'",
  onSortChange: '() => {}',
  cycle: "['desc']",
  multi: 'false',
  maxKeys: '2',
  locale: "'de'",
  pinned: '{}',
  tieBreak: "'name'",
  sortFirst: "'name'",
  disabled: 'true',
  hold: 'true',
  background: 'true',
};

test.each([
  ["useSortedRows(files, ['name', { id: 'size', … }])", COLUMN],
  ["useSortedRows(files, [{ id: 'year', value: (file) => file.added, … }])", COLUMN],
  ["useSortState([{ id: 'size', … }])", COLUMN],
  ["[{ id: 'size', … }] as const satisfies Column<(typeof files)[number]>[]", COLUMN],
  ["useSortedRows(files, ['name'], { … })", OPTIONS],
  ["useSortedRows(files, ['name'], { tieBreak: { value: 'size', … } })", RULE],
  ["sortRows(files, [{ value: 'size', … }])", RULE],
])('every option shows its docs in %s', (code, fields) => {
  const written = Object.entries(fields).map(([name, value]) => `${name}: ${value}`);
  const program = PRELUDE + code.replace('…', written.join(', '));
  expect(errorsIn(program)).toEqual([]);
  expect(written.filter((field) => !hover(program, field).summary)).toEqual([]);
});

test('every field that useSortedRows returns has docs', () => {
  const call = `${PRELUDE}const table = useSortedRows(files, ['name']);\n`;
  text = `${call}table.`;
  const TUPLE = ['rows', 'headerProps'];
  const fields = service
    .getCompletionsAtPosition(FILE, text.length)
    .entries.map(({ name }) => name)
    .filter((name) => !(name in TUPLE));
  expect(fields).toContain('rows');
  const program = call + fields.map((name) => `table.${name};`).join('\n');
  expect(
    fields.filter((name) => !hover(program, name, program.indexOf(`.${name};`) + 1).summary),
  ).toEqual([]);
});

test('the signature of a plain useSortedRows call stays short', () => {
  const { signature } = hover(`${PRELUDE}useSortedRows(files, ['name', 'size'])`, 'useSortedRows');
  expect(signature.match(/unknown/g).length).toBeLessThanOrEqual(6);
});
