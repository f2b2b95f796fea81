import { mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { fileOf, groups, namedExamples } from '../scripts/pages.js';

const FOLDER = 'stories/docs/generated';
/** The docs' examples that are demos too. */
const DEMOS = ['AdminTable.tsx', 'Playlist.tsx'];

const headingOf = (name) => /^# (.+)/.exec(readFileSync(fileOf(name), 'utf8'))[1];

const entries = [
  ['readme', 'Start/Overview'],
  ...Object.entries(groups).flatMap(([group, names]) =>
    names.map((name) => [name, `${group}/${headingOf(name)}`]),
  ),
];

rmSync(FOLDER, { recursive: true, force: true });
mkdirSync(FOLDER);
// Storybook lists only MDX, in file order, so each page gets a numbered file that shows it.
for (const [at, [name, title]] of entries.entries()) {
  writeFileSync(
    `${FOLDER}/${String(at).padStart(2, '0')}-${name}.mdx`,
    `import { Meta } from '@storybook/addon-docs/blocks';
import { Page } from '../Page';
import text from '../../../${fileOf(name)}?raw';

<Meta id="docs-${name}" title="${title}" />

<Page file="${fileOf(name)}" text={text} />
`,
  );
}
for (const [name, code] of namedExamples())
  if (DEMOS.includes(name)) writeFileSync(`${FOLDER}/${name}`, code);
