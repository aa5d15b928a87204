// Puts every route to every rule, and ranks what they find by the time at stake.

import { groupId } from '../analysis/grouping.js';
import type { Finding, FindingKind } from '../analysis/model.js';
import type { Survey } from '../analysis/summary.js';
import { warmUpOf } from '../analysis/warm-up.js';
import { routeId, routeLabel } from '../base/format.js';
import { longestFirst, round } from '../base/numbers.js';
import { indexBy } from '../engine/rows.js';
import { type Confined, confine, describeConfinement } from './confinement.js';
import { connectionWaits, failingDependencies, slowCalls } from './dependencies.js';
import { stalls, unmeasuredWaits } from './event-loop.js';
import { passedOn } from './passed-on.js';
import { faultsOf, repeatedCalls } from './repeats.js';
import type { Case, Draft, Rule } from './rule.js';
import { slowCode } from './slow-code.js';
import { isOfStuck, stuckRequest } from './stuck.js';

const RULES: Rule[] = [
  repeatedCalls,
  slowCalls,
  stalls,
  slowCode,
  unmeasuredWaits,
  connectionWaits,
  failingDependencies,
];

/** Whatever is at stake, a stuck request comes first. An unmeasured wait may be no fault at all. */
const PRECEDENCE: Partial<Record<FindingKind, number>> = { stuck: -1, 'unmeasured-wait': 1 };

/** The usual size of a pool, and so the most connections that a process opens as it starts. */
const POOL_SIZE = 10;
const START_UP_MS = 1000;

/** `ignored` are the fingerprints of calls that are meant. */
export async function findingsOf(survey: Survey, ignored: string[]): Promise<Finding[]> {
  const all = casesOf(survey, ignored).flatMap((one) => RULES.flatMap((rule) => rule(one)));
  const explained = await passedOn(survey, all);
  const drafts = all.filter(
    (draft) => !explained.includes(draft) && !isOfStuck(draft, survey.stuck),
  );

  const confined = await confine(
    survey,
    drafts.map(({ evidence }) => evidence),
  );
  const findings = drafts
    .filter((draft) => !(confined.get(draft.evidence)?.from && isStartUp(draft, survey)))
    .filter(({ isSlight, evidence }) => !isSlight || confined.has(evidence))
    .map((draft) => toFinding(draft, confined.get(draft.evidence)));
  const precedence = ({ kind }: Finding): number => PRECEDENCE[kind] ?? 0;
  const frozen = survey.stuck.filter(({ holdsLoop }) => holdsLoop);
  // A thread that is stuck leaves every other request waiting, for longer than the culprit's line says.
  const waiting = survey.stuck.filter(({ holdsLoop }) => !holdsLoop);
  const stuck = [frozen, waiting].map((some) =>
    some.map((one) => toFinding(stuckRequest(one, frozen))),
  );
  return [...stuck, findings]
    .flatMap((some) => longestFirst(some, (one) => routeId(one) + one.message))
    .sort((a, b) => precedence(a) - precedence(b));
}

function casesOf(survey: Survey, ignored: string[]): Case[] {
  const { routes } = survey.summary;
  const evidence = indexBy(survey.evidence, ({ name }) => routeId(name));
  const shapes = indexBy(survey.shapes, ({ name }) => routeId(name));
  const warmUps = new Map(survey.totals.map((one) => [groupId(one), warmUpOf(one)]));
  const label = routeLabel(survey.summary);
  const repeating = routes.filter(
    (route) =>
      !route.unranked && faultsOf(shapes.get(routeId(route)) ?? [], route, ignored).length > 0,
  );
  return routes
    .filter(({ unranked }) => !unranked)
    .map((route) => {
      const id = routeId(route);
      const own = evidence.get(id)?.filter(({ isExcused }) => !isExcused) ?? [];
      return {
        route,
        routes,
        label,
        repeating,
        seconds: route.totalSeconds - (warmUps.get(id)?.seconds ?? 0),
        evidence: (wanted) => own.filter(({ kind }) => kind === wanted),
        shapes: shapes.get(id) ?? [],
        ignored,
      };
    });
}

/** The first requests of a log wait for the pool to fill, however large it is. */
function isStartUp({ kind, evidence }: Draft, { summary }: Survey): boolean {
  const sinceStart = (evidence.lastTime ?? Infinity) - Date.parse(summary.from ?? '');
  return kind === 'connection-wait' && evidence.records <= POOL_SIZE && sinceStart < START_UP_MS;
}

function toFinding({ evidence, ...draft }: Draft, confined?: Confined): Finding {
  return {
    kind: draft.kind,
    ...evidence.name,
    type: draft.type,
    subtype: draft.subtype ?? null,
    title: draft.title,
    message: confined ? `${draft.message} ${describeConfinement(confined)}` : draft.message,
    seconds: round(draft.seconds),
    requests: round(evidence.requests),
    guess: draft.guess ?? false,
    summary: draft.summary ?? null,
    fingerprint: draft.fingerprint ?? null,
    statement: draft.statement ?? evidence.statement,
    site: draft.site ?? null,
    callers: draft.callers ?? [],
    calls: draft.calls ?? null,
    repeats: draft.repeats ?? [],
    commonSite: draft.commonSite ?? null,
    function: draft.function ?? null,
    via: draft.via ?? null,
    delayedSeconds: draft.delayedSeconds ?? null,
    confinedTo: confined ? { from: confined.from, to: confined.to, host: confined.host } : null,
    requestId: evidence.requestId,
    traceId: evidence.traceId,
  };
}
