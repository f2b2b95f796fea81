import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { runInNewContext } from 'node:vm';
import * as core from 'use-sorted-rows/core';
import { expect, test } from 'vitest';
import { codeBlocks, pages } from '../../scripts/pages.js';

const MIGRATING = 'docs/migrating.md';
const [data] = codeBlocks(MIGRATING, 'js');
const examples = Array.from(
  readFileSync(MIGRATING, 'utf8').matchAll(/^\|[^|\n]+\| `(.+?)` +\| `(.+?)` +\|$/gm),
  (match) => match.slice(1),
);
const run = (code) => runInNewContext(`${data}; ${code}`, { ...core });

test('the migration guide has its examples', () => expect(examples.length).toBeGreaterThan(30));

test.each(examples)('%s gives %s', (call, result) => {
  const actual = run(call);
  expect(Array.isArray(actual) ? actual.map((item) => item.id ?? item) : actual).toEqual(
    run(`(${result})`),
  );
});

const anchorsIn = (page) =>
  Array.from(readFileSync(page, 'utf8').matchAll(/^#+ (.+)/gm), ([, heading]) =>
    heading
      .toLowerCase()
      .replace(/[^\w -]/g, '')
      .replaceAll(' ', '-'),
  );

test.each(pages)('%s links to files and headings that exist', (page) => {
  const links = Array.from(readFileSync(page, 'utf8').matchAll(/\]\(([\w./-]*)(?:#([\w-]+))?\)/g));
  const isDead = ([, path, anchor]) => {
    const file = path ? join(dirname(page), path) : page;
    return !existsSync(file) || (anchor && !anchorsIn(file).includes(anchor));
  };
  expect(links.filter(isDead).map(([link]) => link)).toEqual([]);
});

test('every page is in a group', () => {
  const files = readdirSync('docs', { recursive: true }).filter((name) => name.endsWith('.md'));
  expect(pages.toSorted()).toEqual(['README.md', ...files.map((name) => `docs/${name}`)].sort());
});
