import {
  formatCount,
  formatSeconds,
  formatShare,
  formatTime,
  plural,
  type RouteLabel,
  routeLabel,
} from '../format.js';
import { bold } from '../terminal/output.js';
import { printable } from '../terminal/printable.js';
import { type Align, bar, layOut, shorten } from '../terminal/table.js';
import { BY_PATH_NOTE, headline } from './headline.js';
import type { Report, Route, Subtype, Type } from './model.js';
import { partsOf } from './parts.js';

const BAR_WIDTH = 20;
const MAX_SUBTYPES = 5;
const NUMBERS: Align[] = ['left', 'right', 'right', 'right', 'right', 'right', 'right'];

export function reportText(report: Report, top: number): string[] {
  const name = routeLabel(report);
  const label: RouteLabel = (route) => shorten(name(route));
  const routes = report.routes.slice(0, top);
  const hidden = report.routes.length - routes.length;
  return [
    bold(headline(report)),
    ...(report.groupedBy === 'path' ? [BY_PATH_NOTE] : []),
    '',
    ...overview(routes, report.totalSeconds, label),
    ...(hidden > 0 ? [`and ${plural(hidden, 'more route')}; --top shows more`] : []),
    ...breakdown(routes, label),
    ...findings(report, label, top),
    ...slowest(report, label),
  ];
}

function overview(routes: Route[], totalSeconds: number, label: RouteLabel): string[] {
  const rows = routes.map((route) => [
    label(route),
    ...[route.requests, route.errors].map(formatCount),
    ...[route.p50, route.p95, route.p99, route.totalSeconds].map(formatSeconds),
    bar(route.totalSeconds / totalSeconds, BAR_WIDTH),
  ]);
  const [header = '', ...lines] = layOut(
    [['Route', 'requests', 'errors', 'p50', 'p95', 'p99', 'total'], ...rows],
    NUMBERS,
  );
  return [bold(header), ...lines];
}

function breakdown(routes: Route[], label: RouteLabel): string[] {
  const blocks = routes.map((route) => [
    ...partsOf(route).flatMap((type) => typeRows(route, type, true)),
    ...route.detailed.flatMap((type) => typeRows(route, type, false)),
  ]);
  // Laid out as one table, so that the bars of all routes line up.
  const lines = layOut(blocks.flat(), ['left', 'right', 'right', 'left']);
  return routes.flatMap((route, index) => [
    '',
    `${bold(printable(label(route)))}: ${formatSeconds(route.totalSeconds / route.requests)} a request`,
    ...lines.splice(0, blocks[index]?.length),
  ]);
}

function typeRows(route: Route, type: Type, isCharged: boolean): string[][] {
  const row = (name: string, { seconds, calls }: Type | Subtype, picture = ''): string[] => [
    shorten(name, 40),
    formatSeconds(seconds / route.requests),
    isCharged ? formatShare(seconds, route.totalSeconds) : '',
    picture,
    calls > 0 ? plural(calls / route.requests, 'call') : '',
  ];
  const picture = isCharged
    ? bar(type.seconds / route.totalSeconds, BAR_WIDTH)
    : '(not in the total)';
  const [first] = type.subtypes;
  if (first?.seconds === type.seconds && type.subtypes.length === 1) {
    return [row(`  ${type.type}.${first.subtype}`, type, picture)];
  }
  const hidden = type.subtypes.length - MAX_SUBTYPES;
  return [
    row(`  ${type.type}`, type, picture),
    ...type.subtypes.slice(0, MAX_SUBTYPES).map((part) => row(`    ${part.subtype}`, part)),
    ...(hidden > 0 ? [[`    and ${hidden} more`]] : []),
  ];
}

function findings(report: Report, label: RouteLabel, top: number): string[] {
  const lines = report.findings
    .slice(0, top)
    .flatMap((finding) => [`  ${finding.title} in ${label(finding)}`, `    ${finding.message}`]);
  const hidden = report.findings.length - top;
  if (hidden > 0) lines.push(`  and ${plural(hidden, 'more finding')}; --top shows more`);
  const none = '  None: no calls in a loop, wait for connections or failing dependency.';
  return ['', bold('Findings'), ...(lines.length > 0 ? lines.map(printable) : [none])];
}

function slowest(report: Report, label: RouteLabel): string[] {
  const rows = report.slowest.map((request) => [
    `  ${formatSeconds(request.duration)}`,
    label(request),
    request.timestamp ? formatTime(request.timestamp) : '',
    request.traceId ? `trace ${shorten(request.traceId)}` : '',
  ]);
  return ['', bold('Slowest requests'), ...layOut(rows, ['right'])];
}
