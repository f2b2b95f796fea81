import { quote } from '../../keys/warnings.js';
import type { Criterion } from '../../ordering/criterion.js';
import { unitOf } from '../../parsers/affixes.js';
import { numberLayoutOf } from '../../parsers/number.js';
import { firstPartOf } from '../../parsers/parts.js';
import { pattern } from '../../parsers/pattern.js';
import type { Cell } from '../cells.js';
import { amount } from '../kinds/amount.js';
import { number } from '../kinds/number.js';
import { scaleOf } from '../kinds/scale.js';
import type { PhrasedReading } from '../phrases/phrases.js';
import { isMissedBy, type Reading } from '../reading.js';
import { areMost } from './excerpt.js';

// These match the words around a number, with `#` in its place.

const CURRENCY_BEFORE = /\S{0,3}\p{Sc} ?/u;
const CURRENCY_AFTER = / \S{0,3}\p{Sc}\S{0,2}/u;
/** `vor`, `il y a` */
const SMALL_WORDS_BEFORE = /[\p{Ll}\p{Lo}\p{M}’'. ]{2,16}[-−]?|Vor/u;
/** `/month`, `oz`, `″` */
const RATE_OR_UNIT = /(?:\p{Sc}?\/(?=\p{L})|[\p{L}\p{M}'"′″°])[^\s,:;(]*/u;
const SMALL_WORDS_AFTER = /(?: [^\s\p{Lu}(]+){0,2}/u;
const BEFORE_AMOUNT = pattern('u')`[-−+]?${CURRENCY_BEFORE}?${SMALL_WORDS_BEFORE}?`;
const AFTER_AMOUNT = pattern('u')`${RATE_OR_UNIT}${SMALL_WORDS_AFTER}${CURRENCY_AFTER}?`;
/** `#oz`, `vor#Stunden`, `$#/month` */
const AMOUNT_WORDS = pattern('u')`^${BEFORE_AMOUNT}#${AFTER_AMOUNT}?$`;

// These match whole cells, which sort right as text.

/** `AB-7`, `#AB-123456`, `room-7` */
const CODE = /^[\p{Lu}-]+ ?\d|^\w+-\d|^#/u;
/** `anna92`, `j.doe7x` */
const USERNAME = /^[\p{Ll}.]+\d+\p{Ll}*\d*$/u;
/** `19QZ`, `12c`, `7 B` */
const SEAT = /^\d+(?:[A-Z]+|[a-f]| [A-Za-f])$/;
/** `3rd place`, `1er` */
const ORDINAL = /^\d+(?:st|nd|rd|th|er|e|ème)\b/;
const NAME = pattern('u')`${CODE}|${USERNAME}|${SEAT}|${ORDINAL}`;

/** A column has a few units. With more, its words are names: `95985 Chambéry`. */
const MAX_UNITS = 16;

/** The `4 oz` of `1 lb 4 oz`. */
const SECOND_AMOUNT = /^\d+ ?[^\s\d]{1,8}$/;
const ONE_WORD = /^[\p{L}\p{M}]+\.?$/u;
/** `1.2` or `463,7`, as shortened amounts are written and prices are not. */
const ONE_DECIMAL = /\d[.,]\d(?!\d)/;
/** `250m` */
const WITH_LONE_M = /^[\d.,]+m$/;
/** `1,200` or `9.50` */
const THOUSANDS_OR_CENTS = /\d\D\d\d/;

/** Whether the words after some prices are surely remarks, and not a word for thousands or millions. */
function arePricesInFull(cells: Cell[]): boolean {
  const has = (form: RegExp) => cells.some(({ valueText }) => form.test(valueText));
  const isMoney = cells.some(({ valueText }) => numberLayoutOf(valueText)?.hasSymbol);
  return isMoney && has(THOUSANDS_OR_CENTS) && !has(ONE_DECIMAL);
}

/** The words around a cell's number, if it looks like an amount. */
function amountWordsOf({ valueText }: Cell): string | undefined {
  const { number: digits, words, more } = firstPartOf(valueText);
  if (!digits || (more && !SECOND_AMOUNT.test(more))) return undefined;
  if (!AMOUNT_WORDS.test(words) || NAME.test(valueText)) return undefined;
  return unitOf(words.replace(/[-−+\p{Sc}]/gu, ''));
}

export const localeFix = ({ locale, localeIsGiven }: Criterion) =>
  localeIsGiven
    ? `check that locale '${locale}' is their language`
    : 'set locale to their language';

/** A cell whose unit a column of amounts passes over, though it may change the order. */
function cellWithIgnoredUnit(excerpt: Cell[], criterion: Criterion, reading: Reading) {
  const scale = scaleOf(reading.clues, criterion.locale);
  const read = excerpt.filter((cell) => !isMissedBy(reading)(cell));
  if (arePricesInFull(read)) return undefined;
  const units = new Set(read.flatMap(({ valueText }) => numberLayoutOf(valueText)?.unit || []));
  return read.find(({ valueText }) => {
    const { unit, words = '' } = numberLayoutOf(valueText) ?? {};
    if (!unit || (scale.table && scale.factorOf(words))) return false;
    if (units.size > 1) return unit !== scale.counted;
    // `30万` beside `9000` has a scale, where `950 ft` beside `80` has none.
    return !criterion.localeIsGiven && /\p{Lo}|\p{Script=Cyrillic}/u.test(unit);
  });
}

/** A cell of a column of numbers among several words, if the column's reading misses it. */
function cellWithUnknownUnit(excerpt: Cell[], reading: Reading | undefined) {
  const amounts = excerpt.filter(amountWordsOf);
  const worded = amounts.filter((cell) => amountWordsOf(cell) !== '#');
  const { size: units } = new Set(worded.map(amountWordsOf));
  if (!areMost(amounts, excerpt) || units < 2 || units > MAX_UNITS) return undefined;
  return reading ? worded.find(isMissedBy(reading)) : worded[0];
}

/** A cell whose free text may be its unit: `1,200 pounds` beside `950 kilos`, or `$1.2 Milliarden`. */
function cellWithUnitAsFreeText(excerpt: Cell[], { phrases }: PhrasedReading) {
  if (!phrases?.hasFreeText) return undefined;
  const restOf = ({ text }: Cell) => phrases.split(text).rest ?? '';
  const worded = excerpt.filter(restOf);
  if (!worded.every((cell) => ONE_WORD.test(restOf(cell))) || arePricesInFull(excerpt))
    return undefined;
  return worded.find(({ valueText }) => numberLayoutOf(valueText)?.unit === '');
}

function cellWithDoubtfulUnit(excerpt: Cell[], criterion: Criterion, reading?: PhrasedReading) {
  const ignored =
    reading?.kind === amount ? cellWithIgnoredUnit(excerpt, criterion, reading) : undefined;
  if (ignored || criterion.type !== 'auto') return ignored;
  return (
    (reading && cellWithUnitAsFreeText(excerpt, reading)) ?? cellWithUnknownUnit(excerpt, reading)
  );
}

/** A table for `units`, with the column's own words where it has several after its numbers. */
function unitsTableFor(excerpt: Cell[]): string {
  const suffixes = new Set(excerpt.flatMap(({ text }) => numberLayoutOf(text)?.suffix || []));
  if (suffixes.size < 2) return '{ lb: 16, oz: 1 }';
  return `{ ${[...suffixes]
    .slice(0, 3)
    .map((suffix) => `${quote(suffix)}: …`)
    .join(', ')} }`;
}

/** `250m` beside `2` may be metres, millions, or thousandths as the shares of a processor are. */
function doubtfulPrefixMessage(excerpt: Cell[], criterion: Criterion, reading?: Reading) {
  if (criterion.type !== 'auto' || reading?.kind.type !== 'number') return undefined;
  const prefixed = excerpt.filter(({ valueText }) => WITH_LONE_M.test(valueText));
  const plain = excerpt.filter(({ valueText }) => /^[\d.,]*[1-9][\d.,]*$/.test(valueText));
  if (!prefixed.length || !plain.length || !areMost([...prefixed, ...plain], excerpt))
    return undefined;
  const { valueText } = prefixed[0];
  const isScaled = reading.parse(valueText) !== reading.parse(valueText.slice(0, -1));
  if (isScaled && reading.kind !== number) return undefined;
  return `has ${quote(valueText)} beside plain numbers such as ${quote(plain[0].text)}, and takes them to be in one unit. If the m is a thousandth, set type: units({ m: 0.001 }), or 1e6 if it is a million. If it is metres, set type: 'number'.`;
}

export function unknownUnitsMessage(
  excerpt: Cell[],
  criterion: Criterion,
  reading?: PhrasedReading,
) {
  const cell = cellWithDoubtfulUnit(excerpt, criterion, reading);
  if (!cell) return doubtfulPrefixMessage(excerpt, criterion, reading);
  return `has numbers among words or units that it does not know, such as ${quote(cell.text)}, so they may be out of order. To read them, ${localeFix(criterion)}, or make a type of their scale, with what each unit is worth: type: units(${unitsTableFor(excerpt)}). Otherwise set type: 'text'.`;
}
