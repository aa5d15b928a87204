import { printable } from '../../../common/printable.js';
import type { Attributes, LogRecord } from '../base/sdk-types.js';
import { CAUSE_KEY, causeRows } from './cause-rows.js';
import type { Paint, Style } from './colors.js';
import { toJson } from './json.js';
import { type Level, levelOf } from './level.js';
import { isOurs, REQUEST_END, typeOf } from './record-type.js';
import { callTypes, formatDuration, timeRows } from './time-rows.js';
import { dateOf } from './timestamp.js';

const LEVEL_STYLES: Record<Level, Style> = {
  trace: 'dim',
  debug: 'dim',
  info: 'green',
  warn: 'yellow',
  error: 'red',
  fatal: 'red',
};

const EXCEPTION_KEY = /^exception\.(type|message|stacktrace)$/;
const HEADLINE_KEY =
  /^(code\.duration|request\.(duration|elapsed|name|outcome)|http\.(route|request\.method|response\.status_code|server\.request\.duration)|url\.path)$/;
// Much the same on every request of a development machine.
const CONNECTION_KEY =
  /^(network\.|(client|server)\.(address|port)$|url\.(scheme|full)$|user_agent\.)/;

/** The record for a person to read: a headline, then indented details. */
export function prettyBlock(record: LogRecord, paint: Paint): string {
  const level = levelOf(record.severityNumber);
  const [headline, ...details] = isOurs(record)
    ? requestLines(record, paint)
    : otherLines(record, paint);
  const heading = words(
    paint('dim', localTime(record)),
    paint(LEVEL_STYLES[level], level.toUpperCase().padEnd('ERROR'.length)),
    headline,
    record.spanContext && paint('dim', `trace=${record.spanContext.traceId}`),
  );
  const exception = exceptionLines(record.attributes).map((line) => paint('red', line));
  return `${[heading, ...details.filter(Boolean), ...exception].join('\n  ')}\n`;
}

function requestLines(record: LogRecord, paint: Paint): string[] {
  const { attributes, spanContext } = record;
  const hasEnded = typeOf(record) === REQUEST_END;
  const path = text(attributes['url.path']);
  const target = text(attributes['http.route'] ?? attributes['request.name']) || path;
  const outcome = hasEnded ? text(attributes['request.outcome']) : 'stuck';
  const seconds = Number(
    attributes['http.server.request.duration'] ??
      attributes['request.duration'] ??
      attributes['request.elapsed'],
  );
  const headline = words(
    paint('bold', words(text(attributes['http.request.method']), target)),
    path && path !== target ? paint('dim', `(${path})`) : '',
    text(attributes['http.response.status_code']),
    outcome === 'success' ? '' : outcome,
    Number.isFinite(seconds)
      ? `${hasEnded ? 'in' : 'after'} ${paint('bold', formatDuration(seconds))}`
      : '',
  );

  const aggregatePrefixes = callTypes(attributes).flatMap((type) =>
    ['total', 'calls', 'duration'].map((part) => `${type}.${part}.`),
  );
  const isNews = (key: string): boolean =>
    !HEADLINE_KEY.test(key) &&
    !CONNECTION_KEY.test(key) &&
    !CAUSE_KEY.test(key) &&
    !aggregatePrefixes.some((prefix) => key.startsWith(prefix)) &&
    !(key === 'request.id' && attributes[key] === spanContext?.spanId);
  const keys = Object.keys(attributes).filter(isNews);
  return [
    headline,
    ...timeRows(attributes, seconds, paint),
    ...causeRows(attributes, hasEnded, paint),
    fields(attributes, keys, paint),
  ];
}

function otherLines({ eventName, body, attributes }: LogRecord, paint: Paint): string[] {
  return [words(text(eventName), text(body), fields(attributes, Object.keys(attributes), paint))];
}

function fields(attributes: Attributes, keys: string[], paint: Paint): string {
  return keys
    .filter((key) => !EXCEPTION_KEY.test(key) && attributes[key] !== undefined)
    .map((key) => {
      const value = attributes[key];
      const isWord = typeof value === 'string' && /^[^\s"]+$/.test(value);
      return paint('dim', `${printable(key)}=`) + (isWord ? printable(value) : toJson(value));
    })
    .join(' ');
}

function exceptionLines(attributes: Attributes): string[] {
  const { 'exception.type': type, 'exception.message': message } = attributes;
  const stack = attributes['exception.stacktrace'];
  const summary = [text(type), text(message)].filter(Boolean).join(': ');
  const lines = typeof stack === 'string' ? stack.split(/\r?\n/).map(printable) : [];
  // A stack usually opens with the type and the message.
  if (!lines.join('\\n').includes(summary)) lines.unshift(summary);
  // The margin keeps a line break in a message from passing for a row of ours.
  return lines.map((line) => `│ ${line}`);
}

function localTime(record: LogRecord): string {
  const date = dateOf(record);
  return `${date.toTimeString().slice(0, 8)}.${String(date.getMilliseconds()).padStart(3, '0')}`;
}

function text(value: unknown): string {
  if (value === undefined) return '';
  return typeof value === 'string' ? printable(value) : toJson(value);
}

function words(...parts: (string | undefined)[]): string {
  return parts.filter(Boolean).join(' ');
}
