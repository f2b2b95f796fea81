import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { codeBlocks, fileOf, groups, namedExamples } from '../scripts/pages.js';
import { sectionsOf } from '../stories/docs/sections.js';
import { exportsPage } from './exports-page.js';
import { aliasesIn } from './search-terms.js';

const FOLDER = 'stories/docs/generated';
/** The docs' examples that are demos too. */
const DEMOS = ['AdminTable.tsx', 'Playlist.tsx', 'SortPanel.tsx'];
/** The page whose first table also runs. */
const LIVE_PAGE = 'getting-started';

const examples = new Map(namedExamples());

const written = new Set();

/** A running `npm start` loses the pages that vanish, so a file is touched only if it differs. */
function write(file, text) {
  const path = `${FOLDER}/${file}`;
  if (!existsSync(path) || readFileSync(path, 'utf8') !== text) writeFileSync(path, text);
  written.add(file);
}

/** Writes an example, and the examples that it imports. */
function writeExample(file) {
  const code = examples.get(file);
  write(file, code);
  for (const [, name] of code.matchAll(/ from '\.\/([\w-]+)/g))
    writeExample([...examples.keys()].find((other) => other.startsWith(`${name}.`)));
}

/** The file of a page's first example that has a table, and the component that it is named for. */
function firstTableOf(name) {
  const code = codeBlocks(fileOf(name), 'tsx').find((code) =>
    /^\/\/ \w+\.tsx\n[^]*<table/.test(code),
  );
  if (!code) throw new Error(`${fileOf(name)} needs a table that starts with "// Name.tsx".`);
  const [, file, component] = /^\/\/ ((\w+)\.tsx)/.exec(code);
  return { file, component };
}

function pageOf(group, name, source = fileOf(name)) {
  const sections = sectionsOf(readFileSync(source, 'utf8'));
  return {
    group,
    name,
    source,
    sections,
    title: name === 'readme' ? 'Overview' : sections[0].title,
  };
}

/** Storybook's search reads the headings of an MDX file. As children of `Page`, they are not shown. */
const searchHeading = ({ title }) =>
  `## ${title.replace(/[^\p{L}\d ]/gu, (mark) => `&#${mark.codePointAt(0)};`)}`;

function mdxFor({ group, name, source, sections, title }, previous, next) {
  const aliases = aliasesIn(name);
  const link = (page) => page && { name: page.name, title: page.title };
  const props = { file: fileOf(name), previous: link(previous), next: link(next), aliases };
  const live = name === LIVE_PAGE && firstTableOf(name);
  if (live) writeExample(live.file);
  return `import { Meta } from '@storybook/addon-docs/blocks';
import { Page } from '../Page';
import text from '../../../${source}?raw';
${live ? `import { ${live.component} as Live } from './${live.file}';` : ''}

<Meta id="docs-${name}" title="${group}/${title}" />

<Page text={text} {...${JSON.stringify(props)}} ${live ? `live={{ file: '${live.file}', element: <Live /> }}` : ''}>

${[...sections, ...aliases].map(searchHeading).join('\n\n')}

</Page>
`;
}

mkdirSync(FOLDER, { recursive: true });
DEMOS.forEach(writeExample);
write('exports.md', exportsPage());

const pages = [
  pageOf('Start', 'readme'),
  ...Object.entries(groups).flatMap(([group, names]) => [
    ...names.map((name) => pageOf(group, name)),
    ...(group === 'Reference' ? [pageOf(group, 'exports', `${FOLDER}/exports.md`)] : []),
  ]),
];
// Storybook lists only MDX, in file order, so each page gets a numbered file that shows it.
for (const [at, page] of pages.entries()) {
  const file = `${String(at).padStart(2, '0')}-${page.name}.mdx`;
  write(file, mdxFor(page, pages[at - 1], pages[at + 1]));
}
for (const file of readdirSync(FOLDER)) if (!written.has(file)) rmSync(`${FOLDER}/${file}`);
