import { afterAll, beforeAll, expect, test } from 'vitest';
import { db } from './generated/db.ts';
import { GET } from './generated/route.ts';
import { withBrowser } from './support/page.js';
import { serveApp } from './support/serve.js';

/** The reply to a request for more rows waits for this. */
let gate;

async function answer(request, response) {
  const reply = await GET(new Request(`http://localhost${request.url}`));
  if (!request.url.endsWith('cursor=')) await gate;
  response.end(await reply.text());
}

const addressOf = serveApp({
  name: 'api',
  configureServer: (server) => void server.middlewares.use('/api/tasks', answer),
});
const open = withBrowser('chrome');

beforeAll(() =>
  db.exec(`CREATE TABLE tasks (id integer PRIMARY KEY, title text NOT NULL, status text);
    INSERT INTO tasks SELECT n, 'Task ' || n, (ARRAY['done', 'todo', NULL])[n % 3 + 1] FROM generate_series(100, 219) n`),
);
afterAll(() => db.close());

const titles = async (order, limit) =>
  (await db.query(`SELECT title FROM tasks ORDER BY ${order} LIMIT ${limit}`)).rows
    .map(({ title }) => title)
    .join();

test('"Load more" reaches every row once, while rows are added', async () => {
  const { page, click, expectRows } = await open(addressOf('tasks'));
  await click('Status');
  const order = 'status DESC NULLS LAST, id';
  await expectRows(await titles(order, 50));
  await click('Load more');
  await expectRows(await titles(order, 100));
  const all = await titles(order, 120);
  await db.exec("INSERT INTO tasks VALUES (1, 'Early', 'todo'), (999, 'Late', NULL)");
  await click('Load more');
  await expectRows(`${all},Late`);
  expect(await page.$eval('button', ({ disabled }) => disabled)).toBe(true);
});

test('a new sort starts afresh, and a late reply is not shown', async () => {
  const { page, click, expectRows } = await open(addressOf('tasks'));
  await click('Title');
  await expectRows(await titles('title', 50));
  await click('Load more');
  await expectRows(await titles('title', 100));
  let letThrough;
  gate = new Promise((resolve) => (letThrough = resolve));
  await click('Load more');
  await click('Title');
  await expectRows(await titles('title DESC', 50));
  letThrough();
  await page.waitForNetworkIdle();
  await expectRows(await titles('title DESC', 50));
  await click('Title');
  await click('Title');
  await expectRows(await titles('title', 50));
});
