// Splits each route's requests into the selected ones and the rest.
// A request is only ever set against its own route, or every field of a slow route would stand out.

import {
  groupId,
  isUnranked,
  routeIndexSql,
  routeSql,
  selectionOf,
  toRouteName,
} from '../analysis/grouping.js';
import type { HotFunction } from '../analysis/model.js';
import type { Survey } from '../analysis/summary.js';
import { formatCount, type RouteName } from '../base/format.js';
import { ranked } from '../base/numbers.js';
import type { Dialect } from '../engine/engine.js';
import { numberAt } from '../engine/rows.js';
import { BUCKET_SQL, type Totals, total } from '../engine/totals.js';
import { warn } from '../terminal/output.js';
import { functionsOf, HOT } from './functions.js';
import type { Explanation } from './model.js';

/** Their names travel with the query, and each record is looked up among them. */
const MAX_ROUTES = 200;

export interface Part extends Totals {
  hot: HotFunction[];
}

export interface RouteSplit {
  name: RouteName;
  selected: Part;
  rest: Part | undefined;
}

export interface Split {
  routes: RouteSplit[];
  /** For a record: its route's place in `routes`, from 1, or 0; and 1 if it is selected, or 0. */
  columns(sql: Dialect): [place: string, isSelected: string];
}

export async function split(survey: Survey, by: Explanation['selected']): Promise<Split> {
  const { engine, filter, grouping } = survey;
  const eligible = ranked(
    survey.totals.filter(({ errors, slowBucket, group }) =>
      by === 'failed' ? errors > 0 : slowBucket !== null && !isUnranked(toRouteName(group)),
    ),
    ({ errors, seconds }) => (by === 'failed' ? errors : seconds),
    groupId,
  );
  if (eligible.length > MAX_ROUTES) {
    const [count, limit] = [eligible.length, MAX_ROUTES].map(formatCount);
    warn(`Of ${count} routes, the ${limit} largest are explained. Name another with --route.`);
  }
  const chosen = eligible.slice(0, MAX_ROUTES);
  const names = chosen.map(({ group }) => toRouteName(group));

  const columns: Split['columns'] = (sql) => {
    const place = routeIndexSql(sql, routeSql(sql, filter, grouping), names);
    const isSelected =
      by === 'failed'
        ? 'failed'
        : `${BUCKET_SQL} >= ${numberAt(
            chosen.map(({ slowBucket }) => slowBucket ?? 0),
            place,
          )}`;
    return [place, `CASE WHEN ${isSelected} THEN 1 ELSE 0 END`];
  };
  if (chosen.length === 0) return { routes: [], columns };

  const selection = selectionOf(filter, grouping);
  const totalled = await total(engine, { selection, groupBy: columns, extracts: [HOT] });
  const hot = await functionsOf(totalled);
  const parts = new Map(
    totalled.totals.map((part) => [part.group.join(), { ...part, hot: hot(part) }]),
  );
  const routes = names.map((name, index) => {
    const [rest, selected] = [0, 1].map((side) => parts.get(`${index + 1},${side}`));
    // Only a table that lost rows between two queries has none. Its whole route stands in.
    return { name, selected: selected ?? { ...(chosen[index] as Totals), hot: [] }, rest };
  });
  return { routes, columns };
}
