import { createServer } from 'vite';
import { afterAll, beforeAll } from 'vitest';
import { APP } from './paths.js';

/** Serves the app for the tests around it, and gives a function that makes its addresses. */
export function serveApp(...plugins) {
  let server;
  beforeAll(async () => {
    server = await createServer({
      configFile: false,
      plugins,
      root: APP,
      cacheDir: `${APP}/.vite`,
      resolve: { alias: { '@': APP, 'react-native': 'react-native-web' } },
      optimizeDeps: { entries: ['*.html'], include: ['react/compiler-runtime'] },
      server: { host: '127.0.0.1', port: 0 },
    });
    await server.listen();
  });
  afterAll(() => server.close());
  return (path) => server.resolvedUrls.local[0] + path;
}
