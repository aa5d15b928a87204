import { remember } from '../../../common/remember.js';
import { splitUrl } from '../base/url.js';
import { database } from '../classify/database.js';
import { hostOf } from '../classify/peer.js';
import type { Attributes, ReadableSpan } from '../otel/sdk.js';
import * as semconv from '../otel/semconv.js';
import type { CallKind } from '../time/call.js';
import { hasBody, itemIn } from './batches.js';
import { cacheOutline } from './cache.js';
import { withoutGeneratedParts, withoutIds } from './ids.js';
import { mongodbOutline } from './mongodb.js';
import { BULK_OPERATION, type Outline, type Shape, toShape } from './shape.js';
import { dialectOf } from './sql/dialect.js';
import { sqlOutline } from './sql/outline.js';

/** Calls of these types may travel over HTTP, but their URL does not tell them apart. */
const NOT_BY_URL = new Set(['gen_ai', 'messaging', 'rpc']);
const TRANSACTION_CONTROL = /^(?:begin|start|commit|rollback|savepoint|release)$/;
const MAX_PATH_LENGTH = 500;

/** Works out the shapes of calls. */
export class Shaper {
  /** To read three short statements anew took 40 µs a request, 5% of a live server's CPU. */
  readonly #known = remember((): { system?: string; shape?: Shape } => ({}));

  constructor(private readonly keepsStatements: boolean) {}

  shapeOf(span: ReadableSpan, kind: CallKind): Shape {
    const { attributes } = span;
    if (kind.type === 'connect') return this.#shape({ summary: nameOf(kind), isRoutine: true });
    const system = semconv.dbSystem(attributes) ?? '';
    const text = semconv.dbStatement(attributes) ?? '';
    if (system.startsWith('mongo')) return this.#shape(mongodb(attributes, kind, text));

    const usual = kind.named ? database(span) : kind;
    if (usual?.type === 'cache') return this.#shape(cacheOutline(usual.subtype, text));
    if (text) return this.#sql(text, system, kind);
    const isRoutine = usual?.type === 'db' && TRANSACTION_CONTROL.test(usual.subtype);
    return this.#shape(http(attributes, kind) ?? named(attributes, kind, isRoutine));
  }

  #sql(text: string, system: string, kind: CallKind): Shape {
    const known = this.#known(text);
    if (known.shape && known.system === system) return known.shape;
    known.system = system;
    known.shape = this.#shape(sqlOutline(text, dialectOf(system), nameOf(kind)));
    return known.shape;
  }

  #shape(outline: Outline): Shape {
    return toShape(outline, this.keepsStatements);
  }
}

function nameOf({ type, subtype }: CallKind): string {
  return `${type} ${subtype}`;
}

/** An ORM's operation or DynamoDB's has no statement, but says what it does and to what. */
function named(attributes: Attributes, kind: CallKind, isRoutine: boolean): Outline {
  const operation = semconv.dbOperationName(attributes) ?? kind.subtype;
  const collection = semconv.dbCollection(attributes);
  const given = semconv.dbSummary(attributes) ?? (collection && `${operation} ${collection}`);
  const summary = given ? withoutGeneratedParts(given) : nameOf(kind);
  return { summary, isRoutine, isBatch: BULK_OPERATION.test(operation) };
}

function mongodb(attributes: Attributes, kind: CallKind, text: string): Outline {
  const operation = semconv.dbOperation(attributes) ?? kind.subtype;
  return mongodbOutline(operation, semconv.dbCollection(attributes) ?? '', text);
}

function http(attributes: Attributes, kind: CallKind): Outline | undefined {
  const method = semconv.httpMethod(attributes);
  if (!method || NOT_BY_URL.has(kind.type) || semconv.rpcMethod(attributes)) return undefined;
  const host = hostOf(attributes) ?? '';
  const template = semconv.urlTemplate(attributes);
  const parts = splitUrl(semconv.urlFull(attributes) ?? semconv.urlPath(attributes) ?? '');
  const path = template ?? withoutIds(parts.path?.slice(0, MAX_PATH_LENGTH) ?? '');
  return {
    summary: `${method} ${template ?? host}`,
    statement: [method, ' ', host, path].join(''),
    variant: parts.authority,
    url: hasBody(attributes) ? itemIn(parts) : undefined,
  };
}
