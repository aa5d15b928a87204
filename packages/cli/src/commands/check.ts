import type { Command } from 'commander';
import { printable } from '../../../common/printable.js';
import { noRecords } from '../analysis/no-records.js';
import { EXIT } from '../base/failure.js';
import { plural } from '../base/format.js';
import { check, type Verdict } from '../check/check.js';
import { findInputs, nameOf } from '../input/files.js';
import { addFilterOptions, FILES_HELP, filterOf, type Options, printResult } from './options.js';

export function addCheck(program: Command): void {
  const command = program
    .command('check')
    .description('hold lines from any language against the spec')
    .argument('[files...]', FILES_HELP)
    .option('--json', 'print JSON')
    .action(run);
  addFilterOptions(command);
}

async function run(files: string[], options: Options): Promise<void> {
  const filter = filterOf(options);
  const inputs = await findInputs(files);
  const verdict = await check(inputs, filter);
  if (verdict.records + verdict.problems.length === 0)
    throw noRecords(nameOf(inputs), verdict.skippedLines, filter);
  if (verdict.errors > 0) process.exitCode = EXIT.problems;
  else if (verdict.records === 0) process.exitCode = EXIT.noRecords;
  await printResult(verdict, options, () => toText(verdict).map(printable));
}

function toText({ records, skippedLines, errors, warnings, problems }: Verdict): string[] {
  const hidden = errors + warnings - problems.length;
  const skipped = skippedLines > 0 ? ` Skipped ${plural(skippedLines, 'other line')}.` : '';
  return [
    ...problems.map(
      ({ file, line, level, message, rule }) => `${file}:${line}: ${level}: ${message} [${rule}]`,
    ),
    ...(hidden > 0 ? [`and ${plural(hidden, 'more problem')} of the same kinds`] : []),
    `Checked ${plural(records, 'record')}: ${plural(errors, 'error')}, ${plural(warnings, 'warning')}.${skipped}`,
  ];
}
