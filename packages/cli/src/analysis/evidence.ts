// What single records say beyond their totals: a loop, a slow call, a stall, an exception.
// Each such statement is a signal. The signals of one kind, subject and route add up to evidence.

import { MIN_REPEATS } from '../../../common/repeats.js';
import type { RouteName } from '../base/format.js';
import type { Dialect, Extract, Row } from '../engine/engine.js';
import { groupOf, toNumber, toText } from '../engine/rows.js';
import type { Scanned } from '../engine/totals.js';
import { toRouteName } from './grouping.js';

/** A request's time in some activity is marked if it is this share of the request, and this long. */
export interface Threshold {
  share: number;
  seconds: number;
}

export const POOL_WAIT: Threshold = { share: 0.1, seconds: 0.005 };
export const IDLE: Threshold = { share: 0.5, seconds: 0.02 };

/** A flag's subject is its key, such as `db.calls.select` or `db.total.errors`. */
export type SignalKind =
  | 'repeated'
  | 'slowest'
  | 'held'
  | 'waited'
  | 'idle'
  | 'longIdle'
  | 'poolWait'
  | 'exception'
  | 'flag';

/** SQL over the columns of `recordsSql`. */
interface Signal {
  when: string;
  seconds: string;
  subject?: string;
  type?: string;
  summary?: string;
  statement?: string;
  site?: string;
}

/** A call that ended during someone else's stall only seems slow. */
const lessStalls = (seconds: string): string => `(${seconds} - coalesce(loop_waited, 0))`;
const isMarked = (seconds: string, threshold: Threshold): string =>
  `${seconds} >= ${threshold.seconds} AND ${seconds} >= ${threshold.share} * duration`;

const SIGNALS: Record<Exclude<SignalKind, 'flag'>, Signal> = {
  repeated: {
    when: `repeated_calls >= ${MIN_REPEATS}`,
    // One call would still be needed.
    seconds: `greatest(${lessStalls('repeated_duration')}, 0) * (1 - 1 / repeated_calls)`,
    subject: 'coalesce(repeated_fingerprint, repeated_summary)',
    type: 'repeated_type',
    summary: 'repeated_summary',
    statement: 'repeated_statement',
    site: 'repeated_site',
  },
  slowest: {
    when: `${lessStalls('slowest_duration')} > slowest_duration / 2`,
    seconds: 'slowest_duration',
    subject: 'coalesce(slowest_fingerprint, slowest_summary)',
    type: 'slowest_type',
    summary: 'slowest_summary',
    statement: 'slowest_statement',
  },
  held: { when: 'loop_held > 0', seconds: 'loop_held' },
  waited: {
    when: 'loop_waited > 0',
    seconds: 'loop_waited',
    subject: 'loop_blocker',
  },
  idle: { when: 'loop_idle > 0', seconds: 'loop_idle' },
  longIdle: { when: isMarked('loop_idle', IDLE), seconds: 'loop_idle' },
  poolWait: {
    when: isMarked(lessStalls('connect_duration'), POOL_WAIT),
    seconds: 'connect_duration',
  },
  exception: {
    when: 'exception_type IS NOT NULL',
    seconds: 'duration',
    subject: 'exception_type',
    summary: 'exception_message',
  },
};

const NAMED = Object.entries(SIGNALS);

/** A call that fails in a request that is then refused was most likely given bad input. */
const IS_BAD_INPUT =
  'coalesce(status BETWEEN 400 AND 499 AND status NOT IN (408, 424, 429), false)';
const IS_FLAG = "signal LIKE '%.%'";
const IS_ERRORS = "signal LIKE '%.total.errors'";

export const NOTABLE: Extract = {
  whereAny: ['has_flags', ...NAMED.map(([, { when }]) => when)],
  columns: [
    ...['duration', 'weight', 'time_ms', 'host', 'status', 'request_id', 'trace_id', 'flags'],
    ...['connect_duration', 'loop_held', 'loop_waited', 'loop_idle', 'loop_blocker'],
    ...['repeated_calls', 'repeated_duration', 'repeated_type', 'repeated_summary'],
    ...['repeated_fingerprint', 'repeated_site', 'exception_type', 'exception_message'],
    ...['slowest_duration', 'slowest_type', 'slowest_summary', 'slowest_fingerprint'],
    ...['repeated_statement', 'slowest_statement'],
  ],
};

/** One row for each signal of each record, with its `kind`, `subject` and `amount` in seconds. */
export function signalsSql(sql: Dialect, notable: string): string {
  const part = (name: keyof Signal, ofFlag: string): string => {
    const cases = NAMED.flatMap(([kind, { [name]: value }]) =>
      value ? `WHEN signal = '${kind}' THEN ${value}` : [],
    );
    return `CASE WHEN ${IS_FLAG} THEN ${ofFlag} ${cases.join(' ')} END`;
  };
  const present = NAMED.map(([kind, { when }]) => `CASE WHEN ${when} THEN '${kind}' END`);
  return `
    SELECT *, CASE WHEN ${IS_FLAG} THEN 'flag' ELSE signal END AS kind,
      coalesce(${part('subject', 'signal')}, '') AS subject,
      coalesce(${part('seconds', 'duration')}, 0) AS amount,
      ${part('type', 'NULL')} AS call_type, ${part('summary', 'NULL')} AS detail,
      ${part('statement', 'NULL')} AS call_statement, ${part('site', 'NULL')} AS call_site
    FROM (SELECT *, ${sql.eachOf(present, 'flags')} AS signal FROM (${notable}))
    WHERE NOT ${IS_FLAG} OR CASE WHEN ${IS_ERRORS} THEN NOT ${IS_BAD_INPUT} ELSE repeated_calls IS NULL END`;
}

/** Requests and seconds are weighted. `records` is not: it is how many events were seen. */
export interface Evidence {
  name: RouteName;
  kind: SignalKind;
  subject: string | null;
  records: number;
  requests: number;
  seconds: number;
  /** The most seconds in one request. */
  longest: number;
  /** Of a loop: its calls in all, and the most in one request. */
  calls: number;
  maxCalls: number;
  firstTime: number | null;
  lastTime: number | null;
  /** Nine in ten of the records are from this time to that. */
  mostFrom: number | null;
  mostTo: number | null;
  /** These are from the costliest record that has them. */
  type: string | null;
  summary: string | null;
  statement: string | null;
  site: string | null;
  requestId: string | null;
  traceId: string | null;
}

/** The scan must have kept NOTABLE. */
export async function gatherEvidence({ scan, group }: Scanned): Promise<Evidence[]> {
  const ofCostliest = (value: string): string => `argMax(${value}, cost)`;
  const rows = await scan.rows(
    NOTABLE,
    // The engines round a quantile's rank differently where it is whole, which these shares avoid.
    (notable, sql) => `
      SELECT ${group}, kind, subject, count(*) AS records, sum(weight) AS requests,
        sum(weight * amount) AS seconds, max(amount) AS longest,
        sum(weight * repeated_calls) AS calls, max(repeated_calls) AS max_calls,
        min(time_ms) AS first_time, max(time_ms) AS last_time,
        ${sql.quantile('time_ms', 0.0499999)} AS most_from, ${sql.quantile('time_ms', 0.9500001)} AS most_to,
        ${ofCostliest('call_type')} AS its_type, ${ofCostliest('detail')} AS its_summary,
        ${ofCostliest('call_statement')} AS its_statement, ${ofCostliest('call_site')} AS its_site,
        ${ofCostliest("coalesce(request_id, '')")} AS its_request, ${ofCostliest("coalesce(trace_id, '')")} AS its_trace
      FROM (
        -- Of equals, the latest.
        SELECT *, ${sql.rank('amount', 'coalesce(time_ms, 0)')} AS cost FROM (${signalsSql(sql, notable)})
      )
      GROUP BY ${group}, kind, subject`,
  );
  return rows.map(toEvidence);
}

function toEvidence(row: Row): Evidence {
  return {
    name: toRouteName(groupOf(row)),
    kind: row.kind as SignalKind,
    subject: toText(row.subject),
    records: Number(row.records),
    requests: Number(row.requests),
    seconds: Number(row.seconds),
    longest: Number(row.longest),
    calls: Number(row.calls),
    maxCalls: Number(row.max_calls),
    firstTime: toNumber(row.first_time),
    lastTime: toNumber(row.last_time),
    mostFrom: toNumber(row.most_from),
    mostTo: toNumber(row.most_to),
    type: toText(row.its_type),
    summary: toText(row.its_summary),
    statement: toText(row.its_statement),
    site: toText(row.its_site),
    requestId: toText(row.its_request) ?? toText(row.its_trace),
    traceId: toText(row.its_trace),
  };
}
