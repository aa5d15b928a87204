import { isPackageManager } from './processes.js';
import type { Member } from './roster.js';

/** What to check when a run saw no request, from what is known of its processes. */
export function adviceOnSilence(members: Member[], recordsPath: string): string[] {
  if (/^true$/i.test(process.env.OTEL_SDK_DISABLED?.trim() ?? ''))
    return ['OTEL_SDK_DISABLED is true, which turns the preload off. Unset it.'];
  if (members.some(({ file, format }) => file !== recordsPath || format !== 'json')) {
    return [
      'A script sets REQUEST_END_FILE or REQUEST_END_FORMAT, so the records went elsewhere. Run the command that the script runs.',
    ];
  }
  if (members.every(({ script = '' }) => isPackageManager(script))) {
    return [
      'The preload reached no Node app. Does the command start Node, on this machine and outside Docker?',
      'Does a script set NODE_OPTIONS? It must keep ours: NODE_OPTIONS="$NODE_OPTIONS --its-own-flag".',
    ];
  }
  const thinning = ['REQUEST_END_SAMPLE_RATE', 'REQUEST_END_IGNORE_PATHS'].filter(
    (name) => process.env[name],
  );
  return [
    'Did the app get a request while it ran? Send it one, then press Ctrl-C.',
    'Do tests call handlers directly? Only requests that a process serves are seen.',
    'Does a script or a process manager start the server without our NODE_OPTIONS?',
    ...thinning.map((name) => `Does ${name} leave the requests out?`),
    'For a job or a script, wrap the work in requestEnd.run().',
  ];
}
