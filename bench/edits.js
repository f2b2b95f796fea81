import { mountHook } from './mount-hook.js';
import { timeInRounds } from './measure.js';
import { round, table, times } from './report.js';
import { BUILDERS } from './tanstack.js';
import { sortRows } from '../dist/esm/core/index.js';

const ROUNDS = 7;
const FIELDS = {
  names: 'name',
  'money strings': 'money',
  'ISO strings': 'iso',
  numbers: 'latitude',
};
const getRowId = (row) => row.id;

/** Each call gives a new array, in which one more row has taken another row's value. */
function editor(rows, field) {
  let [data, count] = [rows, 0];
  return () => {
    const at = (++count * 7919) % rows.length;
    return (data = data.with(at, { ...data[at], [field]: rows[count % rows.length][field] }));
  };
}

function editOurs(rows, field, hold) {
  const [render, edit] = [mountHook(), editor(rows, field)];
  const show = (data) => render(data, [field], field, { hold, getRowId });
  show(rows);
  const data = edit();
  const expected = hold ? sortRows(rows, field) : sortRows(data, field);
  if (show(data).some((row, at) => row.id !== expected[at].id))
    throw new Error(`Wrong order after an edit of "${field}".`);
  return () => show(edit());
}

/** TanStack Table builds its rows again for new data, and that is timed too. */
async function timeTanStack(rows, field) {
  const made = BUILDERS[9](undefined, rows, [{ accessorKey: field }], [{ id: field, desc: false }]);
  made.getSortedRowModel();
  const edit = editor(rows, field);
  const runs = [];
  while (runs.length < 3) {
    // Earlier rows are held by the tasks that they queued.
    await new Promise(setImmediate);
    const start = performance.now();
    const data = edit();
    made.setOptions((options) => ({ ...options, data }));
    made.getSortedRowModel();
    runs.push(performance.now() - start);
  }
  return Math.min(...runs);
}

/** One changed row, as a lead over one `localeCompare` sort of as many names. */
export async function editsTable(tables) {
  const lines = [];
  for (const rows of tables) {
    const byHand = () => [...rows].sort((a, b) => a.name.localeCompare(b.name));
    for (const [name, field] of Object.entries(FIELDS)) {
      const works = {
        byHand,
        free: editOurs(rows, field, false),
        held: editOurs(rows, field, true),
      };
      const time = Object.fromEntries(timeInRounds(Object.entries(works), ROUNDS));
      const withLead = (ours) => [round(ours), `**${times(time.byHand / ours)}**`];
      lines.push([
        rows.length.toLocaleString('en'),
        name,
        round(await timeTanStack(rows, field)),
        ...withLead(time.free),
        ...withLead(time.held),
      ]);
    }
  }
  return table(['Rows', 'Column', 'TanStack Table 9', 'Ours', 'Lead', 'Ours, held', 'Lead'], lines);
}
