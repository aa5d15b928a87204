import { existsSync } from 'node:fs';
import type { Command } from 'commander';
import { Failure } from '../base/failure.js';
import { showRequest } from '../show/request.js';
import { requestText } from '../show/text.js';
import { addSourceOptions, answer, FILES_HELP, type Options } from './options.js';

export function addShow(program: Command): void {
  const command = program
    .command('show')
    .description('what happened in one request, and in the rest of its trace')
    .argument('<id>', 'a trace id or a request id, or the start of one')
    .argument('[files...]', FILES_HELP)
    .option('--json', 'print JSON')
    .action(run);
  addSourceOptions(command);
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
  await answer(files, options, (scope) => showRequest(scope, id), requestText);
}
