// Which app this process runs. pm2 starts a script of its own, which loads the app's.
import { basename } from 'node:path';
import { getEnvironmentData, isMainThread, setEnvironmentData } from 'node:worker_threads';
import { reportToFile } from '../base/report.js';

export interface App {
  readonly script: string | undefined;
  /** Its working directory. */
  readonly folder: string;
}

/** What a thread leaves for its workers, which may be given variables without ours. */
interface Heritage {
  readonly app: App;
  readonly variables: [name: string, value: string | undefined][];
}

const OUR_VARIABLES = /^(_?REQUEST_END_|OTEL_|NODE_OPTIONS$)/;
/** An app may keep secrets from a worker on purpose, and the main thread does the shipping. */
const NOT_HANDED_DOWN = /^NODE_OPTIONS$|_HEADERS$|_CLIENT_KEY$/;
const HERITAGE = 'request-end.app.v1';

export function handDown(app: App): void {
  const variables = Object.entries(process.env).filter(
    ([name]) => OUR_VARIABLES.test(name) && !NOT_HANDED_DOWN.test(name),
  );
  setEnvironmentData(HERITAGE, { app, variables } satisfies Heritage);
}

export function findApp(): App {
  const heritage = getEnvironmentData(HERITAGE) as Heritage | undefined;
  if (heritage && !isMainThread) {
    for (const [name, value] of heritage.variables) process.env[name] ??= value;
    return heritage.app;
  }
  const script = process.argv[1];
  const { pm2_env: packed, pm_exec_path: managed } = process.env;
  if (script && /^ProcessContainer(Fork)?\.js$/.test(basename(script))) {
    if (packed) return unpackClusterApp(packed);
    if (managed) return { script: managed, folder: process.cwd() };
  }
  return { script, folder: process.cwd() };
}

/**
 * In cluster mode, a process starts with the daemon's variables, folder and stderr. The app's own
 * are packed in one variable, which pm2 applies after the preload has run.
 */
function unpackClusterApp(packed: string): App {
  const variables = JSON.parse(packed);
  for (const name of Object.keys(variables).filter((each) => OUR_VARIABLES.test(each))) {
    process.env[name] = String(variables[name]);
    // Otherwise pm2 would undo the paths that we make absolute.
    delete variables[name];
  }
  process.env.pm2_env = JSON.stringify(variables);
  const { pm_exec_path: script, pm_cwd: folder = process.cwd(), pm_err_log_path: log } = variables;
  if (typeof log === 'string' && log !== 'NULL') reportToFile(log);
  return { script, folder };
}
