import { fileURLToPath } from 'node:url';
import { normalizePath, parseSync, Visitor } from 'vite';

const SOURCE = normalizePath(fileURLToPath(new URL('../src/', import.meta.url)));

/**
 * Fields that never leave the package. An app's minifier cannot know that, so the build shortens
 * them. The tests run on shortened code too, which shows a wrong entry.
 */
const INTERNAL_FIELDS = `
  actions append bare base byCode byToken census childrenOf classes clueOf clues codes commit
  compareText controller count counted criteria criterion decimals digitCount digits doubles engine
  english expansions exponentEnd factor factorOf filledCount follow forgetHistory formats halfDay
  hasChanged hasMarks hasOneClue hasStrays hasSymbol hasWords heaviest heldBy holds inherited input
  inputs isDeclared isHydrated isNative isNegative isNumeric isPlain isShown items kinds latest
  layout localeIsGiven loosen lowest meaningOf misses more nativeCount nativeFormat notes oddRow
  ofEnds offsetSign orderStart parsersFor parts phrases print ranking ranks reading readUniform rest
  rowsAreSame settingsAreSame shown side signature sizes slots sortNow spellings standIn
  startCompleter starts strayStart suffix tailStart texts trusted unread weights whole withDigits
  wordCount words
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
