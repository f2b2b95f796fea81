import { mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { pages } from '../scripts/pages.js';

const FOLDER = 'stories/docs/generated';

// Storybook lists only MDX, so each Markdown file gets a few lines that show it.
rmSync(FOLDER, { recursive: true, force: true });
mkdirSync(FOLDER);
for (const file of pages) {
  const name = file
    .replace(/^docs\/|\.md$/g, '')
    .replaceAll('/', '-')
    .toLowerCase();
  const heading = /^# (.+)/.exec(readFileSync(file, 'utf8'))[1].replaceAll('`', '');
  const group = file.startsWith('docs/recipes') ? 'Recipes' : 'Docs';
  const title = { readme: 'Overview', recipes: 'All recipes' }[name] ?? heading;
  writeFileSync(
    `${FOLDER}/${name}.mdx`,
    `import { Meta } from '@storybook/addon-docs/blocks';
import { Page } from '../Page';
import text from '../../../${file}?raw';

<Meta id="docs-${name}" title="${group}/${title}" />

<Page file="${file}" text={text} />
`,
  );
}
