import { compareNatively } from '../ordering/collator.js';
import { compareLists } from '../ordering/compare-lists.js';
import type { Criterion } from '../ordering/criterion.js';
import { isBlank, isDate, isPlaceholder, plainValue } from '../ordering/plain-value.js';
import { BLANK_SLOT, tokenOf } from '../ordering/slots.js';
import { MAX_PARSED_LENGTH } from '../parsers/layout.js';
import { canReadEnv } from '../warnings/env.js';
import { warnOfUnreadable } from '../warnings/warn.js';

// The kinds of key, in ascending order. A SLOT's place is fixed by the ordering instead.
export const SLOT = 0;
export const NUMBER = 1;
export const DATE = 2;
export const TEXT = 3;
export const BOOLEAN = 4;
export const ARRAY = 5;
export const CUSTOM = 6;
export const OTHER = 7;

/** A cell, ready to compare. */
export interface Key {
  kind: number;
  value: unknown;
}

/** How a column's strings are read. */
export interface Format {
  kind: typeof NUMBER | typeof DATE | typeof TEXT;
  parse?: (text: string) => number | bigint | undefined;
}

const BLANK: Key = { kind: SLOT, value: BLANK_SLOT };
/** The blank that stands for a cell which its declared type cannot read. */
export const UNREADABLE: Key = { ...BLANK };
const OPAQUE: Key = { kind: OTHER, value: 0 };

const MAX_ARRAY_DEPTH = 8;
/** Depth alone would let arrays that hold each other fan out exponentially. */
const MAX_ARRAYS_PER_CELL = 1000;

export function keyReader(criterion: Criterion, format: Format): (value: unknown) => Key {
  const { type, locale, compare, slots } = criterion;
  const isDeclared = type === 'number' || type === 'date';
  let arraysLeft = 0;

  function stringKey(cell: string): Key {
    const text = cell.trim();
    if (!text) return BLANK;
    if (format.kind !== TEXT) {
      const value = text.length > MAX_PARSED_LENGTH ? undefined : format.parse?.(text);
      if (value !== undefined) return { kind: format.kind, value };
      if (isPlaceholder(text)) return BLANK;
    }
    return isDeclared ? UNREADABLE : { kind: TEXT, value: type === 'binary' ? cell : text };
  }

  function plainKey(value: unknown, depth: number): Key {
    if (typeof value === 'string') return stringKey(value);
    if (isBlank(value)) return BLANK;
    if (Array.isArray(value)) {
      if (!depth) arraysLeft = MAX_ARRAYS_PER_CELL;
      if (depth === MAX_ARRAY_DEPTH || arraysLeft-- <= 0) return OPAQUE;
      return {
        kind: ARRAY,
        value: Array.from(value, (item) => plainKey(plainValue(item), depth + 1)),
      };
    }
    if (isDate(value)) {
      if (type === 'text') return stringKey(value.toISOString());
      return { kind: type === 'number' ? NUMBER : DATE, value: value.getTime() };
    }
    const isNumeric = typeof value === 'number' || typeof value === 'bigint';
    if (!isNumeric && typeof value !== 'boolean') return isDeclared ? UNREADABLE : OPAQUE;
    if (type === 'text') return stringKey(String(value));
    if (isNumeric) return { kind: type === 'date' ? DATE : NUMBER, value };
    return isDeclared ? UNREADABLE : { kind: BOOLEAN, value: Number(value) };
  }

  function typedKey(value: unknown, plain: unknown): Key {
    if (typeof type === 'string') return plainKey(plain, 0);
    if (isBlank(plain)) return BLANK;
    const parsed = type.parse(typeof value === 'string' ? value.trim() : value, { locale });
    if (isBlank(parsed)) {
      if (canReadEnv && process.env.NODE_ENV !== 'production') warnOfUnreadable(criterion, value);
      return UNREADABLE;
    }
    return type.compare ? { kind: CUSTOM, value: parsed } : plainKey(plainValue(parsed), 0);
  }

  return (value) => {
    const plain = plainValue(value);
    const slot = slots.count > 1 && !isBlank(plain) && slots.byToken.get(tokenOf(plain));
    if (slot) return { kind: SLOT, value: slot };
    const key = typedKey(value, plain);
    return compare && key.kind !== SLOT ? { kind: CUSTOM, value } : key;
  };
}

/** Orders keys by rank: slots first, then each kind. `placesOf` turns ranks into places. */
export function keyComparator({
  compare,
  compareText,
  type,
}: Criterion): (a: Key, b: Key) => number {
  const compareCustom =
    compare ?? (typeof type === 'object' ? type.compare?.bind(type) : undefined);

  // Inside an array the only slot is the blank, which follows every value.
  const compareItems = (a: Key, b: Key) =>
    Number(a.kind === SLOT) - Number(b.kind === SLOT) || compareKeys(a, b);

  function compareKeys(a: Key, b: Key): number {
    if (a.kind !== b.kind) return a.kind - b.kind;
    if (a.kind === TEXT) return compareText(a.value as string, b.value as string);
    if (a.kind === ARRAY) return compareLists(a.value as Key[], b.value as Key[], compareItems);
    if (a.kind === CUSTOM) return compareCustom?.(a.value, b.value) || 0;
    return compareNatively(a.value, b.value);
  }

  return compareKeys;
}
