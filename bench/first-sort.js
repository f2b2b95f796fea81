import { sortRows } from '../dist/esm/core/index.js';

globalThis.timeFirstSort = (rows, field, locale, isOurs) => {
  const language = locale ?? undefined;
  const start = performance.now();
  if (isOurs) sortRows(rows, field, { locale: language });
  else [...rows].sort((a, b) => a[field].localeCompare(b[field], language));
  return performance.now() - start;
};
