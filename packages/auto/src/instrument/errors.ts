// What an error means for a span.

/** The one rule for `error.type`: a code such as `ECONNREFUSED` says most, and then the error's name. */
export function errorTypeOf(error: unknown): string {
  const { code, name } = Object(error) as { code?: unknown; name?: unknown };
  if (typeof code === 'string') return code;
  if (typeof name === 'string') return name;
  return typeof code === 'number' ? String(code) : '_OTHER';
}

/** Whether the app called the work off, other than for a timeout. */
export function isCancellation(error: unknown): boolean {
  const { name, cause, constructor: type } = Object(error) as Error;
  // The clients of OpenAI and Anthropic have an error of their own, with no name.
  if (type?.name === 'APIUserAbortError') return true;
  return name === 'AbortError' && Object(cause).name !== 'TimeoutError';
}
