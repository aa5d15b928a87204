import { type Command, Option } from 'commander';
import { plural } from '../base/format.js';
import { DuckEngine } from '../duckdb/engine.js';
import { findInputs } from '../input/files.js';
import { requireSqlFirst } from '../query/hints.js';
import { printCsv, printJson, printTable } from '../query/print.js';
import { createViews } from '../query/view.js';
import { warn } from '../terminal/output.js';
import { addFilterOptions, FILES_HELP, filterOf, type Options } from './options.js';

export function addQuery(program: Command): void {
  const command = program
    .command('query')
    .description('run SQL over the records')
    .argument('<sql>', 'a DuckDB SELECT on the view "requests"')
    .argument('[files...]', FILES_HELP)
    .addOption(new Option('--json', 'print an array of objects').conflicts('csv'))
    .option('--csv', 'print CSV')
    .addHelpText(
      'after',
      `
The view has timestamp, trace_id, span_id, service, method, route, path, status,
outcome, failed, duration, weight, and a column for each attribute and resource
field. A name with dots needs double quotes. The view "stuck" has the
request.stuck lines in the same form; its duration is the time that had passed.

Examples:
  request-end query 'DESCRIBE requests' app.log
  request-end query 'SELECT route, max("db.total.calls") FROM requests GROUP BY 1' app.log`,
    )
    .action(query);
  addFilterOptions(command);
}

async function query(
  sql: string,
  files: string[],
  options: Options & { csv?: boolean },
): Promise<void> {
  requireSqlFirst(sql, files);
  const filter = filterOf(options);
  const engine = new DuckEngine(await findInputs(files));
  try {
    const fields = await createViews(engine, filter);
    // Imported late, because it loads DuckDB.
    const { runQuery } = await import('../query/run.js');
    const print = options.json ? printJson : options.csv ? printCsv : printTable;
    await print(await runQuery(await engine.connection(), sql, fields));
    if (engine.skippedLines > 0) warn(`${plural(engine.skippedLines, 'line')} skipped in all.`);
  } finally {
    await engine.close();
  }
}
