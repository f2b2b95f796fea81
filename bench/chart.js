import { round, times } from './report.js';
import { OURS } from './works.js';

const LEFT = 190;
const TOP = 56;
const BARS_WIDTH = 300;
const ROW_HEIGHT = 44;

/** An SVG with a pair of bars for each work: ours, and the fastest peer's. */
export function drawChart(title, results) {
  const longest = Math.max(...results.map((result) => result.times[result.fastestPeer]));
  const bar = (y, time, colour, label) => {
    const width = Math.round((time / longest) * BARS_WIDTH);
    return `<rect x="${LEFT}" y="${y}" width="${width}" height="15" rx="3" fill="${colour}"/>
  <text x="${LEFT + width + 6}" y="${y + 12}">${round(time)} ms, ${label}</text>`;
  };
  const rows = results.map((result, index) => {
    const y = TOP + index * ROW_HEIGHT;
    return `<text x="${LEFT - 12}" y="${y + 20}" text-anchor="end" font-weight="600">${result.name}</text>
  ${bar(y, result.times[OURS], '#4338ca', `${OURS} (${times(result.ratio)})`)}
  ${bar(y + 17, result.times[result.fastestPeer], '#b8bfd3', result.fastestPeer.replaceAll('`', '').replace('<', '&lt;'))}`;
  });
  const height = TOP + results.length * ROW_HEIGHT + 8;
  return `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 700 ${height}" width="700" font-family="system-ui, sans-serif" font-size="12" fill="#1b2133">
  <rect width="700" height="${height}" rx="8" fill="#fff"/>
  <text x="20" y="32" font-size="16" font-weight="600">${title}</text>
  ${rows.join('\n  ')}
</svg>
`;
}
