// Puts every route to every rule, and ranks what they find by the time at stake.

import type { Finding } from '../analysis/model.js';
import type { Survey } from '../analysis/summary.js';
import { routeId } from '../base/format.js';
import { ranked, round } from '../base/numbers.js';
import { indexBy } from '../engine/rows.js';
import { type Confined, confine, describeConfinement } from './confinement.js';
import { connectionWaits, failingDependencies, slowCalls } from './dependencies.js';
import { stalls, unmeasuredWaits } from './event-loop.js';
import { guessedLoops, namedLoops } from './repeats.js';
import type { Case, Draft, Rule } from './rule.js';

const RULES: Rule[] = [
  namedLoops,
  guessedLoops,
  slowCalls,
  stalls,
  unmeasuredWaits,
  connectionWaits,
  failingDependencies,
];

/** The usual size of a pool, and so the most connections that a process opens as it starts. */
const POOL_SIZE = 10;
const START_UP_MS = 1000;

/** `ignored` are the fingerprints of calls that are meant. */
export async function findingsOf(survey: Survey, ignored: string[]): Promise<Finding[]> {
  const { routes } = survey.summary;
  const byRoute = indexBy(survey.evidence, ({ name }) => routeId(name));
  const drafts = routes
    .flatMap((route) => {
      const all = byRoute.get(routeId(route)) ?? [];
      const evidence: Case['evidence'] = (wanted) => all.filter(({ kind }) => kind === wanted);
      return RULES.flatMap((rule) => rule({ route, routes, evidence }));
    })
    .filter(({ fingerprint }) => !fingerprint || !ignored.includes(fingerprint));

  const confined = await confine(
    survey,
    drafts.map(({ evidence }) => evidence),
  );
  const findings = drafts
    .filter((draft) => !(confined.get(draft.evidence)?.from && isStartUp(draft, survey)))
    .filter(({ isSlight, evidence }) => !isSlight || confined.has(evidence))
    .map((draft) => toFinding(draft, confined.get(draft.evidence)));
  return ranked(
    findings,
    ({ seconds }) => seconds,
    (finding) => routeId(finding) + finding.message,
  );
}

/** The first requests of a log wait for the pool to fill, however large it is. */
function isStartUp({ kind, evidence }: Draft, { summary }: Survey): boolean {
  const sinceStart = (evidence.lastTime ?? Infinity) - Date.parse(summary.from ?? '');
  return kind === 'connection-wait' && evidence.records <= POOL_SIZE && sinceStart < START_UP_MS;
}

function toFinding({ evidence, ...draft }: Draft, confined: Confined | undefined): Finding {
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
    statement: evidence.statement,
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
