// Builds the `request.stuck` record of a request that is still running.
import { SeverityNumber } from '@opentelemetry/api-logs';
import {
  ATTR_HTTP_REQUEST_METHOD,
  ATTR_HTTP_ROUTE,
  ATTR_URL_PATH,
} from '@opentelemetry/semantic-conventions';
import type { Hot } from '../../../common/profile.js';
import * as names from '../base/names.js';
import type { Attributes } from '../otel/sdk.js';
import type { Request } from '../request/request.js';
import { nameOf, type RequestEndRecord } from './build.js';
import { addCulprit } from './cause-attributes.js';
import { addHot } from './profile-attributes.js';
import type { Subject } from './summary.js';

/** `held` is the code that holds the event loop, if that is why. */
export function buildStuckRecord(subject: Subject, held: Hot | undefined): RequestEndRecord {
  const { request, http, route } = subject;
  const name = nameOf(subject);
  const { ageMs } = request;
  const elapsed = Math.round(ageMs) / 1000;
  const given = {
    [names.ELAPSED]: elapsed,
    [names.REQUEST_ID]: request.id,
    [names.REQUEST_NAME]: name,
    [ATTR_HTTP_REQUEST_METHOD]: http.method,
    [ATTR_HTTP_ROUTE]: route,
    [names.OPERATION]: request.operation,
    [ATTR_URL_PATH]: http.path,
    [`${names.LOOP}.held`]: held && Math.round(held.ms) / 1000,
  };
  const attributes = Object.fromEntries(Object.entries(given).filter(([, value]) => value));
  if (held) addHot(held, attributes);
  else addOpenCall(request, elapsed, attributes);
  return {
    body: [names.STUCK_EVENT_NAME, http.method, http.isHttp ? route : name]
      .filter(Boolean)
      .join(' '),
    severityNumber: SeverityNumber.WARN,
    severityText: 'WARN',
    attributes,
  };
}

/** Of calls inside one another, the last to start is what the others wait for. */
function addOpenCall({ open, owner }: Request, elapsed: number, to: Attributes): void {
  const latestFirst = [...open].sort((a, b) => (b.call?.start ?? 0) - (a.call?.start ?? 0));
  for (const { span, call } of latestFirst) {
    const kind = span && owner.classify(span);
    const shape = kind && owner.shaper.shapeOf(span, kind);
    if (!shape || !call) continue;
    const ms = Math.max(0, elapsed * 1000 - call.start);
    addCulprit(names.SLOWEST, { shape, type: kind.type, ms }, elapsed, to);
    return;
  }
}
