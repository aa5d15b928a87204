import {
  ATTR_EXCEPTION_MESSAGE,
  ATTR_EXCEPTION_STACKTRACE,
  ATTR_EXCEPTION_TYPE,
} from '@opentelemetry/semantic-conventions';
import { attempt } from '../../../common/attempt.js';
import { shorten, splitStack, textOf } from '../../../common/text.js';
import { bounded } from '../base/values.js';

const MAX_CAUSES = 8;
const MAX_STACK_LENGTH = 16_384;

/** The `exception.*` attributes for anything that JavaScript can throw. */
export function describeThrown(thrown: unknown): Record<string, string | string[]> {
  const stack = read(thrown, 'stack');
  const code = textOf(read(thrown, 'code'));
  const message = messageOf(thrown);
  const causes = causesOf(thrown);
  return {
    [ATTR_EXCEPTION_TYPE]: typeOf(thrown),
    ...(message && { [ATTR_EXCEPTION_MESSAGE]: message }),
    ...(typeof stack === 'string' && {
      [ATTR_EXCEPTION_STACKTRACE]: shortenStack(stack),
    }),
    ...(code && { 'exception.code': bounded(code) }),
    ...(causes.length > 0 && { 'exception.cause': causes }),
  };
}

/** A stack starts with the message, which must not crowd out the frames. */
function shortenStack(stack: string): string {
  if (stack.length <= MAX_STACK_LENGTH) return stack;
  const [message, frames] = splitStack(stack);
  return shorten(frames ? bounded(message) + frames : message, MAX_STACK_LENGTH);
}

function causesOf(thrown: unknown): string[] {
  const chain = new Set([thrown]);
  // A Set's iterator also visits what is added on the way, and a cycle adds nothing.
  for (const error of chain) {
    const errors = read(error, 'errors');
    const gathered = Array.isArray(errors) && error instanceof AggregateError ? errors : [];
    for (const cause of [read(error, 'cause'), ...gathered.slice(0, MAX_CAUSES)]) {
      if (cause !== undefined && cause !== null && chain.size <= MAX_CAUSES) chain.add(cause);
    }
  }
  return [...chain].slice(1).map((cause) => {
    const code = textOf(read(cause, 'code'));
    return `${typeOf(cause)}${code ? ` [${bounded(code)}]` : ''}: ${messageOf(cause) ?? ''}`;
  });
}

function typeOf(thrown: unknown): string {
  if (Object(thrown) !== thrown) return thrown === null ? 'null' : typeof thrown;
  const name = textOf(read(thrown, 'name'));
  const className = textOf(read(read(thrown, 'constructor'), 'name'));
  // A subclass that sets no name of its own is still called "Error". pg's is called "error".
  const inherited = name === undefined || (/^[Ee]rror$/.test(name) && className !== 'Object');
  return bounded((inherited && className) || name || 'Object');
}

/** An object with no message is not spelled out: it may be a whole response, secrets and all. */
function messageOf(thrown: unknown): string | undefined {
  const message = Object(thrown) === thrown ? textOf(read(thrown, 'message')) : String(thrown);
  return message && bounded(message);
}

/** A getter may throw. */
function read(value: unknown, key: string): unknown {
  return attempt(() => Reflect.get(value as object, key));
}
