// Does for the processor what takes Node: the watchdog, and finding the request that crashed.

import { isMainThread } from 'node:worker_threads';
import { EMERGENCIES } from '../../../common/keys.js';
import type { Emergencies } from '../../../common/profile.js';
import type { Contexts } from '../profile/around-with.js';
import { traceCrashes } from './crashes.js';
import { startWatchdog } from './watchdog.js';

/** Comes with the first request. Returns the function to call before a signal ends the process. */
export function guardRequests(processor: object, contexts: Contexts): () => void {
  const emergencies = (processor as { [EMERGENCIES]?: Emergencies })[EMERGENCIES];
  if (!emergencies) return () => {};
  traceCrashes(contexts, emergencies);
  // Only the main thread can be interrupted, and Lambda has a time limit of its own.
  const { AWS_LAMBDA_FUNCTION_NAME, LAMBDA_TASK_ROOT } = process.env;
  // Under the permission model, a thread that connects to this one aborts the process.
  const hasInspector = process.features.inspector && !process.permission;
  const canWatch = isMainThread && hasInspector && !AWS_LAMBDA_FUNCTION_NAME && !LAMBDA_TASK_ROOT;
  if (canWatch && emergencies.heldMs > 0) startWatchdog(emergencies);
  return () => emergencies.killed();
}
