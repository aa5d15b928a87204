// What `explain --json` prints, and the HTML page shows for each route. Durations are seconds.

import type { RouteName } from '../base/format.js';
import type { Cause } from '../compare/causes.js';

/** `before` is the other requests, and `after` the selected ones. */
export interface Growth extends Cause {
  /** Failed calls a request. */
  errors: { before: number; after: number };
}

export interface Field {
  key: string;
  value: string;
  /** The shares of the selected requests, and of the others on the same routes, that have it. */
  share: number;
  otherShare: number;
  /** The routes where it stands out, if it does not over all of them. */
  routes: RouteName[] | null;
}

export interface Contrast {
  /** The selected requests. */
  requests: number;
  otherRequests: number;
  mean: number;
  /** Null if there are no others. */
  otherMean: number | null;
  /** How much longer a selected request waited for the event loop, at most. It is within `causes`. */
  loopWaited: number;
  causes: Growth[];
  fields: Field[];
}

export interface RouteContrast extends RouteName, Contrast {}

export interface Explanation extends Contrast {
  selected: 'slowest' | 'failed';
  groupedBy: 'route' | 'path';
  routes: RouteContrast[];
}
