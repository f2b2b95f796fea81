import type { ReadFormat } from '../detect/formats.js';
import type { Kind } from '../detect/kind.js';
import { amount } from '../detect/kinds/amount.js';
import { duration, mayBeMetric } from '../detect/kinds/duration.js';
import { number } from '../detect/kinds/number.js';
import { relativeTime } from '../detect/kinds/relative-time.js';
import { scaleOf } from '../detect/kinds/scale.js';
import type { Reading } from '../detect/reading.js';
import { commonest } from '../detect/tally.js';
import { ARRAY, BOOLEAN, CODE, DATE, NUMBER, TEXT } from '../keys/key.js';
import type { Criterion } from '../ordering/criterion.js';
import { languageOf } from '../parsers/intl.js';
import { durations, SECOND } from '../parsers/units/durations.js';
import { magnitudes } from '../parsers/units/magnitudes.js';
import { metric } from '../parsers/units/metric.js';
import { sizes } from '../parsers/units/sizes.js';
import type { ValueType } from '../types/ordering.js';
import { bytes } from '../value-types/bytes.js';
import { duration as durationType } from '../value-types/duration.js';
import { fileName } from '../value-types/file-name.js';
import { fraction } from '../value-types/fraction.js';
import { ipAddress } from '../value-types/ip-address.js';
import { semver } from '../value-types/semver.js';
import type { Places } from './counts.js';

export type ColumnType = 'number' | 'date' | 'text' | 'boolean' | 'empty' | 'other';

export interface Nature {
  type: ColumnType;
  kind: string;
  /** What a key is multiplied by, to be in milliseconds, bytes or ones. */
  factor?: number;
}

const BY_CLASS: [keyClass: number, type: ColumnType, kind: string][] = [
  [NUMBER, 'number', 'number'],
  [DATE, 'date', 'date'],
  [CODE, 'text', 'id'],
  [TEXT, 'text', 'text'],
  [BOOLEAN, 'boolean', 'boolean'],
  [ARRAY, 'other', 'list'],
];

const BY_IMPORT: [imported: ValueType, type: ColumnType, kind: string][] = [
  [bytes, 'number', 'size'],
  [durationType, 'number', 'duration'],
  [fraction, 'number', 'fraction'],
  [fileName, 'text', 'file name'],
  [semver, 'other', 'version'],
  [ipAddress, 'other', 'IP address'],
];

/** One unit for a whole column is no scale to the sort, but it says what the numbers count. */
function natureOfUnit(unit: string, locale: string): Omit<Nature, 'type'> {
  const words = `#${unit}`;
  // Most letters alone could be anything: `m` is metres, minutes or millions.
  if (unit < '\x80' ? /^[^kKMhs]?$/.test(unit) : mayBeMetric(words, locale))
    return { kind: 'number' };
  const length = unit !== 'M' && durations(words, languageOf(locale));
  if (length && !length.rest) return { kind: 'duration', factor: length.factor };
  const magnitude = !/^m\b/.test(unit) && magnitudes(words, locale);
  if (magnitude) return { kind: 'magnitude', factor: magnitude.factor };
  const size = sizes(words, locale);
  return size ? { kind: 'size', factor: size.factor } : { kind: 'number' };
}

function natureOfValues(kind: Kind, { clues, names }: Reading, criterion: Criterion) {
  if (kind === number) return natureOfUnit(commonest(clues), criterion.locale);
  if (kind === duration) return { kind: 'duration', factor: SECOND };
  if (kind === relativeTime) return { kind: 'relative time' };
  if (names) return { kind: names };
  const table = kind === amount && scaleOf(clues, criterion.locale).table;
  if (table === magnitudes) return { kind: 'magnitude' };
  if (table === sizes) return { kind: 'size' };
  return table === metric ? { kind: 'metric' } : undefined;
}

/** What a column holds, by the keys that it is sorted by. */
export function natureOf(criterion: Criterion, { reading }: ReadFormat, places: Places): Nature {
  if (places.mainClass === undefined) return { type: 'empty', kind: 'empty' };
  const [, type = 'other', kind = 'other'] =
    BY_IMPORT.find(([imported]) => imported === criterion.type) ??
    BY_CLASS.find(([keyClass]) => keyClass === places.mainClass) ??
    [];
  if (!reading || reading.kind.type !== type) return { type, kind };
  const { ofEnds } = reading.kind;
  const nature = { type, kind, ...natureOfValues(ofEnds ?? reading.kind, reading, criterion) };
  return ofEnds ? { ...nature, kind: 'range' } : nature;
}
