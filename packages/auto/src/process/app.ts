// Which app this process runs. pm2 starts a script of its own, which loads the app's.
import { basename } from 'node:path';
import { reportToFile } from '../base/report.js';

export interface App {
  readonly script: string | undefined;
  /** Its working directory. */
  readonly folder: string;
}

const OUR_VARIABLES = /^(REQUEST_END_|OTEL_|NODE_OPTIONS$)/;

export function findApp(): App {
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
