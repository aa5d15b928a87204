import { cut } from '../../../common/text.js';
import { withoutDetailed } from '../../../common/types.js';
import { OTHER } from '../base/names.js';
import type { CallKind } from '../time/call.js';

export type Label = { -readonly [K in keyof CallKind]: CallKind[K] };

const MAX_LENGTH = 64;

export function label(type: string, subtype: string = OTHER): Label {
  return { type: clean(type), subtype: clean(subtype), named: false, tokens: undefined };
}

/** A dot would add a level to the key, so only letters, digits, `_` and `-` stay. */
function clean(name: string): string {
  return cut(name.replace(/[^\p{L}\p{N}_-]+/gu, '_'), MAX_LENGTH) || OTHER;
}

/** Their keys would mix with `code.duration` and `request.*`. */
export function isReservedType(type: string): boolean {
  const base = withoutDetailed(type);
  return base === 'code' || base === 'request' || base === '';
}
