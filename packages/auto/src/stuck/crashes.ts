import { type Context, trace } from '@opentelemetry/api';
import type { Emergencies } from '../../../common/profile.js';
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
  process.on('uncaughtExceptionMonitor', (error) => {
    if (thrownIn) contexts.with(thrownIn, () => processor.threw(error));
  });
}
