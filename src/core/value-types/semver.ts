import { compareNatively } from '../ordering/collator.js';
import { exactNumber, plainValue } from '../ordering/plain-value.js';
import type { ValueType } from '../types/ordering.js';

type Identifier = number | bigint | string;

interface Version {
  release: Identifier[];
  preRelease: Identifier[];
}

/** The limit that npm sets. */
const MAX_LENGTH = 256;
const VERSION =
  /^=?v?(\d+)(?:\.(\d+))?(?:\.(\d+))?(?:-([\da-z-]+(?:\.[\da-z-]+)*))?(?:\+[\da-z.-]+)?$/i;

const toIdentifier = (text: string): Identifier => (/^\d+$/.test(text) ? exactNumber(text) : text);

function compareIdentifiers(a: Identifier[], b: Identifier[]): number {
  for (let i = 0; i < a.length && i < b.length; i++) {
    const order =
      Number(typeof a[i] === 'string') - Number(typeof b[i] === 'string') ||
      compareNatively(a[i], b[i]);
    if (order) return order;
  }
  return a.length - b.length;
}

/** Versions by Semantic Versioning 2.0 precedence. `v1.2` is read as `1.2.0`. */
export const semver: ValueType<Version> = {
  parse(value) {
    const plain = plainValue(value);
    const text = typeof plain === 'object' ? '' : String(plain);
    const match = text.length <= MAX_LENGTH && VERSION.exec(text);
    if (!match) return undefined;
    const [, major, minor = '0', patch = '0', preRelease] = match;
    return {
      release: [major, minor, patch].map(toIdentifier),
      preRelease: preRelease ? preRelease.split('.').map(toIdentifier) : [],
    };
  },
  compare: (a, b) =>
    compareIdentifiers(a.release, b.release) ||
    Number(!a.preRelease.length) - Number(!b.preRelease.length) ||
    compareIdentifiers(a.preRelease, b.preRelease),
};
