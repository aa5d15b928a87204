import { existsSync } from 'node:fs';
import { createRequire } from 'node:module';
import { Command, CommanderError } from 'commander';
import { printableLines } from '../../common/printable.js';
import { EXIT, Failure } from './base/failure.js';
import { addCheck } from './commands/check.js';
import { addCompare } from './commands/compare.js';
import { addExplain } from './commands/explain.js';
import { addQuery } from './commands/query.js';
import { addReport } from './commands/report.js';
import { addRun } from './commands/run.js';
import { addShow } from './commands/show.js';
import { warn } from './terminal/output.js';

const { version } = createRequire(import.meta.url)('../package.json');

const program = new Command('request-end')
  .description('Reads request.end log lines and says where the time went.')
  .version(version)
  .exitOverride()
  .showHelpAfterError('Add --help to see the options.')
  .addHelpText(
    'after',
    `
Examples:
  request-end run -- npm start
  request-end report app.log
  docker compose logs shop | request-end report --html report.html
  request-end explain app.log --failed
  request-end show 4bf92f35 app.log
  request-end compare monday.log tuesday.log
  request-end report --clickhouse http://localhost:8123 --since 1h

Exit codes:
  0 done, ${EXIT.problems} check found errors or --fail-on a finding, ${EXIT.usage} bad option or SQL,
  ${EXIT.noRecords} no records, ${EXIT.unreadable} a file or the server could not be used,
  ${EXIT.bug} a fault in request-end`,
  );
for (const add of [addRun, addReport, addExplain, addShow, addCompare, addQuery, addCheck])
  add(program);
// For the sake of `run`, the program's own options count only before the command.
for (const command of program.commands) command.version(version);

process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  // A reader such as `head` has had enough.
  if (error.code === 'EPIPE') process.exit();
  warn(`Cannot write the output: ${error.message}`);
  process.exit(EXIT.unreadable);
});
// With `2>&1 | head` this closes too, and there is nowhere left to say so.
process.stderr.on('error', () => {});

/** `request-end app.log` is the usual first try. */
function requireCommand([first = '', ...rest]: string[]): void {
  const names = ['help', ...program.commands.map((command) => command.name())];
  const isFile = /^-$|^(?!-).*[./\\*]/.test(first) || existsSync(first);
  if (!isFile || names.includes(first)) return;
  const command = rest.find((word) => names.includes(word)) ?? 'report';
  const words = [command, first, ...rest.filter((word) => word !== command)];
  throw new Failure('usage', `The command comes first: request-end ${words.join(' ')}`);
}

try {
  requireCommand(process.argv.slice(2));
  await program.parseAsync();
} catch (error) {
  if (error instanceof CommanderError) {
    process.exitCode = error.exitCode === 0 ? 0 : EXIT.usage;
  } else if (error instanceof Failure) {
    warn(error.message);
    process.exitCode = error.exitCode;
  } else {
    console.error(printableLines(String(error instanceof Error ? error.stack : error)));
    process.exitCode = EXIT.bug;
  }
}
