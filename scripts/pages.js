import { readdirSync } from 'node:fs';

/** The Markdown files that the site shows and the tests read. */
export const pages = [
  'README.md',
  ...readdirSync('docs', { recursive: true })
    .filter((name) => name.endsWith('.md'))
    .map((name) => `docs/${name.replaceAll('\\', '/')}`),
];
