import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { mendMovie } from '../../.storybook/mend-movie.js';

const films = JSON.parse(readFileSync('node_modules/vega-datasets/data/movies.json')).map(
  mendMovie,
);

test.each([
  ['1776', 1972],
  ['2012', 2009],
  ['The Birth of a Nation', 1915],
  ['Duel in the Sun', 1946],
  ['Restless', 2011],
  ['Léon', 1994],
  ['Déjà Vu', 2006],
  ['Alien³', 1992],
])('the demos show %s as a film of %d', (title, year) =>
  expect(films.find((film) => film.Title === title)['Release Date']).toContain(year),
);
