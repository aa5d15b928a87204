import { availableParallelism } from 'node:os';
import type { DuckDBConnection, DuckDBInstance } from '@duckdb/node-api';
import { showProgress, showsProgress } from '../terminal/progress.js';

/** More threads than this add memory faster than speed. */
const THREADS = Math.min(availableParallelism(), 8);

/** An in-memory database that fetches nothing, and spills only into `folder`. */
export async function createDatabase(folder: string): Promise<DuckDBInstance> {
  // Loaded when first needed, so `check` does without.
  const duckdb = await import('@duckdb/node-api');
  return duckdb.DuckDBInstance.create(':memory:', {
    autoinstall_known_extensions: 'false',
    autoload_known_extensions: 'false',
    temp_directory: folder,
    threads: String(THREADS),
  });
}

/** A connection runs one query at a time, and has variables of its own. */
export async function connect(database: DuckDBInstance): Promise<DuckDBConnection> {
  const connection = await database.connect();
  await connection.run(`
    SET TimeZone = 'UTC';
    SET enable_progress_bar = ${showsProgress};
    SET enable_progress_bar_print = false`);
  return connection;
}

export async function withProgress<Result>(
  connection: DuckDBConnection,
  work: Promise<Result>,
): Promise<Result> {
  const show = (): void =>
    showProgress(`Adding up: ${Math.max(0, Math.floor(connection.progress.percentage))}%`);
  const timer = showsProgress ? setInterval(show, 100) : undefined;
  return work.finally(() => clearInterval(timer));
}
