import { isObject } from '../../../common/objects.js';
import type { LogRecord } from '../base/sdk-types.js';
import { isOurs, typeInBody } from '../format/record-type.js';

/** The scopes of OpenTelemetry's log bridges, and the library that each one listens to. */
const BRIDGES = new Map([
  ['@opentelemetry/instrumentation-pino', 'pino'],
  ['@opentelemetry/instrumentation-winston', 'winston'],
  ['@opentelemetry/winston-transport', 'winston'],
  ['@opentelemetry/instrumentation-bunyan', 'bunyan'],
]);

const OUR_TIMESTAMP = /^\d{4}-\d\d-\d\dT[\d:.]{12}\+00:00$/;
const OUR_TIMESTAMP_IN_JSON = /"timestamp":"\d{4}-\d\d-\d\dT[\d:.]{12}\+00:00"/;

/**
 * Whether the logger has had this record already, and a bridge brought it back. This goes by
 * content, as no flag or context survives a batch processor or a transport that takes its time.
 */
export function isEcho(record: LogRecord, loggerLibrary: string | undefined): boolean {
  const bridged = BRIDGES.get(record.instrumentationScope.name);
  // A custom logger, of no known library, may well wrap the bridged one.
  if (bridged && (bridged === loggerLibrary || loggerLibrary === undefined)) return true;
  if (carriesOurFields(record)) return true;
  // A request's message, come back without its attributes.
  return typeInBody(record) !== undefined && !isOurs(record);
}

// A hand-made bridge passes the fields on as attributes, or the whole line as the body.
function carriesOurFields({ attributes, body }: LogRecord): boolean {
  if (typeof body === 'string' && OUR_TIMESTAMP_IN_JSON.test(body)) {
    if (body.includes('"attributes":{') && body.includes('"resource":{')) return true;
  }
  return areOurFields(attributes) || areOurFields(body);
}

function areOurFields(value: unknown): boolean {
  if (!isObject(value) || !('timestamp' in value)) return false;
  if ('attributes' in value && 'resource' in value) return true;
  // The bridge or the SDK may have dropped or flattened the two nested objects.
  const { timestamp } = value;
  return (
    'severityNumber' in value && typeof timestamp === 'string' && OUR_TIMESTAMP.test(timestamp)
  );
}
