import { more } from '../analysis/text.js';
import {
  formatCount,
  formatSeconds,
  formatShare,
  plural,
  type RouteLabel,
  routeLabel,
} from '../base/format.js';
import { sum } from '../base/numbers.js';
import { causesText } from '../compare/causes-text.js';
import { bold } from '../terminal/output.js';
import { fitTable } from '../terminal/table.js';
import { wrap } from '../terminal/width.js';
import type { Explanation, Field, RouteContrast } from './model.js';
import { failureNotes, loopWaitNote, NO_FIELDS } from './notes.js';

export function explanationText(explanation: Explanation, top: number): string[] {
  const { selected, requests, mean, otherMean, routes } = explanation;
  const isFailed = selected === 'failed';
  if (routes.length === 0) {
    return wrap(
      isFailed ? 'No request failed.' : 'No route has requests that are slower than its others.',
    );
  }
  const label = routeLabel(explanation);
  const word = isFailed ? 'failed' : 'slowest';
  const who = `${isFailed ? 'The failures' : 'The slowest 5% of each route'}: ${plural(requests, 'request')}`;
  const against =
    otherMean === null
      ? 'Their routes have no other requests to set them against.'
      : `The others on the same routes take ${formatSeconds(otherMean)}.`;
  return [
    ...wrap(`${who}, ${formatSeconds(mean)} on average. ${against}`),
    ...(otherMean === null
      ? []
      : [...grown(explanation), ...common(explanation.fields, word, label)]),
    '',
    ...fitTable(
      [
        ['Route', word, 'of', 'mean', 'others', 'grew most'],
        ...routes.slice(0, top).map((route) => routeRow(route, label)),
      ],
      { aligns: ['left', 'right', 'right', 'right', 'right'], optional: [2], hasHeader: true },
    ),
    ...more(routes, top, 'route'),
  ];
}

function grown(explanation: Explanation): string[] {
  const { causes } = explanation;
  const slower = causes.filter(({ change }) => change > 0);
  return [
    '',
    bold('What grew, in one request'),
    ...(causes.length === 0 ? ['  Nothing.'] : []),
    ...failureNotes(explanation).flatMap((line) => wrap(line, '  ')),
    ...causesText(
      slower,
      sum(slower, ({ change }) => change),
    ),
    ...wrap(loopWaitNote(explanation) ?? '', '  '),
  ];
}

function common(fields: Field[], word: string, label: RouteLabel): string[] {
  const title = 'What they have in common';
  if (fields.length === 0) return ['', bold(title), `  ${NO_FIELDS}`];
  const [header = '', ...lines] = fitTable(
    [
      [title, word, 'others'],
      ...fields.map(({ key, value, share, otherShare }) => [
        `  ${key}=${value}`,
        formatShare(share, 1),
        formatShare(otherShare, 1),
      ]),
    ],
    { aligns: ['left', 'right', 'right'], hasHeader: true },
  );
  return [
    '',
    header,
    ...fields.flatMap(({ routes }, index) => [
      lines[index] ?? '',
      ...wrap(routes ? `in ${routes.map(label).join(', ')}` : '', '    '),
    ]),
  ];
}

function routeRow(route: RouteContrast, label: RouteLabel): string[] {
  const [cause] = route.causes.filter(({ change }) => change > 0);
  return [
    label(route),
    formatCount(route.requests),
    formatCount(route.requests + route.otherRequests),
    formatSeconds(route.mean),
    route.otherMean === null ? '' : formatSeconds(route.otherMean),
    cause ? `${cause.type} +${formatSeconds(cause.change)}` : '',
  ];
}
