import { formatCount, formatPeriod, plural } from '../base/format.js';
import type { Summary } from './model.js';

export function headline(summary: Omit<Summary, 'routes' | 'groupedBy' | 'exceptions'>): string {
  const { requests, records, errors, skippedLines } = summary;
  const sampled = requests === records ? '' : ` (estimated from ${formatCount(records)} sampled)`;
  const skipped = skippedLines > 0 ? `, ${plural(skippedLines, 'line')} skipped` : '';
  return `${plural(requests, 'request')}${sampled}, ${plural(errors, 'error')}, ${formatPeriod(summary)}${skipped}`;
}

export const BY_PATH_NOTE =
  'No record has http.route, so these are paths, with their ids replaced.';
