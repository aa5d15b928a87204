import { remember } from '../../../common/remember.js';
import { DETAILED, isDetailed, OTHER } from '../base/names.js';
import { cut } from '../base/text.js';
import type { CallKind } from '../time/call.js';

export type Label = { -readonly [K in keyof CallKind]: CallKind[K] };

const MAX_LENGTH = 64;

/** A dot would add a level to the key, so only letters, digits, `_` and `-` stay. */
const clean: (name: string) => string = remember(
  (name) => cut(name.replace(/[^\p{L}\p{N}_-]+/gu, '_'), MAX_LENGTH) || OTHER,
);

export function label(type: string, subtype: string = OTHER): Label {
  return plainLabel(clean(type), clean(subtype));
}

/** For words of our own, which need no cleaning. */
export function plainLabel(type: string, subtype: string): Label {
  return { type, subtype, named: false, tokens: undefined };
}

/** Their keys would mix with `code.duration` and `request.*`. */
export function isReservedType(type: string): boolean {
  const base = isDetailed(type) ? type.slice(0, -DETAILED.length) : type;
  return base === 'code' || base === 'request' || base === '';
}
