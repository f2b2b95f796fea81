import type { Criterion } from '../ordering/criterion.js';
import { cellValue, isBlank, isDate, isBlankList, plainValue } from '../ordering/plain-value.js';
import { tokenOf } from '../ordering/slots.js';
import { warnOfUnreadable } from './warnings.js';
import { canReadEnv } from '../warn.js';
import type { Format } from './format.js';
import {
  ARRAY,
  BLANK,
  BOOLEAN,
  CUSTOM,
  DATE,
  NUMBER,
  OTHER,
  SLOT,
  TEXT,
  UNREADABLE,
  type Key,
} from './key.js';

const OPAQUE: Key = { class: OTHER, value: 0 };

const MAX_ARRAY_DEPTH = 8;
/** Depth alone would let arrays that hold each other fan out exponentially. */
const MAX_ARRAYS_PER_CELL = 1000;

export function keyReader(criterion: Criterion, format: Format): (value: unknown) => Key {
  const { type, locale, compare, slots } = criterion;
  const isDeclared = type === 'number' || type === 'date';
  const valueOf = type === 'text' || type === 'binary' ? plainValue : cellValue;
  let arraysLeft = 0;

  function stringKey(cell: string): Key {
    const text = cell.trim();
    if (!text) return BLANK;
    return (
      format.read?.(text) ??
      (isDeclared ? UNREADABLE : { class: TEXT, value: type === 'binary' ? cell : text })
    );
  }

  function plainKey(value: unknown, depth: number): Key {
    if (typeof value === 'string') return stringKey(value);
    if (isBlank(value)) return BLANK;
    if (Array.isArray(value)) {
      if (!depth) arraysLeft = MAX_ARRAYS_PER_CELL;
      if (depth === MAX_ARRAY_DEPTH || arraysLeft-- <= 0) return OPAQUE;
      return {
        class: ARRAY,
        value: Array.from(value, (item) => plainKey(valueOf(item), depth + 1)),
      };
    }
    if (isDate(value)) {
      if (type === 'text') return stringKey(value.toISOString());
      return { class: type === 'number' ? NUMBER : DATE, value: value.getTime() };
    }
    const isNumeric = typeof value === 'number' || typeof value === 'bigint';
    if (!isNumeric && typeof value !== 'boolean') return isDeclared ? UNREADABLE : OPAQUE;
    if (type === 'text') return stringKey(String(value));
    if (isNumeric) return { class: type === 'date' ? DATE : NUMBER, value };
    return isDeclared ? UNREADABLE : { class: BOOLEAN, value: Number(value) };
  }

  function typedKey(value: unknown, plain: unknown): Key {
    if (isBlankList(plain) && typeof type === 'string' && !compare) return BLANK;
    // Only a wrapper's text can stand for something else, so no other wrapper is converted again.
    if (typeof type === 'string')
      return plainKey(typeof plain === 'string' ? valueOf(value) : plain, 0);
    if (isBlank(plain)) return BLANK;
    const parsed = type.parse(typeof value === 'string' ? value.trim() : value, { locale });
    if (isBlank(parsed)) {
      if (canReadEnv() && process.env.NODE_ENV !== 'production') warnOfUnreadable(criterion, value);
      return UNREADABLE;
    }
    return type.compare ? { class: CUSTOM, value: parsed } : plainKey(plainValue(parsed), 0);
  }

  return (value) => {
    const plain = plainValue(value);
    const slot = slots.count > 1 && !isBlank(plain) && slots.byToken.get(tokenOf(plain));
    if (slot) return { class: SLOT, value: slot };
    const key = typedKey(value, plain);
    return compare && key.class !== SLOT ? { class: CUSTOM, value } : key;
  };
}
