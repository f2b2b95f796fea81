import { BLANK_SLOT } from '../ordering/slots.js';

// The classes of key, in ascending order. A SLOT's place is fixed by the ordering instead.
export const SLOT = 0;
export const NUMBER = 1;
export const DATE = 2;
/** Text that is a value, and sorts by code unit. */
export const CODE = 3;
export const TEXT = 4;
export const BOOLEAN = 5;
export const ARRAY = 6;
export const CUSTOM = 7;
export const OTHER = 8;

/** A cell, ready to compare. */
export interface Key {
  class: number;
  value: unknown;
  /** For a bound: below zero if it comes before its value (`<5`), above if after (`5+`). */
  side?: number;
  /** For a range, which sorts by its start and then by this. */
  end?: unknown;
  /** What else the cell says, which orders cells with one value. */
  rest?: string;
}

/** In a column that has strays, every key from this class on is one. */
export const FIRST_STRAY_CLASS = TEXT;

export const BLANK: Key = { class: SLOT, value: BLANK_SLOT };
/** The blank that stands for a cell which its declared type cannot read. */
export const UNREADABLE: Key = { class: SLOT, value: BLANK_SLOT };
