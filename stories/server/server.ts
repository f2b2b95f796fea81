import { PGlite } from '@electric-sql/pglite';
import { parseSort, toSql, type Column } from 'use-sorted-rows/core';
import cities, { type City } from 'virtual:cities';

// This file stands for your server. Here PostgreSQL runs in the page.

export const PAGE_SIZE = 10;

export const columns = [
  { id: 'name', label: 'City' },
  { id: 'country', label: 'Country' },
  { id: 'population', label: 'Population', cycle: ['desc', 'asc', null], className: 'number' },
] as const satisfies Column<City>[];

export interface Page {
  rows: City[];
  total: number;
  sql: string;
}

async function openDatabase() {
  const database = new PGlite();
  await database.query(
    `CREATE TABLE cities AS SELECT * FROM json_to_recordset($1)
       AS city (id integer, name text, country text, population integer, latitude real)`,
    [cities],
  );
  return database;
}

let opening: Promise<PGlite> | undefined;

export async function fetchPage(sortText: string, page: number): Promise<Page> {
  const database = await (opening ??= openDatabase());
  const { sql, params } = toSql(parseSort(sortText), columns, { tieBreak: 'id', firstParam: 3 });
  const { rows } = await database.query<City>(`SELECT * FROM cities ${sql} LIMIT $1 OFFSET $2`, [
    PAGE_SIZE,
    page * PAGE_SIZE,
    ...params,
  ]);
  return { rows, total: cities.length, sql };
}
