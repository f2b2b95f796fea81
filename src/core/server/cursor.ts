// Users keep cursors in URLs: docs/server.md states the format, which must keep opening.

import { fail } from '../errors.js';

/** A place between two rows, and the way to go from there. */
export interface Position {
  /** `>` goes forwards and `<` back. With `=`, the row that has these values is on that side. */
  way: '>' | '>=' | '<' | '<=';
  /** One for each term of the order. */
  values: (string | null)[];
}

const VERSION = '1';
const CHECK_LENGTH = 7;
const MAX_LENGTH = 65_536;

/** FNV-1a. It notices damage and another order, and is no defence against someone who means harm. */
function checkOf(order: string, body: string): string {
  const text = order + body;
  let hash = 0x811c9dc5;
  for (let at = 0; at < text.length; at++) hash = Math.imul(hash ^ text.charCodeAt(at), 0x01000193);
  return (hash >>> 0).toString(36).padStart(CHECK_LENGTH, '0');
}

function toBase64Url(text: string): string {
  const bytes = Array.from(new TextEncoder().encode(text), (byte) => String.fromCharCode(byte));
  return btoa(bytes.join('')).replaceAll('+', '-').replaceAll('/', '_').replaceAll('=', '');
}

function fromBase64Url(body: string): string {
  const bytes = atob(body.replaceAll('-', '+').replaceAll('_', '/'));
  return new TextDecoder().decode(Uint8Array.from(bytes, (byte) => byte.charCodeAt(0)));
}

/** `order` is any text that differs between orders. */
export function formatCursor({ way, values }: Position, order: string): string {
  const body = toBase64Url(JSON.stringify([way, ...values]));
  const cursor = VERSION + checkOf(order, body) + body;
  // It would be refused on its way back, and the walk would start again for ever.
  if (cursor.length > MAX_LENGTH)
    fail("a row's sort values are too long for a cursor. Set field to a shorter database field.");
  return cursor;
}

/** Gives nothing for anything but a cursor that was made under this order. */
export function parseCursor(cursor: unknown, order: string): Position | undefined {
  if (typeof cursor !== 'string' || cursor.length > MAX_LENGTH) return undefined;
  const body = cursor.slice(VERSION.length + CHECK_LENGTH);
  if (cursor !== VERSION + checkOf(order, body) + body) return undefined;
  try {
    const [way, ...values] = JSON.parse(fromBase64Url(body)) as unknown[];
    const isSound =
      ['>', '>=', '<', '<='].includes(way as string) &&
      values.every((value) => value === null || typeof value === 'string');
    return isSound ? ({ way, values } as Position) : undefined;
  } catch {
    return undefined;
  }
}
