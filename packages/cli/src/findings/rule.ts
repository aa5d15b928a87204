// A rule looks at one route, and drafts what a person could act on.
import type { Evidence } from '../analysis/evidence.js';
import type { Finding, Route } from '../analysis/model.js';
import type { Shape } from '../analysis/shapes.js';
import type { SignalKind } from '../analysis/signals.js';
import type { RouteLabel } from '../base/format.js';

/** No finding rests on one or two events, except an N+1, a long stall or a stuck request. */
export const MIN_EVENTS = 3;

export interface Case {
  route: Route;
  /** Every route of the report, this one included. */
  routes: Route[];
  label: RouteLabel;
  /** The routes with an N+1 that is not meant. */
  repeating: Route[];
  /** The route's time, less what it spent on warming up. */
  seconds: number;
  /** Without what is excused. */
  evidence(kind: SignalKind): Evidence[];
  shapes: Shape[];
  /** The fingerprints of calls that are meant. */
  ignored: string[];
}

type Essential = 'kind' | 'type' | 'title' | 'message' | 'seconds';

export interface Draft extends Pick<Finding, Essential>, Partial<Omit<Finding, Essential>> {
  evidence: Evidence;
  /** True if it is too slight for its whole route, and stands only if it is confined. */
  isSlight?: boolean;
}

export type Rule = (of: Case) => Draft[];
