import { attempt } from '../../../common/attempt.js';
import { isRecord } from '../../../common/objects.js';
import { withoutGeneratedParts, withoutIds } from './ids.js';
import { BULK_OPERATION, MANY_ROWS, type Outline } from './shape.js';

type Document = Record<string, unknown>;

const MAX_DEPTH = 6;
const LOGICAL = new Set(['$and', '$or', '$nor']);

/** `statement` is the command as JSON, with or without its values. */
export function mongodbOutline(operation: string, collection: string, statement: string): Outline {
  const parsed = attempt(() => JSON.parse(statement));
  const command = isRecord(parsed) ? parsed : undefined;
  const summary = [operation, withoutGeneratedParts(collection)].filter(Boolean).join(' ');
  if (/^(?:commit|abort)Transaction$/i.test(operation)) return { summary, isRoutine: true };
  const keys = new Set<string>();
  if (command && !/^(?:insert|save|create)/i.test(operation)) {
    addKeys(filterOf(command, operation), keys, 0);
  }
  const rows = command?.documents ?? command?.updates ?? command?.deletes;
  const isBatch = Array.isArray(rows) ? rows.length >= MANY_ROWS : BULK_OPERATION.test(operation);
  if (keys.size === 0) return { summary, isBatch };
  return { summary, isBatch, statement: `${summary} {${[...keys].sort().join(', ')}}` };
}

function filterOf(command: Document, operation: string): unknown {
  const { filter, query, condition, updates, deletes, pipeline } = command;
  const writes = updates ?? deletes;
  if (Array.isArray(writes)) return writes[0]?.q;
  if (Array.isArray(pipeline)) return pipeline.map((stage) => stage?.$match);
  // Old drivers give the filter alone. A whole command has its operation as a key.
  return filter ?? query ?? condition ?? (operation in command ? undefined : command);
}

function addKeys(filter: unknown, keys: Set<string>, depth: number): void {
  if (depth > MAX_DEPTH) return;
  if (Array.isArray(filter)) {
    for (const one of filter) addKeys(one, keys, depth + 1);
  } else if (isRecord(filter)) {
    for (const [key, value] of Object.entries(filter)) {
      if (LOGICAL.has(key)) addKeys(value, keys, depth + 1);
      else keys.add(key.split('.').map(withoutIds).join('.'));
    }
  }
}
