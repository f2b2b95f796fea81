import { fileURLToPath } from 'node:url';
import { normalizePath, parseSync, Visitor } from 'vite';

const SOURCE = normalizePath(fileURLToPath(new URL('../src/', import.meta.url)));

/**
 * Fields that never leave the package. An app's minifier cannot know that, so the build shortens
 * them. The tests run on shortened code too, which shows a wrong entry. The most used come
 * first, and get the shortest names.
 */
const INTERNAL_FIELDS = `
  count bare words factor ranks rest ranking slots items clueOf criterion holds shown latest
  parsersFor doubles unread criteria hasStrays withDigits english more print side byToken halfDay
  inherited input reading starts base hasChanged kinds layout misses phrases signature wordCount
  digitCount factorOf follow formats meaningOf append childrenOf clues codes compareText engine
  hasOneClue hasSymbol hasWords heldBy isDeclared isHydrated orderStart readUniform rowsAreSame
  scale settingsAreSame startCompleter strayStart suffix tailStart trusted write actions byCode
  census classes commit controller counted decimals digits expansions exponentEnd filledCount
  forgetHistory hasMarks heaviest inputs isNative isNegative isNumeric isPlain isShown loosen
  lowest nativeCount nativeFormat notes oddRow ofEnds offsetSign parts show sizes sortNow
  spellings standIn stop texts weights whole zone choice groups localeIsGiven
`
  .trim()
  .split(/\s+/);

/** The commonest in minified code, so they compress best. */
const LETTERS = [...'etnroisalucfdpm'];
/** These stand on the same objects as internal fields. */
const REAL_FIELDS = ['at', 'id'];
const SHORT_NAMES = ['', ...LETTERS]
  .flatMap((first) => LETTERS.map((letter) => first + letter))
  .filter((name) => !REAL_FIELDS.includes(name));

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
