// A finding or an exception: a line or a card to scan, with its details folded.

import { shortStatement } from '../../../common/columns.js';
import { shorten } from '../../../common/text.js';
import type { Exception, Finding } from '../analysis/model.js';
import { formatCount, formatPeriod, formatSeconds, plural } from '../base/format.js';
import { placeNote } from '../report/place.js';
import { type Child, code, element, note, table } from './dom.js';

/** This many findings are cards, whose message is not folded. */
const TOP_FINDINGS = 3;
const MAX_STATEMENT_LENGTH = 300;

export function findingItem(finding: Finding, route: HTMLElement, index: number): HTMLElement {
  const { title, seconds, message, commonSite, site, callers } = finding;
  const place = commonSite ?? [site, callers[0]].filter(Boolean).join(' ← ');
  const name = element('span', { class: 'name' }, route, ' ', element('b', {}, title));
  const stake = element(
    'span',
    { class: 'stake quiet' },
    element('b', {}, formatSeconds(seconds)),
    ' at stake',
  );
  const where = place ? [element('code', { class: 'site' }, place)] : [];
  const said = element('div', {}, message);
  return index < TOP_FINDINGS
    ? element(
        'li',
        { class: 'top' },
        name,
        stake,
        ...where,
        said,
        fold(['Details'], details(finding)),
      )
    : element('li', {}, fold([name, ...where, stake], [said, ...details(finding)]));
}

function details(finding: Finding): Child[] {
  const { repeats, statement, requestId, fingerprint } = finding;
  const [words, lines] = placeNote(finding);
  const rows = repeats.map(({ summary, site, calls, seconds, fingerprint }) => [
    element('span', {}, `${summary ?? 'One call'} `, code(site)),
    formatCount(Math.round(calls)),
    formatSeconds(seconds),
    code(fingerprint),
  ]);
  return [
    ...(words ? [element('p', {}, words, code(lines))] : []),
    ...(rows.length > 0 ? [table(['Repeated', 'calls', 'saves', 'to --ignore'], rows)] : []),
    ...(statement
      ? [element('pre', { title: statement }, shortStatement(statement, MAX_STATEMENT_LENGTH))]
      : []),
    ...(requestId ? [element('p', {}, 'A request to show: ', code(requestId))] : []),
    ...(fingerprint && rows.length === 0
      ? [element('p', {}, 'If it is meant: ', code(`--ignore ${fingerprint}`))]
      : []),
  ];
}

export function exceptionItem(exception: Exception, route: HTMLElement): HTMLElement {
  const { type, count, message, firstSeen, lastSeen, requestId } = exception;
  const seen = formatPeriod({ from: firstSeen, to: lastSeen });
  const name = element(
    'span',
    { class: 'name' },
    route,
    ' ',
    element('b', {}, type),
    `: ${plural(count, 'time')}`,
  );
  const hidden = [...note(message), ...note(requestId ? `${seen}, request ${requestId}` : seen)];
  return element(
    'li',
    {},
    fold([name, element('span', { class: 'quiet' }, shorten(message ?? '', 80))], hidden),
  );
}

function fold(shown: Child[], hidden: Child[]): HTMLElement {
  return element('details', {}, element('summary', {}, ...shown), ...hidden);
}
