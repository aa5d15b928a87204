// A rule looks at one route, and drafts what a person could act on.
import type { Evidence, SignalKind } from '../analysis/evidence.js';
import type { Finding, Route } from '../analysis/model.js';

/** No finding rests on one or two events, except a loop or a long stall. */
export const MIN_EVENTS = 3;

export interface Case {
  route: Route;
  /** Every route of the report, this one included. */
  routes: Route[];
  evidence(kind: SignalKind): Evidence[];
}

type Essential = 'kind' | 'type' | 'title' | 'message' | 'seconds';

export interface Draft extends Pick<Finding, Essential>, Partial<Omit<Finding, Essential>> {
  evidence: Evidence;
  /** True if it is too slight for its whole route, and stands only if it is confined. */
  isSlight?: boolean;
}

export type Rule = (of: Case) => Draft[];
