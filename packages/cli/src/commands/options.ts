// The options that commands share, and the engine that they choose.
import { type Command, InvalidArgumentError } from 'commander';
import { Failure } from '../base/failure.js';
import { intersect, parseTimeOption } from '../base/time.js';
import { DuckEngine } from '../duckdb/engine.js';
import type { Engine, Filter, Scope } from '../engine/engine.js';
import { findInputs, type Input } from '../input/files.js';
import { writeJson, writeLines } from '../terminal/output.js';

export interface Options extends Filter {
  clickhouse?: string;
  table?: string;
  json?: boolean;
}

export const FILES_HELP =
  'log files, folders or globs, plain or compressed; - or nothing reads stdin';

export function addFilterOptions(command: Command): Command {
  return command
    .option('--since <time>', 'only requests that ended then or later', parseTimeOption)
    .option('--until <time>', 'only requests that ended before then', parseTimeOption)
    .option('--service <name>', 'only this service')
    .option('--route <route>', 'only this route or job, without the method: /users/:id')
    .addHelpText(
      'after',
      '\nA time is a date (2026-03-02, 2026-03-02T09:15+01:00), an age (30m, 2h, 7d),\nnow, today or yesterday. Without a zone it is UTC.',
    );
}

/** For a command that reads ClickHouse as well as files. */
export function addSourceOptions(command: Command): Command {
  return addFilterOptions(command)
    .option(
      '--clickhouse <url>',
      'read from ClickHouse, not files; set CLICKHOUSE_USER and CLICKHOUSE_PASSWORD',
    )
    .option('--table <name>', 'the table, or database.table (default: otel_logs)');
}

export function parseCount(text: string): number {
  if (!/^[1-9]\d*$/.test(text))
    throw new InvalidArgumentError('It must be a whole number, 1 or more.');
  return Number(text);
}

export function filterOf({ since, until, service, route }: Filter): Filter {
  return { ...intersect({ since, until }), service, route };
}

export async function openEngine(
  files: string[],
  { clickhouse, table }: Options,
): Promise<{ engine: Engine; inputs: Input[] }> {
  if (clickhouse === undefined) {
    if (table !== undefined) throw new Failure('usage', '--table needs --clickhouse.');
    const inputs = await findInputs(files);
    return { engine: new DuckEngine(inputs), inputs };
  }
  if (files.length > 0) throw new Failure('usage', 'Give either files or --clickhouse, not both.');
  const { ClickHouseEngine } = await import('../clickhouse/engine.js');
  return { engine: new ClickHouseEngine(clickhouse, table ?? 'otel_logs'), inputs: [] };
}

export function printResult<Result>(
  result: Result,
  { json }: Options,
  toText: (result: Result) => string[],
): Promise<void> {
  return json ? writeJson(result) : writeLines(toText(result));
}

/** Opens the files or the server, prints what `analyse` makes of them, and closes them. */
export async function answer<Result>(
  files: string[],
  options: Options,
  analyse: (scope: Scope) => Promise<Result>,
  toText: (result: Result) => string[],
): Promise<void> {
  const filter = filterOf(options);
  const { engine } = await openEngine(files, options);
  try {
    await printResult(await analyse({ engine, filter }), options, toText);
  } finally {
    await engine.close();
  }
}
