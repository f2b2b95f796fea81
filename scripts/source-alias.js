import { fileURLToPath } from 'node:url';

const source = (path) => fileURLToPath(new URL(`../src/${path}`, import.meta.url));

/** Lets tests and stories import the package by name, and get its source. */
export const sourceAlias = {
  'use-sorted-rows/core': source('core/index.ts'),
  'use-sorted-rows/lite': source('lite.ts'),
  'use-sorted-rows/tanstack': source('tanstack.ts'),
  'use-sorted-rows/sort.css': source('sort.css'),
  'use-sorted-rows': source('index.ts'),
};
