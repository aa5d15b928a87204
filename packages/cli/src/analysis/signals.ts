// What single records say beyond their totals: an N+1, a slow call, a stall, an exception.
// Each such statement is a signal.

import { MIN_REPEATS } from '../../../common/repeats.js';
import { DEV_TOOL } from '../base/routes.js';
import type { Dialect, Extract } from '../engine/engine.js';

/** A request's time in some activity is marked if it is this share of the request, and this long. */
export interface Threshold {
  share: number;
  seconds: number;
}

/** The processor's shortest stall. */
export const STALL_SECONDS = 0.02;

export const POOL_WAIT: Threshold = { share: 0.1, seconds: 0.005 };
export const IDLE: Threshold = { share: 0.5, seconds: 0.02 };

/** A flag's subject is its key, such as `db.calls.select` or `db.total.errors`. */
export type SignalKind = Named | 'flag';

/** SQL over the columns of `recordsSql`. */
interface Signal {
  when: string;
  seconds: string;
  /** When it is no fault of the app's. `warms_up` and `tool_seconds` can be used here. */
  excuse?: string;
  subject?: string;
  type?: string;
  summary?: string;
  statement?: string;
  site?: string;
  via?: string;
}

export const HAS_REPEAT: string = `repeated_calls >= ${MIN_REPEATS}`;

/** Earlier releases did not count a repeat's waits for a pool as its own, so those are estimated. */
export const UNCOUNTED_POOL_WAIT: string = `CASE WHEN ${HAS_REPEAT} AND repeated_connect IS NULL
  AND repeated_type = 'db' AND connect_calls >= repeated_calls
  THEN connect_duration * repeated_calls / connect_calls ELSE 0 END`;
const OWN_POOL_WAIT = `(connect_duration - coalesce(repeated_connect, ${UNCOUNTED_POOL_WAIT}))`;

/** A call that ended during someone else's stall only seems slow. */
const lessStalls = (seconds: string): string => `(${seconds} - coalesce(loop_waited, 0))`;
const isMarked = (seconds: string, threshold: Threshold): string =>
  `${seconds} >= ${threshold.seconds} AND ${seconds} >= ${threshold.share} * duration`;
/** A slow call that is one of a repeat, or a repeat's wait for a pool, goes when that is batched, unless it is most of it. */
const IS_OF_REPEAT = `coalesce(${HAS_REPEAT} AND (
  (slowest_fingerprint = repeated_fingerprint AND slowest_duration < repeated_duration / 2)
  OR position(slowest_fingerprint IN other_fingerprints) > 0
  OR (slowest_type = 'connect' AND ${OWN_POOL_WAIT} < slowest_duration / 2)), false)`;

/** The share is low, as a busy machine stretches a stall and not its CPU time. */
const fillsStall = (seconds: string): string => `${seconds} >= loop_held / 10`;
/** Never NULL, so that all three are taken from one record. */
const place = (when: string): Pick<Signal, 'summary' | 'site' | 'via'> => {
  const of = (column: string): string => `coalesce(CASE WHEN ${when} THEN ${column} END, '')`;
  return { summary: of('hot_function'), site: of('hot_site'), via: of('hot_via') };
};
const HOT_PLACE: Pick<Signal, 'summary' | 'site' | 'via'> = place('true');

type Named =
  | 'repeated'
  | 'slowest'
  | 'held'
  | 'hot'
  | 'waited'
  | 'idle'
  | 'longIdle'
  | 'poolWait'
  | 'exception';

const SIGNALS: Record<Named, Signal> = {
  repeated: { when: HAS_REPEAT, seconds: 'repeated_duration' },
  slowest: {
    when: `${lessStalls('slowest_duration')} > slowest_duration / 2 AND NOT ${IS_OF_REPEAT}`,
    seconds: 'slowest_duration',
    // A dev tool's stall in the call's own request holds up its answer too.
    excuse: `warms_up OR (${fillsStall('tool_seconds')} AND loop_held > slowest_duration * 2 / 3)`,
    subject: 'coalesce(slowest_fingerprint, slowest_summary)',
    type: 'slowest_type',
    summary: 'slowest_summary',
    statement: 'slowest_statement',
  },
  held: {
    when: 'loop_held > 0',
    seconds: 'loop_held',
    // A stall that is mostly calls is an N+1 on a synchronous driver.
    excuse: `warms_up OR ${fillsStall('tool_seconds')} OR (${HAS_REPEAT} AND loop_held > 2 * code_duration)`,
    ...place(fillsStall('hot_duration')),
  },
  hot: {
    when: 'hot_duration > 0',
    seconds: 'hot_duration',
    excuse: 'warms_up OR tool_seconds >= hot_duration',
    subject: `${HOT_PLACE.summary} || ' ' || ${HOT_PLACE.site} || ' ' || ${HOT_PLACE.via}`,
    ...HOT_PLACE,
  },
  waited: { when: 'loop_waited > 0', seconds: 'loop_waited', subject: 'loop_blocker' },
  idle: { when: 'loop_idle > 0', seconds: 'loop_idle', excuse: 'warms_up' },
  longIdle: { when: isMarked('loop_idle', IDLE), seconds: 'loop_idle', excuse: 'warms_up' },
  poolWait: {
    when: isMarked(lessStalls(OWN_POOL_WAIT), POOL_WAIT),
    seconds: OWN_POOL_WAIT,
    excuse: 'warms_up',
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
    ...['code_duration', 'loop_held', 'loop_waited', 'loop_idle', 'loop_blocker'],
    ...['connect_duration', 'connect_calls', 'exception_type', 'exception_message'],
    ...['repeated_calls', 'repeated_duration', 'repeated_type', 'repeated_connect'],
    ...['repeated_fingerprint', 'other_fingerprints', 'hot_function', 'hot_site', 'hot_via'],
    ...['hot_duration', 'slowest_duration', 'slowest_type', 'slowest_summary'],
    ...['slowest_fingerprint', 'slowest_statement', 'server_address', 'next_duration'],
  ],
};

/** A request's time in a dev tool. Next.js is its own, so there it takes a local request in which the app did little. */
function toolSecondsSql(sql: Dialect): string {
  return `CASE
    WHEN hot_function IS NULL AND ${sql.matches('hot_via', `'${DEV_TOOL}'`)} THEN hot_duration
    WHEN (hot_function IS NULL OR hot_duration < ${STALL_SECONDS})
      AND server_address IN ('localhost', '127.0.0.1', '::1', '[::1]') THEN next_duration
  END`;
}

/** One row for each signal of each record, with its `kind`, `subject` and `amount` in seconds. */
export function signalsSql(sql: Dialect, notable: string, warmsUp = 'false'): string {
  const part = (name: keyof Signal, ofFlag = 'NULL'): string => {
    const cases = NAMED.flatMap(([kind, { [name]: value }]) =>
      value ? `WHEN signal = '${kind}' THEN ${value}` : [],
    );
    return `CASE WHEN ${IS_FLAG} THEN ${ofFlag} ${cases.join(' ')} END`;
  };
  const present = NAMED.map(([kind, { when }]) => `CASE WHEN ${when} THEN '${kind}' END`);
  const details = (['type', 'summary', 'statement', 'site', 'via'] as const).map(
    (name) => `${part(name)} AS call_${name}`,
  );
  return `
    SELECT *, CASE WHEN ${IS_FLAG} THEN 'flag' ELSE signal END AS kind,
      coalesce(${part('subject', 'signal')}, '') AS subject,
      coalesce(${part('seconds', 'duration')}, 0) AS amount,
      CASE WHEN ${part('excuse')} THEN 1 ELSE 0 END AS excused, ${details}
    FROM (
      SELECT *, ${warmsUp} AS warms_up, ${sql.eachOf(present, 'flags')} AS signal,
        ${toolSecondsSql(sql)} AS tool_seconds
      FROM (${notable})
    )
    WHERE NOT ${IS_FLAG} OR CASE WHEN ${IS_ERRORS} THEN NOT ${IS_BAD_INPUT} ELSE repeated_calls IS NULL END`;
}
