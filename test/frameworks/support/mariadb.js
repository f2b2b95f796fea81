import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir, userInfo } from 'node:os';
import { delimiter, join } from 'node:path';
import mysql from 'mysql2/promise';
import { vi } from 'vitest';

/** Set `MYSQLD_PATH` to run the same tests on MySQL itself. */
const MYSQLD = process.env.MYSQLD_PATH;
export const isMySql = !!MYSQLD;
export const serverName = isMySql ? 'MySQL' : 'MariaDB';

/** A server of its own, in a new folder and with no network port. */
export async function startMariaDb() {
  const folder = mkdtempSync(join(tmpdir(), 'mariadb-'));
  const socketPath = join(folder, 'socket');
  const env = { ...process.env, PATH: `${process.env.PATH}${delimiter}/usr/sbin` };
  const shared = ['--no-defaults', `--datadir=${folder}/data`, `--user=${userInfo().username}`];
  const [installer, installFlag] = MYSQLD
    ? [MYSQLD, '--initialize-insecure']
    : ['mariadb-install-db', '--auth-root-authentication-method=normal'];
  execFileSync(installer, [...shared, installFlag], { env, stdio: 'pipe' });
  const server = spawn(
    MYSQLD ?? 'mariadbd',
    [
      ...shared,
      `--socket=${socketPath}`,
      '--skip-networking',
      '--character-set-server=utf8mb4',
      '--innodb-flush-log-at-trx-commit=0',
      ...(MYSQLD ? ['--mysqlx=OFF', '--skip-log-bin'] : []),
    ],
    { env, stdio: 'ignore' },
  );
  const address = { socketPath, user: 'root', database: 'test' };
  const connection = await vi.waitFor(() => mysql.createConnection({ socketPath, user: 'root' }), {
    timeout: 60_000,
    interval: 200,
  });
  await connection.query('CREATE DATABASE IF NOT EXISTS test');
  await connection.query('USE test');
  async function stop() {
    await connection.end();
    server.kill();
    await once(server, 'exit');
    rmSync(folder, { recursive: true, force: true });
  }
  return { address, connection, stop };
}
