import { rememberKeys } from '../../../common/remember.js';
import type { LogRecord } from '../base/sdk-types.js';
import { readValues, toJson } from './json.js';
import { type Piece, putPiece, putValue, start, take, toPiece } from './json-writer.js';
import { REQUEST_END, typeOf } from './record-type.js';
import { putTimestamp } from './timestamp.js';

const TIMESTAMP = toPiece('{"timestamp":');
const TRACE_ID = toPiece(',"traceId":');
const SPAN_ID = toPiece(',"spanId":');
const TYPE = toPiece(',"type":');
const SEVERITY_TEXT = toPiece(',"severityText":');
const SEVERITY_NUMBER = toPiece(',"severityNumber":');
const BODY = toPiece(',"body":');
const ATTRIBUTES = toPiece(',"attributes":{');
const RESOURCE = toPiece('},"resource":');
const LINE_END = toPiece('}\n');

const piecesOf = rememberKeys((key) => {
  const json = `${toJson(key)}:`;
  return { first: toPiece(json), later: toPiece(`,${json}`) };
});

/** The record as a line of JSON. */
export function jsonLine(record: LogRecord, resourceJson: Piece, platformJson = ''): string {
  const { spanContext, severityText, severityNumber, body, attributes } = record;
  const type = typeOf(record);
  const keys = Object.keys(attributes);
  const values = readValues(attributes);

  start();
  putPiece(TIMESTAMP);
  putTimestamp(record);
  putMember(TRACE_ID, spanContext?.traceId);
  putMember(SPAN_ID, spanContext?.spanId);
  putMember(TYPE, type);
  putMember(SEVERITY_TEXT, severityText);
  if (Number.isInteger(severityNumber)) putMember(SEVERITY_NUMBER, severityNumber);
  // The body of a request.end record only repeats its attributes.
  if (type !== REQUEST_END) putMember(BODY, body);
  putPiece(ATTRIBUTES);
  let count = 0;
  for (let i = 0; i < keys.length; i++) {
    const value = values[i];
    if (value === undefined) continue;
    const { first, later } = piecesOf(keys[i] as string, i);
    putPiece(count++ === 0 ? first : later);
    putValue(value);
  }
  putPiece(RESOURCE);
  putPiece(resourceJson);
  if (platformJson) return `${take()}${platformJson}}\n`;
  putPiece(LINE_END);
  return take();
}

function putMember(key: Piece, value: unknown): void {
  if (value === undefined) return;
  putPiece(key);
  putValue(value);
}
