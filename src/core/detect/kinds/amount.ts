import { memoize } from '../../memo.js';
import { unitOf } from '../../parsers/number-layout.js';
import { numberParsers } from '../../parsers/number.js';
import { magnitudes, metric, sizes, type Scale, type Scaled } from '../../parsers/scales.js';
import { commonest, type Clues, type Kind } from '../kind.js';
import { isLabel, suffixOf } from './number.js';

// A clue is one of these marks, and then the cell's suffix.
const SEAT = '#';
const MONEY = '$';
const PLAIN = ' ';

const LOOKS_LIKE_SEAT = /^(\d\d? ?k|\d{1,4} ?[a-jl-z])$/i;
/** A suffix this short is a unit or a seat. A longer one may be a remark on a stray. */
const MAX_UNIT_LENGTH = 3;

/** The first whose suffixes fit is the column's. The last changes no number: `5 kg` beside `7`. */
const SCALES: Scale[] = [magnitudes, sizes, metric, () => undefined];

const isScaleWord = memoize((word) => SCALES.some((scale) => scale(word)));
const startsWithScale = (suffix: string) => isScaleWord(suffix.split(' ', 1)[0]);

/** The street of `12 Elm St`, but not the scale of `5 Million USD`. */
const isName = (suffix: string) =>
  suffix.length > MAX_UNIT_LENGTH && isLabel(suffix) && !startsWithScale(suffix);

/** `2B` and `4K` are flats or seats, unless the column has millions or nothing but thousands. */
function looksLikeSeats(clues: string[]): boolean {
  const suffixed = clues.filter((clue) => clue.length > 1).join('');
  return /^(#[^m])+$/i.test(suffixed) && !/^(#k)+$/i.test(suffixed);
}

/** Beside no other magnitude, `m` means millions only of money. */
const showsMagnitude = (clue: string) => magnitudes(clue.slice(1)) && !/^[ #]m\b/.test(clue);

/** Strays may each have a remark of their own, and a rare one says nothing about the scale. */
function withoutRemarks(clues: Clues): Clues {
  const most = clues.get(commonest(clues)) ?? 0;
  const kept: Clues = new Map();
  for (const [clue, count] of clues) {
    const isRemark = count < most / 100 && clue.includes(' ', 1) && !startsWithScale(clue.slice(1));
    if (!isRemark) kept.set(clue, count);
  }
  return kept;
}

/** What each suffix is worth in the column's base, if all of them fit the scale. */
function factorsIn(scale: Scale, clues: Clues) {
  const scaled = memoize((suffix): Scaled => scale(suffix) ?? [1, unitOf(suffix)]);
  const bases: Clues = new Map();
  for (const [clue, count] of clues) {
    const base = scaled(clue.slice(1))[1];
    if (clue.length > 1) bases.set(base, (bases.get(base) ?? 0) + count);
  }
  const base = commonest(bases);
  const suffixes = [...clues.keys()].map((clue) => clue.slice(1));
  const isUnscaled = scale === SCALES.at(-1);
  const factorOf = (suffix: string) =>
    (suffix ? scaled(suffix)[1] === base : scale !== metric) ? scaled(suffix)[0] : undefined;
  const isForeign = (suffix: string) =>
    suffix && suffix.length <= MAX_UNIT_LENGTH && !scale(suffix) && !factorOf(suffix);

  if (isUnscaled) return isLabel(base) ? undefined : factorOf;
  if (scale === magnitudes && ![...clues.keys()].some(showsMagnitude)) return undefined;
  // One metric unit beside bare numbers is no scale: they are in that unit too.
  if (scale === metric && suffixes.includes('') && new Set(suffixes).size < 3) return undefined;
  const fits =
    suffixes.some((suffix) => scale(suffix) && factorOf(suffix)) && !suffixes.some(isForeign);
  return fits ? factorOf : undefined;
}

/** Numbers whose suffixes differ and belong to one family: `900K`, `1.5 MiB`, `250 mg`. */
export const amount: Kind = {
  type: 'number',
  clueOf(text, { type }) {
    const layout = suffixOf(text);
    if (!layout?.suffix) return layout && PLAIN;
    if (type === 'auto' && isName(layout.suffix)) return undefined;
    return (layout.hasSymbol ? MONEY : LOOKS_LIKE_SEAT.test(text) ? SEAT : PLAIN) + layout.suffix;
  },
  parsersFor(allClues, { locale, type }) {
    const clues = withoutRemarks(allClues);
    const isDeclared = type !== 'auto';
    if (!isDeclared && looksLikeSeats([...clues.keys()])) return [];
    const factorOf = SCALES.map((scale) => factorsIn(scale, clues)).find(Boolean);
    // A declared number passes over a unit that it does not know.
    if (isDeclared) return numberParsers(locale, ({ suffix }) => factorOf?.(suffix) ?? 1);
    const parsers = factorOf ? numberParsers(locale, ({ suffix }) => factorOf(suffix)) : [];
    // Zero needs no unit.
    return parsers.map((parse) => (text) => (text === '0' ? 0 : parse(text)));
  },
};
