// The report in a terminal. It ends on what to fix first, as that is what stays on the screen.

import { shorten } from '../../../common/text.js';
import { BY_PATH_NOTE, headline } from '../analysis/headline.js';
import type { Report, Route } from '../analysis/model.js';
import { HOW_TO_PROFILE, isMainlyCode } from '../analysis/notes.js';
import { hasProfile } from '../analysis/parts.js';
import { exceptionsText, more } from '../analysis/text.js';
import {
  formatCount,
  formatSeconds,
  formatTime,
  plural,
  type RouteLabel,
  routeId,
  routeLabel,
} from '../base/format.js';
import { sum } from '../base/numbers.js';
import { bold } from '../terminal/output.js';
import { bar, fitTable } from '../terminal/table.js';
import { wrap } from '../terminal/width.js';
import { breakdownsText, isWorthOpening } from './breakdowns-text.js';
import { findingsText } from './findings-text.js';

const MAX_LINES = 90;
/** A route matters if it has this share of all the time, or a finding. */
const MIN_ROUTE_SHARE = 0.1;

/** How many of each are printed. Of the `findings`, only the first few may be `inFull`. */
type Room = Record<
  'routes' | 'breakdowns' | 'slowest' | 'exceptions' | 'findings' | 'inFull' | 'repeats',
  number
>;

const LEAST: Room = {
  routes: 5,
  breakdowns: 0,
  slowest: 0,
  exceptions: 1,
  findings: 3,
  inFull: 1,
  repeats: 8,
};

/** Each is granted in turn, if the report then still fits. */
// biome-ignore format: the most wanted first
const WISHES: Partial<Room>[] = [
  { inFull: 2 }, { inFull: 3 }, { findings: 12 }, { breakdowns: 1 }, { routes: 8 }, { exceptions: 2 },
  { slowest: 3 }, { breakdowns: 2 }, { exceptions: 3 }, { inFull: 4 }, { inFull: 5 }, { breakdowns: 3 },
  { routes: 12 }, { findings: 20 }, { inFull: 8 }, { breakdowns: 5 }, { routes: 20 }, { exceptions: 5 },
  { inFull: 20 }, { repeats: 20 }, { slowest: 5 }, { exceptions: 20 },
];

/** With `top`, that many of everything are printed in full, however long the report becomes. */
export function reportText(report: Report, top?: number): string[] {
  if (top !== undefined) {
    const room = { routes: top, breakdowns: top, exceptions: top, findings: top, inFull: top };
    return layOut(
      report,
      { ...room, slowest: Infinity, repeats: Infinity },
      report.routes.slice(0, top),
    );
  }
  const routes = routesThatMatter(report);
  let room = LEAST;
  for (const wish of WISHES) {
    const larger = { ...room, ...wish };
    if (layOut(report, larger, routes).length <= MAX_LINES) room = larger;
  }
  return layOut(report, room, routes);
}

function routesThatMatter({ routes, findings }: Report): Route[] {
  const troubled = new Set(findings.map(routeId));
  const enough = MIN_ROUTE_SHARE * rankedSeconds(routes);
  return routes.filter(
    (route, index) => index === 0 || route.totalSeconds >= enough || troubled.has(routeId(route)),
  );
}

function rankedSeconds(routes: Route[]): number {
  return sum(routes, ({ unranked, totalSeconds }) => (unranked ? 0 : totalSeconds));
}

function layOut(report: Report, room: Room, candidates: Route[]): string[] {
  const label = routeLabel(report);
  const opened = candidates.filter(isWorthOpening).slice(0, room.breakdowns);
  const closed = report.routes.filter(isWorthOpening).length - opened.length;
  const stuck = report.findings.filter(({ kind }) => kind === 'stuck');
  const blind = hasProfile(report.routes) ? undefined : report.routes.find(isMainlyCode);
  const remarks = [
    closed > 0 && `${plural(closed, 'breakdown')} left out; --route or --top shows more.`,
    blind && `Most of ${shorten(label(blind), 80)} is code. ${HOW_TO_PROFILE}`,
  ].flatMap((remark) => wrap(remark || ''));
  return [
    ...wrap(headline(report)).map(bold),
    ...wrap(
      stuck.length > 0
        ? `Stuck: ${shorten(stuck.map(label).join(', '), 160)}. See the findings.`
        : '',
    ),
    ...(report.groupedBy === 'path' ? wrap(BY_PATH_NOTE) : []),
    ...overview(report.routes, room.routes, label),
    ...breakdownsText(opened, label),
    ...(remarks.length > 0 ? ['', ...remarks] : []),
    ...slowest(report.slowest.slice(0, room.slowest), label),
    ...exceptionsText('Exceptions', report.exceptions, label, room.exceptions),
    ...findingsText(report.findings, room, label),
  ];
}

function overview(routes: Route[], limit: number, label: RouteLabel): string[] {
  if (routes.length === 0) return [];
  const whole = rankedSeconds(routes);
  const row = (route: Route): string[] => [
    label(route),
    ...[route.requests, route.errors].map(formatCount),
    ...[route.p50, route.p95, route.p99, route.totalSeconds].map(formatSeconds),
    route.unranked ? '' : bar(route.totalSeconds / whole),
  ];
  const [ranked, apart] = [
    routes.filter((one) => !one.unranked),
    routes.filter((one) => one.unranked),
  ];
  const shown = [...ranked.slice(0, limit), ...apart.slice(0, limit)];
  const lines = fitTable(
    [['Route', 'requests', 'errors', 'p50', 'p95', 'p99', 'total'], ...shown.map(row)],
    {
      aligns: ['left', 'right', 'right', 'right', 'right', 'right', 'right'],
      optional: [5, 7, 3],
      hasHeader: true,
    },
  );
  return [
    '',
    ...lines.splice(0, 1 + Math.min(ranked.length, limit)),
    ...more(ranked, limit, 'route'),
    ...(apart.length > 0 ? ['', bold('Not ranked'), ...lines, ...more(apart, limit, 'route')] : []),
  ];
}

function slowest(requests: Report['slowest'], label: RouteLabel): string[] {
  if (requests.length === 0) return [];
  const rows = requests.map((request) => [
    `  ${formatSeconds(request.duration)}`,
    label(request),
    request.timestamp ? formatTime(request.timestamp) : '',
    request.traceId ? `trace ${shorten(request.traceId, 40)}` : '',
  ]);
  const lines = fitTable(rows, { aligns: ['right'], names: 1, optional: [2] });
  return ['', bold('Slowest requests'), ...lines];
}
