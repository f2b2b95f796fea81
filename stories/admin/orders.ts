import type { Order } from '../docs/generated/AdminTable';

const CUSTOMERS = ['Alder Books', 'Birch Bakery', 'Cedar Cycles', 'Éclair & Co', 'Fern Foods'];
const STATUSES = ['Shipped', 'New', 'Paid'];

const twoDigits = (number: number) => String(number).padStart(2, '0');

/** The day comes first. No date of Alder Books shows that by itself. */
export const orders: Order[] = Array.from({ length: 30 }, (_, at) => ({
  id: `A-${101 + at}`,
  customer: CUSTOMERS[at % 5],
  placed: `${twoDigits(at % 5 ? 28 - (at % 26) : 1 + at / 5)}/${twoDigits(1 + ((at * 7) % 12))}/2031`,
  status: STATUSES[at % 3],
  total: 20 + ((at * 7919) % 1500) + (at % 4) / 4,
}));
