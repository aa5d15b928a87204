import { shortStatement } from '../../../common/columns.js';
import { shorten } from '../../../common/text.js';

/** A statement that writes this many rows is a batch. */
export const MANY_ROWS = 10;
/** So are these, as MongoDB, Prisma and DynamoDB name them. */
export const BULK_OPERATION: RegExp =
  /^(?:(?:insert|create)Many|bulk|batch(?:get|write)|getMore$)/i;
const MAX_SUMMARY_LENGTH = 200;
const MAX_STATEMENT_LENGTH = 1000;

/** What a call is, once its values are taken out. */
export interface Outline {
  /** A few words that are always safe to log, such as `SELECT orders`. */
  readonly summary: string;
  /** The call's text without its values. Default: the summary. */
  readonly statement?: string;
  /** What two calls must share to have one shape. It is only hashed. Default: the statement. */
  readonly identity?: string;
  /** It opens a connection or controls a transaction, so any number of them is no repeat. */
  readonly isRoutine?: boolean;
  /** It writes many rows, or reads a cursor's next page, so it is batched already. */
  readonly isBatch?: boolean;
  /** Calls that differ in this cannot be one batch, though they have one shape. */
  readonly variant?: string;
  /** For an HTTP call with a body. Only its URL tells that it asks for another item. */
  readonly url?: string;
}

/** An outline in the bounded form that is kept and logged. */
export interface Shape {
  readonly fingerprint: string;
  readonly summary: string;
  /** Kept only with the option `statements`. */
  readonly statement: string | undefined;
  readonly isRoutine: boolean;
  readonly isBatch: boolean;
  readonly variant: string;
  readonly url: string | undefined;
}

export function toShape(outline: Outline, keepsStatement: boolean): Shape {
  const { summary, statement = summary, identity = statement } = outline;
  return {
    fingerprint: fingerprintOf(identity),
    summary: shorten(summary, MAX_SUMMARY_LENGTH),
    statement: keepsStatement ? shortStatement(statement, MAX_STATEMENT_LENGTH) : undefined,
    isRoutine: outline.isRoutine ?? false,
    isBatch: outline.isBatch ?? false,
    variant: outline.variant ?? '',
    url: outline.url,
  };
}

/** 48 bits from two FNV-style hashes. Logs are compared across releases, so it must not change. */
function fingerprintOf(text: string): string {
  let high = 0x811c9dc5;
  let low = 0x9e3779b9;
  for (let i = 0; i < text.length; i++) {
    const code = text.charCodeAt(i);
    high = Math.imul(high ^ code, 0x01000193);
    low = Math.imul(low ^ code, 0x5bd1e995);
    low ^= low >>> 15;
  }
  return sixDigits(high) + sixDigits(low);
}

function sixDigits(hash: number): string {
  const mixed = Math.imul(hash ^ (hash >>> 16), 0x85ebca6b);
  return (mixed >>> 8).toString(16).padStart(6, '0');
}
