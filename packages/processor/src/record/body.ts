import { remember } from '../../../common/remember.js';
import { EVENT_NAME } from '../base/names.js';

interface Body {
  readonly method: string | undefined;
  readonly status: number | undefined;
  readonly text: string;
}

// A route's body seldom changes. Joining it anew for each request took 0.7% in bench/cpu.mjs.
const latestOf = remember((): { body?: Body } => ({}));

/** For example `request.end GET /orders/:id 200`. */
export function bodyOf(
  method: string | undefined,
  routeOrName: string | undefined,
  status: number | undefined,
): string {
  const latest = latestOf(routeOrName ?? '');
  if (!latest.body || latest.body.method !== method || latest.body.status !== status) {
    const text = [EVENT_NAME, method, routeOrName, status].filter(Boolean).join(' ');
    latest.body = { method, status, text };
  }
  return latest.body.text;
}
