// SvelteKit and Astro catch what a page throws inside their own build, and log it. That is all that
// leaves the build, and Node has a channel for it.
import type { ServerResponse } from 'node:http';
import { stripVTControlCharacters, types } from 'node:util';
import { report } from '../../../base/report.js';
import type { Kit } from '../../../instrument/kit.js';
import { hasFailure, metadataOf, suggestFailure } from '../../../instrument/request.js';

/** A stack, which Astro puts after the time, the level and perhaps a label. */
const STACK =
  /^(?:[^\n]*\[ERROR\] (?:\[[\w@/-]+\] )?)?(([A-Z]\w*|error)(?: \[\w+\])?(?:: (.*?))?\n +at .*)/ms;
const MAX_LENGTH = 16_384;

/** `advice` is said once, if a request fails and nothing was logged. */
export function watchLoggedErrors(kit: Kit, framework: string, advice: string): void {
  kit.subscribe<unknown[]>('console.error', (values) => noteLogged(kit, values));

  let hasAdvised = false;
  kit.subscribe<{ response: ServerResponse }>('http.server.response.finish', ({ response }) => {
    const context = kit.context.active();
    if (hasAdvised || response.statusCode !== 500) return;
    if (!metadataOf(context) || hasFailure(context)) return;
    hasAdvised = true;
    report(
      `${framework} sent a 500, and we saw no exception. It shows us one only through console.error, and not on Node 20. ${advice}`,
    );
  });
}

export function noteLogged(kit: Kit, values: unknown[]): void {
  const error = values.find(types.isNativeError) ?? values.map(parseStack).find(Boolean);
  if (error) suggestFailure(kit, error);
}

function parseStack(value: unknown): Partial<Error> | undefined {
  if (typeof value !== 'string' || !value.includes('  at ')) return undefined;
  const text = stripVTControlCharacters(value.slice(0, MAX_LENGTH));
  const [, stack, name, message] = STACK.exec(text) ?? [];
  return name ? { name, message, stack } : undefined;
}
