// What a GraphQL operation adds to its request: its name, and a resolver's failure.

import { type Span, SpanKind } from '@opentelemetry/api';
import type { Kit } from '../../instrument/kit.js';
import { openRootOf, setOperation } from '../../instrument/request.js';
import { Work } from '../../instrument/work.js';
import { batchName } from './batch-name.js';

export interface Execution {
  readonly schema: unknown;
  readonly document?: { readonly definitions?: readonly Definition[] };
  readonly operationName?: string | null;
}

interface Definition {
  /** `query`, `mutation` or `subscription`. A fragment has none. */
  readonly operation?: string;
  readonly name?: { readonly value: string };
}

interface ResultError {
  readonly path?: readonly (string | number)[];
  readonly originalError?: object;
}

const batches = new WeakMap<Span, { schema: unknown; names: Set<string> }>();

export function noteOperation(kit: Kit, execution: Execution | undefined): void {
  const root = openRootOf(kit.context.active());
  const name = root && execution && nameOf(execution);
  if (!name) return;
  const batch = batches.get(root) ?? { schema: execution.schema, names: new Set<string>() };
  // An operation on another schema is a gateway's call to one of its parts, not the client's.
  if (batch.schema !== execution.schema || batch.names.has(name)) return;
  batches.set(root, batch);
  setOperation(kit, batchName(batch.names.add(name)));
}

/** Makes a failed span for the first field whose resolver threw anything but a GraphQL error. */
export function noteResult(kit: Kit, result: unknown): void {
  const { initialResult = result } = Object(result);
  const errors: readonly ResultError[] | undefined = initialResult?.errors;
  // An error without a path is in the client's query or variables.
  const failure = errors?.find(({ path, originalError }) => path && isUnexpected(originalError));
  if (!failure?.path || !openRootOf(kit.context.active())) return;
  const attributes = {
    'graphql.field.name': failure.path.findLast((key) => typeof key === 'string'),
    'graphql.field.path': failure.path.join('.'),
  };
  const description = { name: 'graphql.resolve', kind: SpanKind.INTERNAL, attributes };
  new Work(kit, () => description).fail(failure.originalError);
}

function nameOf({ document, operationName }: Execution): string | undefined {
  const operations = document?.definitions?.filter(({ operation }) => operation) ?? [];
  if (!operationName && operations.length > 1) return undefined;
  const chosen = operations.find(({ name }) => !operationName || name?.value === operationName);
  return chosen?.name ? `${chosen.operation} ${chosen.name.value}` : chosen?.operation;
}

/**
 * An app can hold several copies of graphql, so `instanceof` does not serve. The GraphQL errors of
 * Apollo 3 and Mercurius do not extend `GraphQLError`, but they have its `extensions`.
 */
function isUnexpected(error: object | undefined): boolean {
  return error != null && !('extensions' in Object(error));
}
