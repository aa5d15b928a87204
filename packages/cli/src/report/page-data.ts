// What the HTML page is given. However large the log, the page stays small enough to open.

import { groupId } from '../analysis/grouping.js';
import type { Report, Timeline } from '../analysis/model.js';
import type { Survey } from '../analysis/summary.js';
import { routeId } from '../base/format.js';
import { explain } from '../explain/explain.js';
import type { RouteContrast } from '../explain/model.js';
import { queryTimeline } from './timeline.js';

const MAX_ROUTES = 200;
const MAX_FINDINGS = 50;
const MAX_EXCEPTIONS = 50;

export interface PageData {
  report: Report;
  /** How many of each the page leaves out. */
  hidden: Record<'routes' | 'findings' | 'exceptions', number>;
  timeline: Timeline;
  /** What `explain` and `explain --failed` find, by route. */
  slowest: RouteContrast[];
  failed: RouteContrast[];
}

export async function toPageData(report: Report, survey: Survey): Promise<PageData> {
  const findings = report.findings.slice(0, MAX_FINDINGS);
  const exceptions = report.exceptions.slice(0, MAX_EXCEPTIONS);
  // The largest routes, and any that a finding or an exception links to.
  const ids = new Set([...findings, ...exceptions].map(routeId));
  for (const route of report.routes) if (ids.size < MAX_ROUTES) ids.add(routeId(route));
  const routes = report.routes.filter((route) => ids.has(routeId(route)));

  const totals = survey.totals.filter((one) => ids.has(groupId(one)));
  const contrasts = async (by: 'slowest' | 'failed'): Promise<RouteContrast[]> =>
    (await explain({ ...survey, totals }, by)).routes;
  return {
    report: { ...report, routes, findings, exceptions },
    hidden: {
      routes: report.routes.length - routes.length,
      findings: report.findings.length - findings.length,
      exceptions: report.exceptions.length - exceptions.length,
    },
    timeline: await queryTimeline(survey),
    slowest: await contrasts('slowest'),
    failed: await contrasts('failed'),
  };
}
