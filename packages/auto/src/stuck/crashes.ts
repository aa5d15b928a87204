import { type Context, trace } from '@opentelemetry/api';
import type { Emergencies } from '../../../common/profile.js';
import { intercept } from '../instrument/replace-method.js';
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
  intercept(
    process,
    'emit',
    (original) =>
      function emit(...args) {
        if (args[0] === 'unhandledRejection') processor.threw(args[1]);
        return original.apply(this, args);
      },
  );
  process.on('uncaughtExceptionMonitor', (error) => {
    if (thrownIn) contexts.with(thrownIn, () => processor.threw(error));
  });
}
