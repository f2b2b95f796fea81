import cities from 'virtual:cities';
import { cityRows } from './data.js';
import { hookWorks } from './hook-works.js';
import { measure } from './measure.js';
import { coldWorks } from './works.js';

const rows = cityRows(cities, 100_000);

globalThis.measureCold = () => coldWorks(rows).map((work) => measure(work));
globalThis.measureHook = () => hookWorks(rows).map((work) => measure(work));
