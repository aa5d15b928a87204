import type { ReadableSpan } from '../otel/sdk.js';
import * as semconv from '../otel/semconv.js';
import { type Label, label } from './label.js';
import { sqlVerb } from './sql.js';

/** The systems whose type is not `db`. */
const TYPE_OF_SYSTEM = new Map([
  ['redis', 'cache'],
  ['valkey', 'cache'],
  ['memcached', 'cache'],
]);

// pg.connect, pg-pool.connect, redis-connect, ioredis's connect, oracledb.Pool.getConnection
const CONNECT_SPAN = /^(?:[\w.:-]*[.:-])?(?:connect|getConnection)$/;
const COMMAND = /^[a-z][\w.]*(?= |$)/i;
export const BATCH_PREFIX: RegExp = /^(?:multi|pipeline)(?: |$)/i;

export function database({ name, attributes }: ReadableSpan): Label | undefined {
  const system = semconv.dbSystem(attributes);
  const statement = semconv.dbStatement(attributes);
  if (!system && !statement) return undefined;

  if ((!statement || statement === 'connect') && CONNECT_SPAN.test(name)) {
    return label('connect', system);
  }
  const type = (system && TYPE_OF_SYSTEM.get(system)) || 'db';
  const verb = type === 'db' && statement && sqlVerb(statement);
  if (verb) return label(type, verb);

  const operation = semconv.dbOperation(attributes);
  const subtype = type === 'db' ? (operation ?? 'query') : command(operation, statement);
  return label(type, subtype?.toLowerCase());
}

/** Clients report a batched GET as `PIPELINE get`, or as `MULTI` with the statement `GET key`. */
function command(operation = '', statement = ''): string | undefined {
  const own = operation.replace(BATCH_PREFIX, '');
  return (COMMAND.exec(own) ?? COMMAND.exec(statement) ?? COMMAND.exec(operation))?.[0];
}
