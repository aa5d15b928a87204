import type { Report } from '../analysis/model.js';
import type { Survey } from '../analysis/summary.js';
import { nameOf } from '../base/format.js';
import { ranked } from '../base/numbers.js';
import { SLOWEST_KEPT } from '../engine/totals.js';
import { findingsOf } from '../findings/findings.js';

export async function toReport(survey: Survey, ignored: string[]): Promise<Report> {
  const { summary } = survey;
  const slowest = ranked(
    summary.routes
      .filter(({ unranked }) => !unranked)
      .flatMap((route) => route.slowest.map((request) => ({ ...nameOf(route), ...request }))),
    ({ duration }) => duration,
    ({ timestamp }) => timestamp ?? '',
  );
  return {
    ...summary,
    findings: await findingsOf(survey, ignored),
    slowest: slowest.slice(0, SLOWEST_KEPT),
  };
}
