// The report, as `--json` prints it and the HTML page reads it. Durations are seconds.
import type { RouteName } from '../base/format.js';

export interface Subtype {
  subtype: string;
  seconds: number;
  calls: number;
  /** The most calls in any one request. */
  maxCalls: number;
  /** Requests that made ten or more of these calls. */
  requestsWithManyCalls: number;
}

export interface Type {
  type: string;
  seconds: number;
  calls: number;
  errors: number;
  subtypes: Subtype[];
}

export interface SlowRequest {
  duration: number;
  timestamp: string | null;
  traceId: string | null;
}

export interface Traffic {
  requests: number;
  errors: number;
  p50: number;
  p95: number;
  p99: number;
}

export interface Breakdown {
  totalSeconds: number;
  /** `code` and each type. They add up to `totalSeconds`. */
  seconds: Record<string, number>;
  types: Type[];
  /** The `_detailed` types, whose time is already counted above. */
  detailed: Type[];
}

export interface Figures extends Traffic, Breakdown {}

/** The sums of `request.loop.*`. They are already counted in the types and in `code`. */
export interface EventLoop {
  held: number;
  waited: number;
  idle: number;
  /** The routes that caused `waited`, largest first. Null stands for stalls with no known owner. */
  blockers: { blocker: string | null; seconds: number }[];
}

/** One request to look at. `requestId` is the trace id if the record has no `request.id`. */
export interface Example {
  requestId: string | null;
  traceId: string | null;
}

export interface Exception extends RouteName, Example {
  type: string;
  count: number;
  firstSeen: string | null;
  lastSeen: string | null;
  /** The example's. */
  message: string | null;
}

/** Where in the app time was spent. */
export interface Place {
  function: string | null;
  site: string | null;
  /** The package or built-in in which most of it went. */
  via: string | null;
}

/** The sums of `request.hot.*` for one of the app's functions. They are already counted in `code`. */
export interface HotFunction extends Place {
  seconds: number;
  requests: number;
}

export interface Route extends RouteName, Figures {
  /** True for streams, assets and a proxy's doubles. They come last, and give no finding. */
  unranked: boolean;
  loop: EventLoop;
  /** Largest first. Empty if the log has no profile. */
  hot: HotFunction[];
  slowest: SlowRequest[];
}

export interface Summary {
  requests: number;
  /** Fewer than `requests` if the log is sampled. */
  records: number;
  errors: number;
  skippedLines: number;
  from: string | null;
  to: string | null;
  groupedBy: 'route' | 'path';
  totalSeconds: number;
  routes: Route[];
  exceptions: Exception[];
}

export const FINDING_KINDS = [
  'stuck',
  'n-plus-one',
  'slow-call',
  'blocks-event-loop',
  'slow-code',
  'unmeasured-wait',
  'connection-wait',
  'failing-dependency',
] as const;

export type FindingKind = (typeof FINDING_KINDS)[number];

/** Where nine in ten of a finding's requests are, if most of the route's are elsewhere. */
export interface Confinement {
  from: string | null;
  to: string | null;
  host: string | null;
}

/** A call, or all the calls of one shape. */
interface Call {
  summary: string | null;
  fingerprint: string | null;
  /** Only if the app logs statements. */
  statement: string | null;
  site: string | null;
  /** The app's own frames above `site`, innermost first. */
  callers: string[];
}

/** One shape of call that a route makes again and again. */
export interface Repeat extends Call {
  /** In one of the requests that repeat it: on average, and at most. */
  calls: number;
  maxCalls: number;
  requests: number;
  /** What one call in place of them all would save. */
  seconds: number;
}

/**
 * Its call is an N+1's costliest, the slow one, or the one that a stuck request waits for. Its place
 * is that of slow or stuck code. The route of a `stuck` finding has no row if no request ended.
 */
export interface Finding extends RouteName, Example, Call, Place {
  kind: FindingKind;
  type: string;
  subtype: string | null;
  title: string;
  message: string;
  /** The time at stake, by which findings are ranked. */
  seconds: number;
  /** The requests that show it. */
  requests: number;
  /** True for an N+1 that is inferred from counts, because the records do not name their repeats. */
  guess: boolean;
  /** The most times that one request makes an N+1's costliest call. */
  calls: number | null;
  /** An N+1's shapes, costliest first. A guess has none. */
  repeats: Repeat[];
  /** The innermost line through which all of several `repeats` are made. */
  commonSite: string | null;
  /** For a route that blocks: at most how long other routes waited for it. */
  delayedSeconds: number | null;
  confinedTo: Confinement | null;
}

export interface Report extends Summary {
  findings: Finding[];
  slowest: (RouteName & SlowRequest)[];
}

export interface Timeline {
  stepSeconds: number;
  /** In order and without gaps. `figures` is null where there were no requests. */
  slots: { start: string; figures: (Traffic & Pick<Figures, 'seconds'>) | null }[];
}
