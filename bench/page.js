import cities from 'virtual:cities';
import { cityRows } from './data.js';
import { measureFirstSorts, measureRenders } from './headline.js';

const rows = cityRows(cities, 100_000);

globalThis.measureLeads = () => [...measureFirstSorts(rows), ...measureRenders(rows)];
