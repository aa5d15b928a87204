import { type Context, trace } from '@opentelemetry/api';
import type { Emergencies } from '../../../common/profile.js';
import { lookAlike } from '../instrument/look-alike.js';
import { shadow } from '../instrument/replace-method.js';
import { aroundWith, type Contexts } from '../profile/around-with.js';

/**
 * An error from a listener or a driver's callback has left its request's context by the time Node
 * reports it. So this notes the last context that an error passed through.
 */
export function traceCrashes(contexts: Contexts, processor: Emergencies): void {
  let thrownIn: Context | undefined;
  const forget = (): void => {
    thrownIn = undefined;
  };
  aroundWith(contexts, {
    leave(context, threw) {
      // If a function returns, whatever was thrown inside it has been caught.
      if (!threw) forget();
      if (!threw || thrownIn || !trace.getSpan(context)) return;
      thrownIn = context;
      process.nextTick(forget);
    },
  });
  // The app's listener may end the process. One of ours would count as handling the rejection.
  const isOwn = Object.hasOwn(process, 'emit');
  const { emit } = process;
  function emitting(this: unknown, ...args: unknown[]): unknown {
    if (args[0] === 'unhandledRejection') processor.threw(args[1]);
    return Reflect.apply(isOwn ? emit : Object.getPrototypeOf(process).emit, this, args);
  }
  shadow(process, 'emit', lookAlike(emit, emitting));
  process.on('uncaughtExceptionMonitor', (error) => {
    if (thrownIn) contexts.with(thrownIn, () => processor.threw(error));
  });
}
