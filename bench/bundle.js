import { build } from 'vite';
import { datasets } from '../.storybook/datasets.js';

/** A file and all that it imports as one minified production script, as an app would ship it. */
export async function bundle(input) {
  const { output } = await build({
    configFile: false,
    logLevel: 'error',
    plugins: [datasets],
    define: { 'process.env.NODE_ENV': '"production"' },
    build: { write: false, rolldownOptions: { input, output: { format: 'iife' } } },
  });
  return output[0].code;
}
