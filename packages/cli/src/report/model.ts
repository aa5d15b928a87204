// The report, as `--json` prints it and the HTML page reads it. Durations are seconds.
import type { RouteName } from '../format.js';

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

export interface Figures extends Traffic {
  totalSeconds: number;
  /** `code` and each type. They add up to `totalSeconds`. */
  seconds: Record<string, number>;
  types: Type[];
  /** The `_detailed` types, whose time is already counted above. */
  detailed: Type[];
}

export interface Route extends RouteName, Figures {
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
}

export interface Finding extends RouteName {
  kind: 'n-plus-one' | 'connection-wait' | 'failing-dependency';
  type: string;
  subtype: string | null;
  title: string;
  message: string;
}

export interface Report extends Summary {
  findings: Finding[];
  slowest: (RouteName & SlowRequest)[];
}

export interface Timeline {
  stepSeconds: number;
  /** In order and without gaps. `figures` is null where there were no requests. */
  slots: { start: string; figures: Traffic | null }[];
}
