import type { Distinct } from '../arrays/distinct.js';
import type { Steps } from '../arrays/steps.js';
import type { Criterion } from '../ordering/criterion.js';
import type { Key } from './key.js';

/** How a column's strings are read. */
export interface Format {
  /**
   * - `text`: strings are text, whatever they hold.
   * - `words`: no string holds a digit, so nothing says how one would be read.
   * - `native`: likewise, but beside real numbers or Dates.
   * - `parsed`: strings are written as one kind of value.
   */
  holds: 'text' | 'words' | 'native' | 'parsed';
  /** Whether values fill enough of the column for the other cells to be placed around them. */
  hasStrays?: boolean;
  /** Under the same settings, formats that have the same name read alike. */
  name?: string;
  /** The key of a trimmed string that stands for a value or a blank. */
  read?: (text: string) => Key | undefined;
}

export const TEXT_FORMAT: Format = { holds: 'text' };

/** A column's format and, if one pass could read them all, what its strings stand for. */
export interface Detected {
  format: Format;
  /** One for each value, with NaN for a blank or a word. */
  doubles?: Float64Array | undefined;
  hasWords?: boolean;
  stringsAreIds?: boolean;
}

/** What the fast paths need of detection, which the entry hands to them. */
export interface Detection {
  detect(column: Distinct, criterion: Criterion, inherited?: Format): Steps<Format>;
  /** For a column that inherits no format, and whose numbers sort by nothing but their size. */
  detectAndRead(column: Distinct, criterion: Criterion): Steps<Detected>;
  /** The format of a column of real numbers or Dates. */
  nativeFormat: Format;
}
