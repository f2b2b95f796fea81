import type { CSSProperties } from 'react';
import type { Direction } from '../../core/types/ordering.js';

export interface AnnouncedKey<Id extends string = string> {
  id: Id;
  label: string;
  direction: Direction;
}

export interface StatusProps {
  role: 'status';
  'aria-live': 'polite';
  'aria-atomic': true;
  style: CSSProperties;
  children: string;
}

export const DIRECTION_NAMES = { asc: 'ascending', desc: 'descending' } as const;

export const ENGLISH_HINT = 'sortable';

/**
 * Screen readers skip `display: none`, so the text is clipped instead. It is fixed, because an
 * absolute span escapes a panel that scrolls, and makes the page as tall as the table.
 */
const VISUALLY_HIDDEN: CSSProperties = {
  position: 'fixed',
  top: 0,
  left: 0,
  width: 1,
  height: 1,
  margin: 0,
  overflow: 'hidden',
  clipPath: 'inset(50%)',
  whiteSpace: 'nowrap',
};

export function announceInEnglish(keys: AnnouncedKey[]): string {
  const parts = keys.map(({ label, direction }) => `${label} ${DIRECTION_NAMES[direction]}`);
  return keys.length ? `Sorted by ${parts.join(', then by ')}` : 'Not sorted';
}

export const statusPropsOf = (announcement: string): StatusProps => ({
  role: 'status',
  'aria-live': 'polite',
  'aria-atomic': true,
  style: VISUALLY_HIDDEN,
  children: announcement,
});
