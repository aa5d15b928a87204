import { existsSync } from 'node:fs';
import type { Command } from 'commander';
import { Failure } from '../base/failure.js';
import type { Filter } from '../engine/engine.js';
import { showRequest } from '../show/request.js';
import { requestText } from '../show/text.js';
import { writeJson, writeLines } from '../terminal/output.js';
import {
  addFilterOptions,
  addServerOptions,
  FILES_HELP,
  filterOf,
  openEngine,
  type ServerOptions,
} from './options.js';

interface Options extends Filter, ServerOptions {
  json?: boolean;
}

export function addShow(program: Command): void {
  const command = program
    .command('show')
    .description('what happened in one request, and in the rest of its trace')
    .argument('<id>', 'a trace id or a request id, or the start of one')
    .argument('[files...]', FILES_HELP)
    .option('--json', 'print JSON')
    .action(run);
  addServerOptions(addFilterOptions(command));
}

async function run(id: string, files: string[], options: Options): Promise<void> {
  if (id === '') throw new Failure('usage', 'The id is empty.');
  if (
    options.clickhouse === undefined &&
    existsSync(id) &&
    !files.some((file) => file === '-' || existsSync(file))
  ) {
    throw new Failure('usage', `The id comes first: request-end show ${files[0] ?? 'ID'} ${id}`);
  }
  const filter = filterOf(options);
  const { engine } = await openEngine(files, options);
  try {
    const shown = await showRequest({ engine, filter }, id);
    await (options.json ? writeJson(shown) : writeLines(requestText(shown)));
  } finally {
    await engine.close();
  }
}
