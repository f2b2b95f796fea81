import { countsToStarts, type Segment } from '../arrays/counting-sort.js';
import type { Placement, Ordering } from '../types/ordering.js';
import { isDate, plainValue } from './plain-value.js';

/**
 * The ranks that an ordering fixes in advance: 0 for blanks, then those of `head`, `tail` and
 * `order`. All other values rank from `count` up.
 */
export interface Slots {
  /** The values in each slot. Only equal ranks in a rank object share one. */
  groups: unknown[][];
  byToken: Map<unknown, number>;
  tailStart: number;
  orderStart: number;
  count: number;
}

export const BLANK_SLOT = 0;

/** Listed values match by their text, because a rank object's keys and CSV cells are strings. */
export function tokenOf(plain: unknown): unknown {
  if (isDate(plain)) return plain.getTime();
  return typeof plain === 'object' ? plain : String(plain).trim();
}

const singles = (list: readonly unknown[] = []) => list.map((value) => [value]);

function groupsOf(order: Ordering['order'] = []): unknown[][] {
  if (Array.isArray(order)) return singles(order);
  const ranks = order as Record<string, number | string>;
  const byRank = new Map<number, unknown[]>();
  for (const [value, entry] of Object.entries(ranks)) {
    // A numeric enum also maps each number back to its name.
    const rank = typeof entry === 'string' ? ranks[entry] : entry;
    if (typeof rank !== 'number') continue;
    if (!byRank.has(rank)) byRank.set(rank, []);
    byRank.get(rank)?.push(value);
  }
  if (!byRank.size) return singles(Object.values(ranks));
  return [...byRank].sort(([a], [b]) => a - b).map(([, values]) => values);
}

export function slotsOf({ head = [], tail = [], order }: Ordering): Slots {
  const groups = [[], ...singles(head), ...singles(tail), ...groupsOf(order)];
  const byToken = new Map<unknown, number>();
  groups.forEach((values, slot) => {
    for (const value of values) {
      const token = tokenOf(plainValue(value));
      if (!byToken.has(token)) byToken.set(token, slot);
    }
  });
  const tailStart = 1 + head.length;
  return { groups, byToken, tailStart, orderStart: tailStart + tail.length, count: groups.length };
}

export const comesFirst = (placement: Placement | undefined, descending: boolean): boolean =>
  placement === 'first' || placement === (descending ? 'largest' : 'smallest');

interface Layout {
  slots: Slots;
  blanks: Placement | undefined;
  strays?: Placement | undefined;
  descending: boolean;
}

/** The ranks in the order that they have on screen. This is all that direction changes. */
export function segmentsOf(
  { slots, blanks, strays, descending }: Layout,
  rankCount: number,
  strayStart = rankCount,
): Segment[] {
  const place = (segment: Segment, placement: Placement | undefined, others: Segment[]) =>
    comesFirst(placement, descending) ? [segment, ...others] : [...others, segment];
  return place([BLANK_SLOT, 1], blanks, [
    [1, slots.tailStart],
    [slots.orderStart, slots.count, descending],
    ...place([strayStart, rankCount, descending], strays, [[slots.count, strayStart, descending]]),
    [slots.tailStart, slots.orderStart],
  ]);
}

/** Each rank's place on screen. */
export function placesOfRanks(layout: Layout, count: number, strayStart?: number): Uint32Array {
  const places = new Uint32Array(count).fill(1);
  countsToStarts(places, segmentsOf(layout, count, strayStart));
  return places;
}

/**
 * Each slot's place on screen, then the one place that all other values share, then the strays'.
 */
export function placesOf(layout: Layout, hasStrays?: boolean): Uint32Array {
  const strayStart = layout.slots.count + 1;
  const count = strayStart + (hasStrays ? 1 : 0);
  return placesOfRanks(layout, count, strayStart);
}

/** The slot of a value that `head`, `tail` or `order` lists. */
export const slotOf = ({ count, byToken }: Slots, value: unknown): number | false | undefined =>
  count > 1 && byToken.get(tokenOf(plainValue(value)));
