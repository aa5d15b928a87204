import { SeverityNumber } from '@opentelemetry/api-logs';
import {
  ATTR_HTTP_REQUEST_METHOD,
  ATTR_HTTP_RESPONSE_STATUS_CODE,
  ATTR_HTTP_ROUTE,
  ATTR_URL_PATH,
  ATTR_URL_QUERY,
} from '@opentelemetry/semantic-conventions';
import { textOf } from '../../../common/text.js';
import * as names from '../base/names.js';
import type { Attributes } from '../otel/sdk.js';
import { exceptionOf } from '../request/hints.js';
import { addCauses } from './cause-attributes.js';
import { compact } from './compact.js';
import { addCpu, addHot } from './profile-attributes.js';
import { copyRootAttributes } from './root-attributes.js';
import { isRefusedRpc, type Subject, type Summary } from './summary.js';

/** A request's record, as `transform` sees it. */
export interface RequestEndRecord {
  body: string;
  severityNumber: number;
  severityText: string;
  attributes: Record<string, unknown>;
}

const INFO = { number: SeverityNumber.INFO3, text: 'INFO3' };
const WARN = { number: SeverityNumber.WARN, text: 'WARN' };
const ERROR = { number: SeverityNumber.ERROR, text: 'ERROR' };

export function durationKey(isHttp: boolean): string {
  return isHttp ? names.HTTP_DURATION : names.REQUEST_DURATION;
}

/** An HTTP request has none, unless the app has given it one. */
export function nameOf({ request, http }: Subject): string {
  const given = textOf(request.notes.fields?.get(names.REQUEST_NAME));
  return given ?? (http.isHttp ? '' : request.root.name);
}

/** Keys are added in order of worth, because a record that is too long loses its last ones. */
export function buildRecord(summary: Summary, constants: Map<string, unknown>): RequestEndRecord {
  const { request, time, http, route, status, outcome } = summary;
  const { fields, droppedFields } = request.notes;
  const { profile } = summary.causes;
  const { operation } = request;
  const name = nameOf(summary);

  const attributes: Attributes = {};
  attributes[durationKey(http.isHttp)] = time.duration;
  attributes[names.CODE_DURATION] = time.code;
  attributes[names.REQUEST_ID] = request.id;
  attributes[names.OUTCOME] = outcome;
  if (name) attributes[names.REQUEST_NAME] = name;
  if (http.method) attributes[ATTR_HTTP_REQUEST_METHOD] = http.method;
  if (route) attributes[ATTR_HTTP_ROUTE] = route;
  if (operation) attributes[names.OPERATION] = operation;
  if (status) attributes[ATTR_HTTP_RESPONSE_STATUS_CODE] = status;
  if (http.path) attributes[ATTR_URL_PATH] = http.path;
  addException(summary, attributes);
  addCauses(summary, attributes);
  if (profile?.hot) addHot(profile.hot, attributes);
  Object.assign(attributes, time.aggregates);
  if (profile) addCpu(profile, request.owner.keys, attributes);
  if (droppedFields > 0) attributes[names.DROPPED_ATTRIBUTES] = droppedFields;
  if (http.query) attributes[ATTR_URL_QUERY] = http.query;
  copyRootAttributes(request.root, attributes);
  for (const [key, value] of constants)
    if (!Object.hasOwn(attributes, key)) attributes[key] = value;
  for (const [key, value] of fields ?? []) {
    const isWritten = names.SETTABLE_KEYS.includes(key) || (operation && key === names.OPERATION);
    if (!isWritten && !Object.hasOwn(time.aggregates, key)) attributes[key] = value;
  }

  const warns = outcome === 'aborted' || (status ?? 0) >= 400 || isRefusedRpc(request.root);
  const severity = outcome === 'error' ? ERROR : warns ? WARN : INFO;
  return {
    body: [names.EVENT_NAME, http.method, http.isHttp ? route : name, status]
      .filter(Boolean)
      .join(' '),
    severityNumber: severity.number,
    severityText: severity.text,
    attributes: compact(attributes),
  };
}

function addException({ request, outcome }: Summary, attributes: Attributes): void {
  if (request.notes.exception) {
    Object.assign(attributes, request.notes.exception);
    return;
  }
  // A request that went well has dealt with whatever was thrown inside it.
  const { crash, exception } = request.hints;
  const event = exceptionOf(request.root) ?? crash ?? (outcome === 'error' && exception);
  if (!event) return;
  for (const key of names.EXCEPTION_KEYS)
    if (event[key] !== undefined) attributes[key] = event[key];
}
