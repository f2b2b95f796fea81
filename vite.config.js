import { defineConfig } from 'vite';
import { shortNamesInBuild } from './scripts/short-names.js';

// A file per module lets bundlers drop what an app does not import, and keeps "use client" on the
// hooks' entries alone.
const outputFor = (format) => ({
  format,
  dir: `dist/${format}`,
  entryFileNames: '[name].js',
  preserveModules: true,
  preserveModulesRoot: 'src',
  // Minifiers fold a const into its uses, but not a var.
  topLevelVar: false,
  // Folds constants that an app's minifier may not. Functions keep their names and their lines.
  minify: {
    compress: { joinVars: false, sequences: false },
    mangle: false,
    codegen: { removeWhitespace: false },
  },
});

export default defineConfig({
  plugins: [shortNamesInBuild()],
  // `npm ci` builds too, and should not list every file.
  logLevel: 'warn',
  build: {
    target: 'es2022',
    minify: false,
    reportCompressedSize: false,
    lib: { entry: ['src/index.ts', 'src/core/index.ts', 'src/lite.ts', 'src/tanstack.ts'] },
    rolldownOptions: {
      external: ['react'],
      checks: { moduleLevelDirective: false },
      output: [outputFor('esm'), outputFor('cjs')],
    },
  },
});
