import { holdsDigit, MAX_PARSED_LENGTH } from './layout.js';

/** A cell apart from the notes around its value. */
export interface Noted {
  bare: string;
  notes: string;
  /** Below zero for an upper bound, above zero for a lower one. */
  side: number;
}

const FIRST_MARKS = '<>≤≥~∼≈=*†‡c';
const LAST_MARKS = '*†‡§¶#^?=+])¹²³⁰⁴⁵⁶⁷⁸⁹';
const BEFORE = /^(?:([<>]=?|[≤≥])|[~∼≈=*†‡]+|ca?\.|circa)\s*/;
/** Footnote marks, a bracket, an error, or raised digits. */
const AFTER = /(?:[*†‡§¶#^?=+]|\[[^[\]]*\]|(\([^()]*\)|(?:±|\+\/?[-−]).*)|([¹²³⁰⁴-⁹]+))$/;
const SIDES: Record<string, number> = { '<': -2, '<=': -1, '≤': -1, '≥': 1, '>=': 1, '>': 2 };

const mayHaveNote = (text: string) =>
  LAST_MARKS.includes(text[text.length - 1]) ||
  FIRST_MARKS.includes(text[0]) ||
  text.includes('±') ||
  text.includes('+', 1);

/** Gives nothing for a cell without notes. */
export function splitNotes(text: string): Noted | undefined {
  if (text.length > MAX_PARSED_LENGTH || !mayHaveNote(text)) return undefined;
  const [before = '', bound] = BEFORE.exec(text) ?? [];
  let bare = text.slice(before.length);
  let side = SIDES[bound] ?? 0;
  for (let note; (note = AFTER.exec(bare));) {
    const rest = bare.slice(0, note.index).trimEnd();
    // With no value before it, a bracket is an accountant's minus or a part of a title.
    if (note[1] && !holdsDigit(rest)) break;
    // After a letter, a raised digit is a power: `m²`.
    if (note[2] && !/\d$/.test(rest)) break;
    if (note[0] === '+') side ||= 1;
    bare = rest;
  }
  if (!bare || bare === text) return undefined;
  return { bare, side, notes: before + text.slice(before.length + bare.length).trim() };
}
