import { formatCount, formatSeconds, type RouteName, routeLabel } from '../format.js';
import { BY_PATH_NOTE, headline } from '../report/headline.js';
import type { PageData } from '../report/html.js';
import { latencyChart, routesChart, trafficChart } from './charts.js';
import { typeColours } from './colours.js';
import { routeDetail } from './detail.js';
import { element, section, table } from './dom.js';

const ROUTES_IN_CHART = 15;

const { report, timeline }: PageData = JSON.parse(
  document.getElementById('data')?.textContent ?? '',
);
const label = routeLabel(report);
const colours = typeColours(report.routes);
const detail = element('section', { id: 'detail', 'aria-live': 'polite' });

function show(name: RouteName | undefined): void {
  const route = name && report.routes.find((other) => label(other) === label(name));
  if (route) detail.replaceChildren(...routeDetail(route, label(route), colours));
}

function select(name: RouteName): void {
  show(name);
  detail.scrollIntoView({ block: 'nearest' });
}

function link(name: RouteName): HTMLElement {
  const button = element('button', { type: 'button' }, label(name));
  button.addEventListener('click', () => select(name));
  return button;
}

const findings = report.findings.map((finding) =>
  element('li', {}, link(finding), ` ${finding.title}: ${finding.message}`),
);
const routes = report.routes.map((route) => [
  link(route),
  ...[route.requests, route.errors].map(formatCount),
  ...[route.p50, route.p95, route.p99, route.totalSeconds].map(formatSeconds),
]);

document.body.append(
  element(
    'header',
    {},
    element('h1', {}, 'Where the time went'),
    element('p', {}, headline(report), report.groupedBy === 'path' ? `. ${BY_PATH_NOTE}` : ''),
  ),
  element(
    'main',
    {},
    ...(findings.length > 0
      ? [section('findings', 'Findings', element('ul', {}, ...findings))]
      : []),
    section(
      'traffic',
      `Requests in each ${formatSeconds(timeline.stepSeconds)}`,
      trafficChart(timeline),
    ),
    section('latency', 'Latency', latencyChart(timeline)),
    section(
      'time',
      'Total time by route',
      routesChart(report.routes.slice(0, ROUTES_IN_CHART), label, colours, select),
      element('p', {}, 'Click a route for its subtypes and slowest requests.'),
    ),
    detail,
    section(
      'routes',
      'All routes',
      table(['Route', 'requests', 'errors', 'p50', 'p95', 'p99', 'total'], routes),
    ),
  ),
);
show(report.routes[0]);
