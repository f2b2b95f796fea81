import { date } from './date.js';
import { number } from './number.js';

/** In the order tried. */
export const KINDS = [number, date];
