import { BY_PATH_NOTE, headline } from '../analysis/headline.js';
import { loopNote } from '../analysis/loop-note.js';
import type { Finding, Report, Route, Subtype, Type } from '../analysis/model.js';
import { partsOf } from '../analysis/parts.js';
import { exceptionsText, more } from '../analysis/text.js';
import {
  formatCount,
  formatSeconds,
  formatShare,
  formatTime,
  plural,
  type RouteLabel,
  routeLabel,
} from '../base/format.js';
import { bold } from '../terminal/output.js';
import { type Align, bar, fitTable, heading, shorten } from '../terminal/table.js';
import { wrap } from '../terminal/width.js';

const MAX_TYPES = 10;
const MAX_SUBTYPES = 5;
const NUMBERS: Align[] = ['left', 'right', 'right', 'right', 'right', 'right', 'right'];

export function reportText(report: Report, top: number): string[] {
  const label = routeLabel(report);
  const routes = report.routes.slice(0, top);
  return [
    ...wrap(headline(report)).map(bold),
    ...(report.groupedBy === 'path' ? wrap(BY_PATH_NOTE) : []),
    '',
    ...overview(routes, report.totalSeconds, label),
    ...more(report.routes, top, 'route'),
    ...breakdown(routes, label),
    '',
    bold('Findings'),
    ...(report.findings.length === 0 ? ['  None.'] : []),
    ...report.findings.slice(0, top).flatMap((finding) => findingLines(finding, label)),
    ...more(report.findings, top, 'finding'),
    ...exceptionsText('Exceptions', report.exceptions, label, top),
    ...slowest(report, label),
  ];
}

function overview(routes: Route[], totalSeconds: number, label: RouteLabel): string[] {
  const rows = routes.map((route) => [
    label(route),
    ...[route.requests, route.errors].map(formatCount),
    ...[route.p50, route.p95, route.p99, route.totalSeconds].map(formatSeconds),
    bar(route.totalSeconds / totalSeconds),
  ]);
  return fitTable([['Route', 'requests', 'errors', 'p50', 'p95', 'p99', 'total'], ...rows], {
    aligns: NUMBERS,
    optional: [7, 5, 3],
    hasHeader: true,
  });
}

function breakdown(routes: Route[], label: RouteLabel): string[] {
  const blocks = routes.map((route) => [
    ...firstOf(partsOf(route), MAX_TYPES, '  ', (type) => typeRows(route, type, true)),
    ...firstOf(route.detailed, MAX_TYPES, '  ', (type) => typeRows(route, type, false)),
  ]);
  // Laid out as one table, so that the bars of all routes line up.
  const lines = fitTable(blocks.flat(), { aligns: ['left', 'right', 'right'] });
  return routes.flatMap((route, index) => [
    '',
    heading(label(route), `: ${formatSeconds(route.totalSeconds / route.requests)} a request`),
    ...lines.splice(0, blocks[index]?.length),
    ...wrap(loopNote(route) ?? '', '  '),
  ]);
}

function firstOf<Item>(
  items: Item[],
  limit: number,
  indent: string,
  rows: (item: Item) => string[][],
): string[][] {
  const hidden = items.length - limit;
  return [
    ...items.slice(0, limit).flatMap(rows),
    ...(hidden > 0 ? [[`${indent}and ${formatCount(hidden)} more`]] : []),
  ];
}

function typeRows(route: Route, type: Type, isCharged: boolean): string[][] {
  const row = (name: string, { seconds, calls }: Type | Subtype, picture = ''): string[] => [
    name,
    formatSeconds(seconds / route.requests),
    isCharged ? formatShare(seconds, route.totalSeconds) : '',
    picture,
    calls > 0 ? plural(calls / route.requests, 'call') : '',
  ];
  const picture = isCharged ? bar(type.seconds / route.totalSeconds) : '(not in the total)';
  const [first] = type.subtypes;
  if (first?.seconds === type.seconds && type.subtypes.length === 1) {
    return [row(`  ${type.type}.${first.subtype}`, type, picture)];
  }
  return [
    row(`  ${type.type}`, type, picture),
    ...firstOf(type.subtypes, MAX_SUBTYPES, '    ', (part) => [row(`    ${part.subtype}`, part)]),
  ];
}

function findingLines(finding: Finding, label: RouteLabel): string[] {
  const { title, message, seconds, requestId, fingerprint } = finding;
  const ids = [requestId && `request ${requestId}`, fingerprint && `fingerprint ${fingerprint}`];
  return [
    heading(`  ${title} in ${label(finding)}`, `: ${formatSeconds(seconds)} at stake`),
    ...wrap(message, '    '),
    ...wrap((finding.statement !== finding.summary && finding.statement) || '', '      '),
    ...wrap(ids.filter(Boolean).join(', '), '    '),
  ];
}

function slowest(report: Report, label: RouteLabel): string[] {
  const rows = report.slowest.map((request) => [
    `  ${formatSeconds(request.duration)}`,
    label(request),
    request.timestamp ? formatTime(request.timestamp) : '',
    request.traceId ? `trace ${shorten(request.traceId, 40)}` : '',
  ]);
  const lines = fitTable(rows, { aligns: ['right'], names: 1, optional: [2] });
  return ['', bold('Slowest requests'), ...lines];
}
