// A child process or worker inherits the flag that loads the preload, and resolves it from its own
// folder, where the package may not be installed. So we make what it inherits absolute.

import { createRequire, syncBuiltinESMExports } from 'node:module';
import { join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import threads, { type WorkerOptions } from 'node:worker_threads';
import { attempt } from '../../../common/attempt.js';
import { quotePath } from '../../../common/node-options.js';

const PACKAGE = '@request-end/auto';
const PATH_VARIABLES = ['REQUEST_END_FILE', 'REQUEST_END_CONFIG'];

const FLAG = /^(--import|--require|-r)(?:=(.*))?$/s;
const FLAG_IN_OPTIONS = /(?<=^|\s)(--import|--require|-r)(=|\s+)("(?:\\.|[^"\\])*"|\S+)/g;

/** `entry` is the preload's own file, and `folder` the app's working directory. */
export function prepareForChildren(entry: string, folder: string): void {
  for (const name of PATH_VARIABLES) {
    const path = process.env[name]?.trim();
    if (path) process.env[name] = resolve(folder, path);
  }

  /** What to put in place of a flag's value, if that names the preload from this folder only. */
  const pin = (flag: string, value: string): string | undefined => {
    if (!namesEntry(value, entry)) return undefined;
    return flag === '--import' ? pathToFileURL(entry).href : entry;
  };

  const options = process.env.NODE_OPTIONS;
  const pinned = options?.replace(FLAG_IN_OPTIONS, (all, flag, gap, value) => {
    const path = pin(flag, value.replace(/^"(.*)"$/, '$1'));
    return path ? flag + gap + quotePath(path) : all;
  });
  if (pinned !== options) process.env.NODE_OPTIONS = pinned;

  const { execArgv } = process;
  const before = execArgv.join();
  execArgv.forEach((word, index) => {
    const [, flag, joined] = FLAG.exec(word) ?? [];
    const path = flag && pin(flag, joined ?? execArgv[index + 1] ?? '');
    if (path && joined) execArgv[index] = `${flag}=${path}`;
    else if (path) execArgv[index + 1] = path;
  });
  if (pinned !== options || execArgv.join() !== before) pinForWorkers();
}

function namesEntry(value: string, entry: string): boolean {
  const find = (): string => createRequire(join(process.cwd(), 'app.js')).resolve(value);
  return value === PACKAGE || (value.startsWith('.') && attempt(find) === entry);
}

/**
 * A worker takes the flags that Node was started with, not `process.execArgv`, and resolves them
 * from the folder that the app has moved to. Only such a worker is given the absolute ones.
 */
function pinForWorkers(): void {
  const firstFolder = process.cwd();
  threads.Worker = new Proxy(threads.Worker, {
    construct(Worker, args: [string, WorkerOptions?], subclass) {
      const [file, options] = args;
      if (options?.execArgv || process.cwd() === firstFolder) {
        return Reflect.construct(Worker, args, subclass);
      }
      const start = (execArgv: string[]): object =>
        Reflect.construct(Worker, [file, { ...options, execArgv }], subclass);
      try {
        return start(process.execArgv);
      } catch (error) {
        const { code, message } = error as NodeJS.ErrnoException;
        if (code !== 'ERR_WORKER_INVALID_EXEC_ARGV') throw error;
        // It lists the flags that hold for the whole process, which a worker has anyway.
        const refused = message.slice(message.indexOf(': ') + 2).split(', ');
        return start(process.execArgv.filter((word) => !refused.includes(word)));
      }
    },
  });
  syncBuiltinESMExports();
}
