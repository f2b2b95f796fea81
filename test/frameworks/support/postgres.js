import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { chownSync, existsSync, mkdtempSync, readdirSync, rmSync } from 'node:fs';
import { createServer } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import pg from 'pg';
import { vi } from 'vitest';

/** Debian keeps the server's programs off `PATH`, in a folder for each version. */
const DEBIAN = '/usr/lib/postgresql';
const newestInDebian = () =>
  existsSync(DEBIAN) ? join(DEBIAN, readdirSync(DEBIAN).sort().at(-1), 'bin') : '';
/** Set `POSTGRES_BIN` to the folder of another version's programs. */
const program = (name) => join(process.env.POSTGRES_BIN ?? newestInDebian(), name);

/** PostgreSQL refuses to run as root. */
function ordinaryUser() {
  if (process.getuid() !== 0) return undefined;
  const idOf = (flag) => Number(execFileSync('id', [flag, 'nobody']));
  return { uid: idOf('-u'), gid: idOf('-g') };
}

async function freePort() {
  const listener = createServer().listen(0, '127.0.0.1');
  await once(listener, 'listening');
  const { port } = listener.address();
  await once(listener.close(), 'close');
  return port;
}

/** A server of its own, in a new folder and on loopback. */
export async function startPostgres() {
  const folder = mkdtempSync(join(tmpdir(), 'postgres-'));
  const user = ordinaryUser();
  if (user) chownSync(folder, user.uid, user.gid);
  const options = { ...user, cwd: folder };
  execFileSync(
    program('initdb'),
    ['-D', 'data', '-U', 'test', '--auth=trust', '--encoding=UTF8', '--no-locale', '--no-sync'],
    { ...options, stdio: 'pipe' },
  );
  const address = { host: '127.0.0.1', port: await freePort(), user: 'test', database: 'postgres' };
  const server = spawn(
    program('postgres'),
    ['-D', 'data', '-h', address.host, '-p', address.port, '-k', '', '-F'],
    { ...options, stdio: 'ignore' },
  );
  async function connect() {
    const client = new pg.Client(address);
    await client.connect();
    return client;
  }
  const client = await vi.waitFor(connect, { timeout: 60_000, interval: 100 });
  async function stop() {
    await client.end();
    server.kill('SIGINT');
    await once(server, 'exit');
    rmSync(folder, { recursive: true, force: true });
  }
  return { address, client, stop };
}
