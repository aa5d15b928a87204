import { constants } from 'node:os';
import { resolve } from 'node:path';
import type { Command } from 'commander';
import { EXIT, Failure } from '../base/failure.js';
import { dieBy } from '../base/scratch.js';
import { refuseToOverwrite } from '../report/html.js';
import { adviceOnSilence } from '../run/advice.js';
import type { Ending } from '../run/app.js';
import { openKeptLog } from '../run/kept-log.js';
import { adviceOnUnseen } from '../run/unseen.js';
import { watch } from '../run/watch.js';
import { warn } from '../terminal/output.js';
import { addReportOptions, type ReportOptions, report } from './report.js';

interface Options extends ReportOptions {
  log?: string;
  quiet?: boolean;
  profile: boolean;
}

export function addRun(program: Command): void {
  const command = program
    .enablePositionalOptions()
    .command('run')
    .description('run an app with nothing installed in it, show each request, then report')
    .usage('[options] -- <command...>')
    .argument('<command...>', 'what starts the app, or its tests')
    .passThroughOptions()
    .option('--log <file>', 'also append the records to this file')
    .option('--quiet', 'print no line for each request')
    .option('--no-profile', 'do not sample the stack, which names slow functions')
    .addHelpText(
      'after',
      `
Examples:
  request-end run -- npm start
  request-end run --log app.log --html report.html -- node server.js
  request-end run --fail-on n-plus-one -- npm test

It ends as the command did. If that succeeded, --fail-on decides.`,
    )
    .action(run);
  addReportOptions(command);
}

async function run(command: string[], options: Options): Promise<void> {
  const { html, quiet, profile, failOn } = options;
  const log = options.log ?? (process.env.REQUEST_END_FILE?.trim() || undefined);
  // Options are checked first, so that a mistake does not show only after a long run.
  if (!command[0]) throw new Failure('usage', 'Name a command: request-end run -- npm start');
  if (html !== undefined) refuseToOverwrite(html, []);
  if (html !== undefined && log !== undefined && resolve(html) === resolve(log))
    throw new Failure('usage', '--html and --log name the same file.');
  const keep = log === undefined ? undefined : openKeptLog(log);

  const { ending, recordsPath, records, roster } = await watch(command, { quiet, profile, keep });
  // A reader such as `head` may end this process while it prints.
  process.once('exit', () => endAs(ending));

  if (ending.fault) {
    warn(ending.fault);
  } else if (records > 0) {
    if (!quiet) process.stderr.write('\n');
    await report([recordsPath], options);
    const unseen = adviceOnUnseen(roster);
    if (unseen) warn(unseen);
  } else if (hasFailed(ending)) {
    warn(
      `The command failed (${ending.signal ?? `exit code ${ending.code}`}). No request was seen.`,
    );
  } else {
    warn('No request was seen. What to check:');
    for (const advice of adviceOnSilence(roster.members, recordsPath))
      process.stderr.write(`  ${advice}\n`);
    // With no request to check, `--fail-on` must not report success.
    if (failOn) process.exitCode = EXIT.noRecords;
  }
}

/** A command that is told to stop dies of the signal, or exits with 128 and the signal's number. */
function hasFailed({ code, signal }: Ending): boolean {
  const number = signal ? 128 + constants.signals[signal] : code;
  const { SIGHUP, SIGINT, SIGTERM } = constants.signals;
  return Boolean(number) && ![SIGHUP, SIGINT, SIGTERM].some((stop) => number === 128 + stop);
}

/** A shell stops its script at Ctrl-C only if the command died of that signal. */
function endAs({ code, signal }: Ending): void {
  if (signal) process.exitCode = 128 + constants.signals[signal];
  else if (code) process.exitCode = code;
  // Some other signals would make us dump core, or start the debugger.
  if (signal && /^SIG(INT|TERM|HUP|KILL)$/.test(signal)) dieBy(signal);
}
