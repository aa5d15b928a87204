/** An attribute as text, if it holds any. */
export function textOf(value: unknown): string | undefined {
  if (typeof value === 'string') return value || undefined;
  return typeof value === 'number' ? String(value) : undefined;
}

/** At most `length` code units, without splitting a surrogate pair. */
export function cut(text: string, length: number): string {
  if (text.length <= length) return text;
  return text.slice(0, splitsPair(text, length) ? length - 1 : length);
}

/** As `cut`, with a mark for what is gone. `join` copies: a slice would keep a long text alive. */
export function shorten(text: string, length: number): string {
  return text.length <= length ? text : [cut(text, length - 1), '…'].join('');
}

export function splitsPair(text: string, index: number): boolean {
  return (text.codePointAt(index - 1) ?? 0) > 0xffff;
}

/** An error's `stack` as its message and its frames. Either may be empty. */
export function splitStack(stack: string): [message: string, frames: string] {
  const at = stack.indexOf('\n    at ');
  return at < 0 ? [stack, ''] : [stack.slice(0, at), stack.slice(at)];
}
