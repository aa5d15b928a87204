import type { Context, ContextManager } from '@opentelemetry/api';
import { ensure } from '../../../common/ensure.js';

export type Contexts = Pick<ContextManager, 'active' | 'with'>;

export interface Around {
  enter?(context: Context): void;
  leave(context: Context, threw: boolean): void;
}

const listenersOf = new WeakMap<Contexts, Around[]>();

/** Tells of each function that the manager runs in a context. All listeners share one frame of the stack. */
export function aroundWith(manager: Contexts, listener: Around): void {
  const listeners = ensure(listenersOf, manager, () => []);
  if (listeners.push(listener) > 1) return;
  const original = manager.with.bind(manager);
  manager.with = (context, fn, self, ...args) => {
    let threw = true;
    for (const one of listeners) one.enter?.(context);
    try {
      const result = original(context, fn, self, ...args);
      threw = false;
      return result;
    } finally {
      // If we caught the error and threw it again, Node's crash report would quote our line.
      for (const one of listeners) one.leave(context, threw);
    }
  };
}
