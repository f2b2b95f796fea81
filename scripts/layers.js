/**
 * The parts of `src/core`, each a folder or a file. A part imports only from rows above its own.
 * docs/architecture.md says what each holds.
 */
const LAYERS = [
  ['types', 'arrays', 'errors', 'memo', 'warn'],
  ['ordering', 'background'],
  ['parsers', 'state'],
  ['keys', 'value-types'],
  ['read', 'detect', 'server'],
  ['rank'],
  ['fast-paths', 'comparator'],
  ['table', 'sort-rows', 'is-sorted'],
  ['full-engine', 'lite-engine', 'sort-rows-async', 'rank-rows', 'describe'],
  ['functions'],
  ['index'],
];

/** Only an entry's own files import these, so that another entry can leave them out. */
const HANDED_IN = {
  detect: ['full-engine', 'describe'],
  'fast-paths': ['full-engine'],
  'full-engine': ['functions'],
};

const NO_REACT = { regex: '^react|/hooks/', message: 'The core never imports React.' };

const partsAbove = (row, part) =>
  LAYERS.slice(0, row)
    .flat()
    .filter((other) => HANDED_IN[other]?.includes(part) ?? true);

const FOR_HOOKS = partsAbove(LAYERS.findIndex((parts) => parts.includes('full-engine'))).map(
  (part) => `core/${part}`,
);

/** Forbids every import that starts with `prefix` and goes on to a part that is not listed. */
const onlyFrom = (prefix, parts) => ({
  regex: `^${prefix.replaceAll('.', '\\.')}(?!(${parts.join('|')})[/.])`,
  message: `Imports go one way. This part may import: ${parts.join(', ') || 'no other part'}.`,
});

const restrict = (files, ...patterns) => ({
  files: [files],
  rules: { 'no-restricted-imports': ['error', { patterns }] },
});

/** ESLint configurations. A part that is not listed may import no other. */
export const layers = [
  restrict('src/core/**', { regex: '.', message: 'Give this part a row in scripts/layers.js.' }),
  ...LAYERS.flatMap((parts, row) =>
    parts.flatMap((part) => {
      const allowed = partsAbove(row, part);
      return [
        restrict(`src/core/${part}.ts`, onlyFrom('./', allowed), NO_REACT),
        restrict(`src/core/${part}/*.ts`, onlyFrom('../', allowed), NO_REACT),
        restrict(`src/core/${part}/*/*.ts`, onlyFrom('../../', allowed), NO_REACT),
      ];
    }),
  ),
  restrict('src/hooks/*.ts', onlyFrom('../', FOR_HOOKS)),
  restrict('src/hooks/*/*.ts', onlyFrom('../../', FOR_HOOKS)),
];
