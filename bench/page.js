import cities from 'virtual:cities';
import { cityRows } from './data.js';
import { measureFirstSorts } from './headline.js';

const rows = cityRows(cities, 100_000);

// The renders are left out: some are too quick for a browser's coarse clock.
globalThis.measureLeads = () => measureFirstSorts(rows);
