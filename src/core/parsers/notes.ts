import { holdsDigit, MAX_PARSED_LENGTH } from './layout.js';
import { pattern } from './pattern.js';

/** A cell apart from the notes around its value. */
interface Noted {
  valueText: string;
  notes: string;
  /** Below zero for an upper bound, above zero for a lower one. */
  side: number;
}

/** Where each bound sorts beside its value, by the name of its group in the patterns below. */
const SIDES = { under: -2, atMost: -1, atLeast: 1, over: 2 };
const BOUNDS = Object.keys(SIDES) as (keyof typeof SIDES)[];

/** `≤5`, `>5` */
const BOUND_SIGN = /(?<atMost><=|≤)|(?<under><)|(?<atLeast>>=|≥)|(?<over>>)/;
/** `~7`, `*7`, `c. 1900` */
const ESTIMATE = /[~∼≈=*†‡]+|ca?\.|circa/;
const SIGN_BEFORE = pattern()`^(?:${BOUND_SIGN}|${ESTIMATE})\s*`;

const UPPER_BOUND = /(?<atMost>up to|at most)|(?<under>under|below|(?:less|fewer) than)/;
const LOWER_BOUND = /(?<atLeast>at least)|(?<over>over|above|more than)/;
/** `Under $400`, but not `Under Siege`. */
const WORDS_BEFORE = pattern('i')`^(?:${UPPER_BOUND}|${LOWER_BOUND}) (?=\D{0,4}\d)`;

const LESS = /under|below|less|fewer|younger/;
const MORE = /up|over|above|more|older/;
const JOINER = / (?:and|or|&) /;
/** `18 and under`, `$2,500 or more` */
const WORDS_AFTER = pattern('i')`${JOINER}(?:(?<atMost>${LESS})|(?<atLeast>${MORE}))$`;

/** `990*`, `5+` */
const MARK = /[*†‡§¶#^?=+]/;
/** `4,100[2]` */
const FOOTNOTE = /\[\[?[^[\]]*\]\]?/;
/** `1,980 (6%)` */
const BRACKET = /\([^()]*\)/;
/** `0.5 ± 0.01`, or the text of the next element. */
const TO_THE_END = /(?:±|\+\/?[-−]|\u2028).*/;
/** `300¹` */
const RAISED_DIGITS = /[¹²³⁰⁴-⁹]+/;
const NOTE_AFTER = pattern()`(?:${MARK}|${FOOTNOTE}|(?<aside>${BRACKET}|${TO_THE_END})|(?<raised>${RAISED_DIGITS}))$`;

const LAST_OF_A_NOTE = pattern()`${MARK}|${RAISED_DIGITS}|[\])]`;
const INSIDE_A_NOTE = pattern('i')`${TO_THE_END}|${JOINER}`;

/** A quick test that spares most cells the search for a note at their end. */
const mayHaveNote = (text: string) =>
  LAST_OF_A_NOTE.test(text[text.length - 1]) ||
  SIGN_BEFORE.test(text) ||
  WORDS_BEFORE.test(text) ||
  INSIDE_A_NOTE.test(text);

function sideOf(match: RegExpExecArray | null): number {
  const bound = BOUNDS.find((name) => match?.groups?.[name]);
  return bound ? SIDES[bound] : 0;
}

/** A text without its last note, if it ends in one. */
function beforeLastNote(text: string): string | undefined {
  const note = NOTE_AFTER.exec(text);
  if (!note) return undefined;
  const rest = text.slice(0, note.index).trimEnd();
  // With no value before it, a bracket is an accountant's minus or a part of a title.
  if (note.groups?.aside && !holdsDigit(rest)) return undefined;
  // After a letter, a raised digit is a power: `m²`.
  if (note.groups?.raised && !/\d$/.test(rest)) return undefined;
  return rest;
}

/** Gives nothing for a cell without notes. */
export function splitNotes(text: string): Noted | undefined {
  if (text.length > MAX_PARSED_LENGTH || !mayHaveNote(text)) return undefined;
  const opening = SIGN_BEFORE.exec(text) ?? WORDS_BEFORE.exec(text);
  const before = opening?.[0] ?? '';
  let valueText = text.slice(before.length);
  let side = sideOf(opening);
  for (let rest; (rest = beforeLastNote(valueText)) !== undefined; valueText = rest) {
    if (side === 0 && valueText.slice(rest.length).trim() === '+') side = SIDES.atLeast;
  }
  const openEnd = WORDS_AFTER.exec(valueText);
  if (openEnd) {
    valueText = valueText.slice(0, openEnd.index);
    side = sideOf(openEnd);
  }
  if (valueText === '' || valueText === text) return undefined;
  return { valueText, side, notes: before + text.slice(before.length + valueText.length).trim() };
}

export const withoutNotes = (text: string): string => splitNotes(text)?.valueText ?? text;
