import { type Attributes, type Context, SpanKind, SpanStatusCode } from '@opentelemetry/api';
import { isGrpcClientError } from '../../../../common/grpc.js';
import type { Kit } from '../../instrument/kit.js';
import { Work } from '../../instrument/work.js';

export const OK = 0;
export const CANCELLED = 1;
export const UNKNOWN = 2;

export interface Metadata {
  get(name: string): unknown[];
  getMap(): object;
  set(name: string, value: string): void;
  clone(): Metadata;
}

/** `path` is such as `/shop.Users/Get`. */
export function startRpc(
  kit: Kit,
  path: string,
  kind: SpanKind,
  parent: Context,
  more?: Attributes,
): Work {
  const name = path.replace(/^\//, '');
  const [service, method] = name.split('/');
  const attributes = {
    'rpc.system': 'grpc',
    'rpc.service': service,
    'rpc.method': method,
    ...more,
  };
  return new Work(kit, () => ({ name: `grpc.${name}`, kind, attributes }), parent);
}

/** A call fails on any status but OK, unless it was cancelled. A server does not fail by refusing. */
export function endRpc(work: Work, code: number, error?: unknown): void {
  work.set({ 'rpc.grpc.status_code': code });
  const isRefusal = work.description?.kind === SpanKind.SERVER && isGrpcClientError(code);
  if (code !== OK && code !== CANCELLED && !isRefusal && work.isOpen) {
    if (error) work.noteFailure(error);
    else work.span.setStatus({ code: SpanStatusCode.ERROR });
  }
  work.end();
}

/** The status that grpc-js sends for an error. */
export function codeOf(error: unknown): number {
  const { code } = Object(error);
  return Number.isInteger(code) ? code : UNKNOWN;
}
