import { fileURLToPath } from 'node:url';
import { normalizePath, parseSync, Visitor } from 'vite';

const SOURCE = normalizePath(fileURLToPath(new URL('../src/', import.meta.url)));

/**
 * Fields that never leave the package. An app's minifier cannot know that, so the build shortens
 * them. The tests run on shortened code too, which shows a wrong entry. The first 52 get one
 * letter each, so they are the most used.
 */
const INTERNAL_FIELDS = `
  append bare base byToken childrenOf clueOf clues codes compareText count criteria criterion
  digitCount doubles engine english factor factorOf follow formats halfDay hasChanged hasOneClue
  hasStrays hasSymbol hasWords holds inherited input items kinds latest layout meaningOf misses
  more parsersFor phrases print ranking ranks reading rest shown side signature slots starts
  unread withDigits wordCount words

  actions byCode census choice classes commit controller counted decimals digits expansions
  exponentEnd filledCount forgetHistory groups hasMarks heaviest heldBy inputs isDeclared
  isHydrated isNative isNegative isNumeric isPlain isShown localeIsGiven loosen lowest nativeCount
  nativeFormat notes oddRow ofEnds offsetSign orderStart parts readUniform rowsAreSame scale
  settingsAreSame show sizes sortNow spellings standIn startCompleter stop strayStart suffix
  tailStart texts trusted weights whole write zone
`
  .trim()
  .split(/\s+/);

const LETTERS = [...'abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ'];
const SHORT_NAMES = ['', 't', 'e'].flatMap((first) => LETTERS.map((letter) => first + letter));

/** Keeps each long name beside the short one, in a comment, for whoever steps through the code. */
function shorten(code) {
  const edits = [];
  function rename({ name, start, end }, isShorthand) {
    const short = SHORT_NAMES[INTERNAL_FIELDS.indexOf(name)];
    if (short) edits.push([start, end, isShorthand ? `${short}: ${name}` : `${short}/*${name}*/`]);
  }
  new Visitor({
    MemberExpression: ({ computed, property }) => computed || rename(property),
    Property: ({ computed, key, shorthand }) => computed || rename(key, shorthand),
  }).visit(parseSync('module.js', code).program);
  return edits
    .sort(([a], [b]) => b - a)
    .reduce((text, [start, end, name]) => text.slice(0, start) + name + text.slice(end), code);
}

export const shortNamesInBuild = () => ({
  name: 'short-names',
  generateBundle(_, bundle) {
    for (const file of Object.values(bundle)) if (file.code) file.code = shorten(file.code);
  },
});

export const shortNamesInTests = () => ({
  name: 'short-names',
  transform: (code, id) => (id.startsWith(SOURCE) ? { code: shorten(code), map: null } : undefined),
});
