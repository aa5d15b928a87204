// The findings count down, so that the first to fix is the last thing printed.

import { shortStatement } from '../../../common/columns.js';
import type { Finding } from '../analysis/model.js';
import { more } from '../analysis/text.js';
import { formatCount, formatSeconds, type RouteLabel } from '../base/format.js';
import { bold } from '../terminal/output.js';
import { fitTable, heading } from '../terminal/table.js';
import { cutMiddle, WIDTH, wrap } from '../terminal/width.js';
import { placeNote } from './place.js';

const INDENT = '     ';
/** What the other columns of a table leave for a site. */
const SITE_WIDTH = Math.max(20, WIDTH - 48);

type Room = Record<'findings' | 'inFull' | 'repeats', number>;

export function findingsText(findings: Finding[], room: Room, label: RouteLabel): string[] {
  if (findings.length === 0) return ['', bold('Findings'), '  None.'];
  const entries = findings.slice(0, room.findings).map((finding, index) => ({
    finding,
    title: `${String(index + 1).padStart(3)}. ${finding.title} in ${label(finding)}`,
  }));
  const [first = [], ...others] = entries
    .slice(0, room.inFull)
    .map(({ finding, title }) => [
      heading(title, stakeOf(finding)),
      ...body(finding, room.repeats),
    ]);
  const brief = entries.slice(room.inFull).map(({ finding, title }) => {
    const site = finding.commonSite ?? finding.site;
    return [site ? `${title}, at ${siteOf(site)}` : title, formatSeconds(finding.seconds)];
  });

  const lesser = [
    ...more(findings, room.findings, 'finding').map((line) => `  ${line.slice('and '.length)}`),
    ...fitTable(brief.reverse(), { aligns: ['left', 'right'] }),
    ...others
      .reverse()
      .flatMap((lines, index) => (index + brief.length > 0 ? ['', ...lines] : lines)),
  ];
  const hint = brief.length > 0 ? ` (--top ${entries.length} shows each in full)` : '';
  return [
    ...(lesser.length > 0
      ? ['', heading('Findings, the most important last', hint), ...lesser]
      : []),
    '',
    bold('Fix first'),
    ...first,
  ];
}

function stakeOf({ seconds }: Finding): string {
  return `: ${formatSeconds(seconds)} at stake`;
}

function body(finding: Finding, maxRepeats: number): string[] {
  const { message, statement, summary, repeats, requestId, fingerprint } = finding;
  const ids = [
    requestId && `request ${requestId}`,
    repeats.length === 0 && fingerprint && `if it is meant: --ignore ${fingerprint}`,
  ];
  // Only the costliest of an N+1's calls is sure to have a statement.
  const which = repeats.length > 1 ? 'The first: ' : '';
  const sql =
    statement && statement !== summary ? which + shortStatement(statement, 2 * WIDTH - 40) : '';
  return [
    ...wrap(message, INDENT),
    ...wrap(placeNote(finding).join(''), INDENT),
    ...(repeats.length > 0 ? repeatRows(finding, maxRepeats) : []),
    ...wrap(sql, `${INDENT}  `),
    ...wrap(ids.filter(Boolean).join('; '), INDENT),
  ];
}

function repeatRows({ repeats }: Finding, limit: number): string[] {
  const rows = repeats
    .slice(0, limit)
    .map(({ calls, summary, site, seconds, fingerprint }) => [
      `${INDENT}${formatCount(Math.round(calls))} ×`,
      summary ?? 'one call',
      siteOf(site),
      formatSeconds(seconds),
      fingerprint ?? '',
    ]);
  const lines = fitTable([[`${INDENT}calls`, '', 'at', 'saves', 'to --ignore'], ...rows], {
    aligns: ['right', 'left', 'left', 'right'],
    names: 1,
    optional: [3],
  });
  return [...lines, ...more(repeats, limit, 'repeat').map((line) => INDENT + line)];
}

function siteOf(site: string | null): string {
  return cutMiddle(site ?? '', SITE_WIDTH);
}
