import type { Command } from 'commander';
import { survey } from '../analysis/summary.js';
import { explain } from '../explain/explain.js';
import { explanationText } from '../explain/text.js';
import { addSourceOptions, answer, FILES_HELP, type Options, parseCount } from './options.js';

export function addExplain(program: Command): void {
  const command = program
    .command('explain')
    .description('what is different about the slowest requests, or the failed ones')
    .argument('[files...]', FILES_HELP)
    .option('--failed', 'look at the failures, not the slowest 5% of each route')
    .option('--json', 'print JSON, with every route')
    .option('--top <count>', 'routes to print', parseCount, 20)
    .action(run);
  addSourceOptions(command);
}

function run(files: string[], options: Options & { failed?: boolean; top: number }): Promise<void> {
  return answer(
    files,
    options,
    async (scope) => explain(...(await survey(scope)), options.failed ? 'failed' : 'slowest'),
    (explanation) => explanationText(explanation, options.top),
  );
}
