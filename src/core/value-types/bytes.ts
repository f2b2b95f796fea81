import { plainValue } from '../ordering/plain-value.js';
import { parseAmount } from '../parsers/amount.js';
import { MAX_PARSED_LENGTH } from '../parsers/layout.js';
import { scale } from '../parsers/number.js';
import { bytesIn, SIZE_UNIT } from '../parsers/size.js';
import type { ValueType } from '../types/ordering.js';

/** File sizes in SI (`640 kB`, `1.5G`) and IEC (`1 MiB`) units. A bare number counts bytes. */
export const bytes: ValueType<number | bigint> = {
  parse(value, { locale }) {
    const plain = plainValue(value);
    if (typeof plain === 'number' || typeof plain === 'bigint') return plain;
    if (typeof plain !== 'string' || plain.length > MAX_PARSED_LENGTH) return undefined;
    const unit = SIZE_UNIT.exec(plain) as RegExpExecArray;
    const amount = parseAmount(plain.slice(0, unit.index), locale);
    return amount && scale(amount, bytesIn(unit));
  },
};
