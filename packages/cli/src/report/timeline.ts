import { toBreakdown, toTraffic } from '../analysis/figures.js';
import { routeIndexSql, routeSql, selectionOf } from '../analysis/grouping.js';
import type { Timeline } from '../analysis/model.js';
import type { Survey } from '../analysis/summary.js';
import type { Dialect } from '../engine/engine.js';
import { total } from '../engine/totals.js';

const MAX_SLOTS = 120;
const DAY = 86_400;
const STEPS = [1, 2, 5, 10, 30, 60, 120, 300, 600, 900, 1800, 3600, 7200, 21_600, 43_200];

export async function queryTimeline({
  engine,
  filter,
  grouping,
  summary,
}: Survey): Promise<Timeline> {
  const { from, to } = summary;
  if (!from || !to) return { stepSeconds: 1, slots: [] };
  const span = (Date.parse(to) - Date.parse(from)) / 1000;
  const stepSeconds =
    STEPS.find((step) => span / step < MAX_SLOTS) ?? Math.ceil(span / MAX_SLOTS / DAY) * DAY;
  const step = stepSeconds * 1000;

  // One stream of ten minutes would flatten every chart.
  const apart = summary.routes.every(({ unranked }) => unranked)
    ? []
    : summary.routes.filter(({ unranked }) => unranked);
  const isDrawn = (sql: Dialect): string =>
    apart.length > 0 ? `${routeIndexSql(sql, routeSql(sql, filter, grouping), apart)} = 0` : 'true';
  const { totals } = await total(engine, {
    selection: selectionOf(filter, grouping),
    groupBy: (sql) => [`CASE WHEN ${isDrawn(sql)} THEN floor(time_ms / ${sql.bind(step)}) END`],
    extracts: [],
  });
  const bySlot = new Map(
    totals.map((one) => [one.group[0], { ...toTraffic(one), seconds: toBreakdown(one).seconds }]),
  );

  const slots: Timeline['slots'] = [];
  for (let slot = Math.floor(Date.parse(from) / step); slot * step <= Date.parse(to); slot++) {
    slots.push({ start: new Date(slot * step).toISOString(), figures: bySlot.get(slot) ?? null });
  }
  return { stepSeconds, slots };
}
