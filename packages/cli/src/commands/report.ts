import { type Command, InvalidArgumentError } from 'commander';
import { FINDING_KINDS, type Finding } from '../analysis/model.js';
import { survey } from '../analysis/summary.js';
import { EXIT } from '../base/failure.js';
import { plural } from '../base/format.js';
import { refuseToOverwrite, writePage } from '../report/html.js';
import { toPageData } from '../report/page-data.js';
import { toReport } from '../report/report.js';
import { reportText } from '../report/text.js';
import { warn } from '../terminal/output.js';
import type { Options } from './options.js';
import {
  addSourceOptions,
  FILES_HELP,
  filterOf,
  openEngine,
  parseCount,
  printResult,
} from './options.js';

export interface ReportOptions extends Options {
  html?: string;
  top?: number;
  failOn?: string[];
  ignore?: string[];
}

export function addReport(program: Command): void {
  const command = program
    .command('report')
    .description('where the time went, route by route, and what to do about it')
    .argument('[files...]', FILES_HELP)
    .action(report);
  addSourceOptions(addReportOptions(command));
}

export function addReportOptions(command: Command): Command {
  return command
    .option('--json', 'print JSON, with every route')
    .option('--html <file>', 'also write a page with charts, which needs no network')
    .option(
      '--top <count>',
      'print this many routes, findings and exceptions in full (default: what fits in 90 lines)',
      parseCount,
    )
    .option(
      '--fail-on <kind>',
      `exit with 1 if there is such a finding: ${FINDING_KINDS.join(', ')}; repeat it, or use commas`,
      parseKinds,
    )
    .option(
      '--ignore <fingerprint>',
      'ignore a repeated or slow call that is intended; repeat it, or use commas',
      parseList,
    );
}

function parseList(text: string, earlier: string[] = []): string[] {
  return [...earlier, ...text.split(',').map((item) => item.trim())];
}

function parseKinds(text: string, earlier?: string[]): string[] {
  const kinds = parseList(text, earlier);
  if (kinds.every((kind) => FINDING_KINDS.some((known) => known === kind))) return kinds;
  throw new InvalidArgumentError(`The kinds are ${FINDING_KINDS.join(', ')}.`);
}

/** Prints the report. It sets `process.exitCode` only if `--fail-on` finds something. */
export async function report(files: string[], options: ReportOptions): Promise<void> {
  const filter = filterOf(options);
  const { engine, inputs } = await openEngine(files, options);
  try {
    if (options.html !== undefined) refuseToOverwrite(options.html, inputs);
    const [surveyed] = await survey({ engine, filter, withStuck: true });
    const result = await toReport(surveyed, options.ignore ?? []);
    const unwanted = result.findings.filter(({ kind }) => options.failOn?.includes(kind));

    // Printing comes last, as a reader such as `head` may end the process once it has had enough.
    if (unwanted.length > 0) process.exitCode = EXIT.problems;
    if (options.html !== undefined) {
      writePage(options.html, await toPageData(result, surveyed));
    }
    await printResult(result, options, () => reportText(result, options.top));
    if (options.html !== undefined) warn(`Wrote ${options.html}`);
    if (unwanted.length > 0) warn(failureMessage(unwanted));
  } finally {
    await engine.close();
  }
}

function failureMessage(findings: Finding[]): string {
  const kinds = [...new Set(findings.map(({ kind }) => kind))].join(', ');
  const calls = findings.flatMap((finding) => [finding, ...finding.repeats]);
  const fingerprints = [...new Set(calls.flatMap(({ fingerprint }) => fingerprint ?? []))];
  const advice =
    fingerprints.length > 1 ? 'For those calls that are intended' : 'If a call is intended';
  const hint = fingerprints.length > 0 ? ` ${advice}, add --ignore ${fingerprints}.` : '';
  return `Failed on ${plural(findings.length, 'finding')}: ${kinds}.${hint}`;
}
