import type { Command } from 'commander';
import { survey } from '../analysis/summary.js';
import type { Filter } from '../engine/engine.js';
import { explain } from '../explain/explain.js';
import { explanationText } from '../explain/text.js';
import { writeJson, writeLines } from '../terminal/output.js';
import {
  addFilterOptions,
  addServerOptions,
  FILES_HELP,
  filterOf,
  openEngine,
  parseCount,
  type ServerOptions,
} from './options.js';

interface Options extends Filter, ServerOptions {
  failed?: boolean;
  json?: boolean;
  top: number;
}

export function addExplain(program: Command): void {
  const command = program
    .command('explain')
    .description('what is different about the slowest requests, or the failed ones')
    .argument('[files...]', FILES_HELP)
    .option('--failed', 'look at the failures, not the slowest 5% of each route')
    .option('--json', 'print JSON, with every route')
    .option('--top <count>', 'routes to print', parseCount, 20)
    .action(run);
  addServerOptions(addFilterOptions(command));
}

async function run(files: string[], options: Options): Promise<void> {
  const filter = filterOf(options);
  const { engine } = await openEngine(files, options);
  try {
    const [surveyed] = await survey({ engine, filter });
    const explanation = await explain(surveyed, options.failed ? 'failed' : 'slowest');
    await (options.json
      ? writeJson(explanation)
      : writeLines(explanationText(explanation, options.top)));
  } finally {
    await engine.close();
  }
}
