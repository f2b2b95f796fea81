import { keyComparator } from '../../keys/compare-keys.js';
import { TEXT_FORMAT, type Format } from '../../keys/format.js';
import { keyReader } from '../../keys/key-reader.js';
import { quote } from '../../keys/warnings.js';
import type { Criterion } from '../../ordering/criterion.js';
import type { ValueType } from '../../types/ordering.js';
import { fileName } from '../../value-types/file-name.js';
import { fraction } from '../../value-types/fraction.js';
import { numerals } from '../../value-types/numerals.js';
import { semver } from '../../value-types/semver.js';
import { title } from '../../value-types/title.js';
import type { Cell } from '../cells.js';
import { areMost, reorders, type Order } from './sample.js';

/** Two thirds of the cells must fit `looksLike`, and one `telltale`, which little else does. */
type Suggestion = [
  name: string,
  type: ValueType,
  what: string,
  looksLike: RegExp,
  telltale: RegExp,
];

const FRACTION = /^-?(\d+([.,]\d+)?|(\d+[ -])?[1-9]\d?[/⁄][1-9]\d?|\d* ?[¼-¾⅐-⅞])\D{0,12}$/;
const NO_DATE_OR_SCORE =
  /[¼-¾⅐-⅞]|\d[ -]\d+[/⁄]\d|^-?(1\/[2-8]|2\/3|[357]\/[48]|\d?[13579]\/(16|32|64))(?!\d)/;
const NUMBERED =
  /^(\p{L}+\.? ){0,3}[IVXLCDM]+([.:]( .*)?)?$|^[第卷]?[一二三四五六七八九十百]+\P{N}{0,2}(\s|$)/u;
const NUMERAL = /\b(?=[IVXLCDM]*[IV])[IVXLCDM]{2,}\b|\b[IV]\b|[二三四五六七八九十]/;
const COPY = /( \(\d+\)| copy( \d+)?|[-_ ]v?\d+)\.\w+$/i;

const SUGGESTIONS: Suggestion[] = [
  ['fraction', fraction, 'fractions', FRACTION, NO_DATE_OR_SCORE],
  ['semver', semver, 'versions', /^v?\d+\.\d+\.\d+([-+]|$)/, /\d-/],
  ['numerals', numerals, 'Roman or Han numerals', NUMBERED, NUMERAL],
  ['fileName', fileName, 'file names', /^[^@:]+\.[a-z][a-z\d]{1,3}$/i, COPY],
  ['title', title, 'titles', /\p{L}/u, /^\p{Emoji_Presentation}+ ?\p{L}/u],
];

/** `C`, `D` and `I` alone are likelier grades or groups than numerals. */
const LONE_LETTER = /(^| )[IVXLCDM]([.:]|$)/;
const MARKUP = /^<([a-z][a-z\d]*)(\s[^>]*)?>|<\/[a-z][a-z\d]*>$/i;

/** The order that a criterion gives cells. */
export function orderBy(criterion: Criterion, format: Format): Order {
  const [keyOf, compare] = [keyReader(criterion, format), keyComparator(criterion)];
  return (a, b) => compare(keyOf(a.text), keyOf(b.text));
}

/** Names the import that would read a column. */
export function importMessage(sample: Cell[], criterion: Criterion, format: Format) {
  const marked = sample.filter(({ text }) => MARKUP.test(text));
  if (marked.length && 3 * marked.length >= sample.length)
    return `has markup such as ${quote(marked[0].text)}, and sorts by its tags. Import htmlText, and set value: (row) => htmlText(…).`;
  if (format.hasStrays && criterion.type === 'date') return undefined;
  for (const [name, type, what, looksLike, telltale] of SUGGESTIONS) {
    const cells = sample.filter(({ text }) => looksLike.test(text));
    const cell = cells.find(({ text }) => telltale.test(text));
    if (!cell || !areMost(cells, sample) || cells.every(({ text }) => LONE_LETTER.test(text)))
      continue;
    const read = cells.filter(({ text }) => type.parse(text, criterion) != null);
    if (reorders(read, orderBy(criterion, format), orderBy({ ...criterion, type }, TEXT_FORMAT)))
      return `seems to hold ${what}, such as ${quote(cell.text)}, which may be out of order. Import ${name} and set type: ${name}, or set type: 'text'.`;
  }
  return undefined;
}
