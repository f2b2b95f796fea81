import { readFileSync } from 'node:fs';

export { pages } from '../../scripts/pages.js';

export const codeBlocks = (page, language) =>
  Array.from(
    readFileSync(page, 'utf8').matchAll(new RegExp(`^\`\`\`${language}\\n([^]*?)^\`\`\``, 'gm')),
    ([, code]) => code,
  );
