import { holdsDigit, MAX_PARSED_LENGTH } from './layout.js';

/** A cell apart from the notes around its value. */
export interface Noted {
  bare: string;
  notes: string;
  /** Below zero for an upper bound, above zero for a lower one. */
  side: number;
}

const BEFORE = /^(?:(<=|≤)|(<)|(>=|≥)|(>)|[~∼≈=*†‡]+|ca?\.|circa)\s*/;
const BOUND_BEFORE =
  /^(?:(up to|at most)|(under|below|(?:less|fewer) than)|(at least)|(over|above|more than)) (?=\D{0,4}\d)/i;
/** For the four kinds of bound in those, in turn. */
const SIDES = [-1, -2, 1, 2];
/** Footnote marks, a bracket, an error, the next element's text, or raised digits. */
const AFTER =
  /(?:[*†‡§¶#^?=+]|\[\[?[^[\]]*\]\]?|(\([^()]*\)|(?:±|\+\/?[-−]|\u2028).*)|([¹²³⁰⁴-⁹]+))$/;
const BOUND_AFTER = / (?:and|or|&) (?:(under|below|less|fewer|younger)|up|over|above|more|older)$/i;

const mayHaveNote = (text: string) =>
  /[*†‡§¶#^?=+\])¹²³⁰⁴-⁹]/.test(text[text.length - 1]) ||
  /^[<>≤≥~∼≈=*†‡c]|.\+|[±\u2028]| (?:and|or|&) /i.test(text) ||
  BOUND_BEFORE.test(text);

/** Gives nothing for a cell without notes. */
export function splitNotes(text: string): Noted | undefined {
  if (text.length > MAX_PARSED_LENGTH || !mayHaveNote(text)) return undefined;
  const [before = '', ...bounds] = BEFORE.exec(text) ?? BOUND_BEFORE.exec(text) ?? [];
  let bare = text.slice(before.length);
  let side = SIDES[bounds.findIndex(Boolean)] ?? 0;
  for (let note; (note = AFTER.exec(bare));) {
    const rest = bare.slice(0, note.index).trimEnd();
    // With no value before it, a bracket is an accountant's minus or a part of a title.
    if (note[1] && !holdsDigit(rest)) break;
    // After a letter, a raised digit is a power: `m²`.
    if (note[2] && !/\d$/.test(rest)) break;
    if (note[0] === '+') side ||= 1;
    bare = rest;
  }
  const openEnd = BOUND_AFTER.exec(bare);
  if (openEnd) [bare, side] = [bare.slice(0, openEnd.index), openEnd[1] ? -1 : 1];
  if (!bare || bare === text) return undefined;
  return { bare, side, notes: before + text.slice(before.length + bare.length).trim() };
}

export const bareOf = (text: string): string => splitNotes(text)?.bare ?? text;
