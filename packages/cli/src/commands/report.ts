import type { Command } from 'commander';
import type { Filter } from '../engine/engine.js';
import { withFindings } from '../report/findings.js';
import { refuseToOverwrite, writePage } from '../report/html.js';
import { summarise } from '../report/summary.js';
import { reportText } from '../report/text.js';
import { queryTimeline } from '../report/timeline.js';
import { warn, writeJson, writeLines } from '../terminal/output.js';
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
  json?: boolean;
  html?: string;
  top: number;
}

export function addReport(program: Command): void {
  const command = program
    .command('report')
    .description('where the time went, route by route, and what to do about it')
    .argument('[files...]', FILES_HELP)
    .option('--json', 'print JSON, with every route')
    .option('--html <file>', 'also write a page with charts, which needs no network')
    .option('--top <count>', 'routes and findings to print', parseCount, 20)
    .action(report);
  addServerOptions(addFilterOptions(command));
}

async function report(files: string[], options: Options): Promise<void> {
  const filter = filterOf(options);
  const { engine, inputs } = await openEngine(files, options);
  try {
    if (options.html !== undefined) refuseToOverwrite(options.html, inputs);
    const [summary] = await summarise({ engine, filter });
    const report = withFindings(summary);
    // The page comes first, as a reader such as `head` may end the process once it has had enough.
    if (options.html !== undefined) {
      writePage(options.html, {
        report,
        timeline: await queryTimeline({ engine, filter }, report),
      });
    }
    await (options.json ? writeJson(report) : writeLines(reportText(report, options.top)));
    if (options.html !== undefined) warn(`Wrote ${options.html}`);
  } finally {
    await engine.close();
  }
}
