import { type Command, Option } from 'commander';
import { survey } from '../analysis/summary.js';
import { Failure } from '../base/failure.js';
import { intersect, parseTimeOption, parseWindowOption, type TimeWindow } from '../base/time.js';
import { compare } from '../compare/comparison.js';
import { comparisonText } from '../compare/text.js';
import type { Filter, Scope } from '../engine/engine.js';
import type { Options } from './options.js';
import { addSourceOptions, filterOf, openEngine, parseCount, printResult } from './options.js';

interface CompareOptions extends Options {
  before?: TimeWindow;
  after?: TimeWindow;
  split?: number;
  top: number;
}

export function addCompare(program: Command): void {
  const command = program
    .command('compare')
    .description('what changed between two logs: failures, calls, N+1s, time and traffic')
    .argument(
      '[files...]',
      'two files or quoted globs, before and after; or any number, to be cut by time',
    )
    .option(
      '--before <from..to>',
      'the earlier window; either end may be left out',
      parseWindowOption,
    )
    .option('--after <from..to>', 'the later window', parseWindowOption)
    .addOption(
      new Option('--split <time>', 'compare what came before this time with the rest')
        .argParser(parseTimeOption)
        .conflicts(['before', 'after']),
    )
    .option('--json', 'print JSON, with every route')
    .option('--top <count>', 'routes to print', parseCount, 20)
    .addHelpText(
      'after',
      `
Examples:
  request-end compare monday.log tuesday.log
  request-end compare app.log --before yesterday..today --after today..
  request-end compare app.log --split 2026-03-02T14:00 --since 2026-03-02`,
    )
    .action(run);
  addSourceOptions(command);
}

async function run(files: string[], options: CompareOptions): Promise<void> {
  const [before, after] = await openScopes(files, options);
  try {
    const comparison = compare(...(await survey(before, after)));
    await printResult(comparison, options, (result) => comparisonText(result, options.top));
  } finally {
    for (const engine of new Set([before.engine, after.engine])) await engine.close();
  }
}

async function openScopes(files: string[], options: CompareOptions): Promise<[Scope, Scope]> {
  const filter = filterOf(options);
  const { split } = options;
  const { before, after } =
    split === undefined ? options : { before: { until: split }, after: { since: split } };
  if (before && after) {
    const within = (window: TimeWindow): Filter => ({ ...filter, ...intersect(filter, window) });
    const { engine } = await openEngine(files, options);
    return [
      { engine, filter: within(before) },
      { engine, filter: within(after) },
    ];
  }

  if (before || after || files.length !== 2) {
    throw new Failure(
      'usage',
      'Give two files, or --split, or both --before and --after. Put a glob in quotes.',
    );
  }
  if (files.every((file) => file === '-'))
    throw new Failure('usage', 'Only one side can come from stdin.');
  const first = await openEngine(files.slice(0, 1), options);
  const second = await openEngine(files.slice(1), options);
  return [
    { engine: first.engine, filter },
    { engine: second.engine, filter },
  ];
}
