import { BY_PATH_NOTE, headline } from '../analysis/headline.js';
import { HOW_TO_PROFILE, isMainlyCode } from '../analysis/notes.js';
import { hasProfile } from '../analysis/parts.js';
import {
  formatCount,
  formatSeconds,
  plural,
  type RouteName,
  routeId,
  routeLabel,
} from '../base/format.js';
import type { PageData } from '../report/page-data.js';
import { latencyChart, routesChart, trafficChart, typesChart } from './charts.js';
import { typeColours } from './colours.js';
import { contrastDetail } from './contrast.js';
import { routeDetail } from './detail.js';
import { element, note, section, table } from './dom.js';
import { exceptionItem, findingItem } from './entries.js';

const ROUTES_IN_CHART = 10;
const NOT_DRAWN = 'The charts leave out streams, assets and proxied requests.';

const data: PageData = JSON.parse(document.getElementById('data')?.textContent ?? '');
const { report, hidden, timeline } = data;
const label = routeLabel(report);
const colours = typeColours(report.routes);
const ids = new Set(report.routes.map(routeId));
const detail = element('section', { id: 'detail', 'aria-live': 'polite' });
const explanation = element('section', { id: 'explain' });

function show(name: RouteName | undefined): void {
  const isChosen = (other: RouteName): boolean => Boolean(name && routeId(other) === routeId(name));
  const route = report.routes.find(isChosen);
  if (!route) return;
  detail.replaceChildren(
    ...routeDetail(route, label(route), colours),
    ...note(!hasProfile(report.routes) && isMainlyCode(route) ? HOW_TO_PROFILE : null),
  );
  const contrasts = (['slowest', 'failed'] as const).flatMap((word) =>
    data[word].filter(isChosen).flatMap((contrast) => contrastDetail(word, contrast)),
  );
  explanation.replaceChildren(
    element('h2', {}, `What stands out in ${label(route)}`),
    ...(contrasts.length > 0
      ? contrasts
      : note('No request failed, or was slower than the others.')),
  );
}

function select(name: RouteName): void {
  show(name);
  detail.scrollIntoView({ block: 'start' });
}

function link(name: RouteName): HTMLElement {
  // A route has no figures if its only request is stuck.
  if (!ids.has(routeId(name))) return element('b', {}, label(name));
  const button = element('button', { type: 'button' }, label(name));
  button.addEventListener('click', () => select(name));
  return button;
}

function more(count: number, noun: string): HTMLElement[] {
  return note(count > 0 ? `And ${plural(count, `more ${noun}`)}; --json has them all.` : null);
}

/** A section that is there only if it has items. */
function list(
  id: 'findings' | 'exceptions',
  title: string,
  noun: string,
  items: HTMLElement[],
): HTMLElement[] {
  return items.length > 0
    ? [section(id, title, element('ol', {}, ...items), ...more(hidden[id], noun))]
    : [];
}

const findings = report.findings.map((finding, index) =>
  findingItem(finding, link(finding), index),
);
const exceptions = report.exceptions.map((exception) => exceptionItem(exception, link(exception)));
const ranked = report.routes.filter(({ unranked }) => !unranked);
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
    ...list('findings', 'What to fix, in order', 'finding', findings),
    section(
      'traffic',
      `Requests in each ${formatSeconds(timeline.stepSeconds)}`,
      trafficChart(timeline),
      ...note(ranked.length > 0 && ranked.length < report.routes.length ? NOT_DRAWN : null),
    ),
    section('latency', 'Latency', latencyChart(timeline)),
    section('types', 'An average request, by type', typesChart(timeline, colours)),
    section(
      'time',
      'Total time by route',
      routesChart(
        (ranked.length > 0 ? ranked : report.routes).slice(0, ROUTES_IN_CHART),
        label,
        colours,
        select,
      ),
      ...note(
        'Choose a route to see its subtypes, and what stands out in its slow or failed requests.',
      ),
    ),
    ...(ids.size > 0 ? [detail, explanation] : []),
    ...list('exceptions', 'Exceptions', 'exception', exceptions),
    section(
      'routes',
      hidden.routes > 0 ? 'The largest routes' : 'All routes',
      table(['Route', 'requests', 'errors', 'p50', 'p95', 'p99', 'total'], routes),
      ...more(hidden.routes, 'route'),
    ),
  ),
);
show(report.routes[0]);
