const production = (config) => ({ ...config, define: { 'process.env.NODE_ENV': '"production"' } });

const budget = (names, limit, path = 'dist/esm/index.js') => ({
  name: `${names} from ${path}`,
  path,
  import: `{ ${names} }`,
  ignore: ['react'],
  gzip: true,
  limit,
  modifyEsbuildConfig: production,
});

export default [
  budget('useSortedRows', '40.8 kB'),
  budget('useSortedRows', '10.5 kB', 'dist/esm/lite.js'),
  budget('useSortState', '4.4 kB'),
  budget('sortRows', '34.5 kB', 'dist/esm/core/index.js'),
  budget('toSql', '4.5 kB', 'dist/esm/core/index.js'),
];
