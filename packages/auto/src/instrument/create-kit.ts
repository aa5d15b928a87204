import { subscribe, unsubscribe } from 'node:diagnostics_channel';
import type { TracerProvider } from '@opentelemetry/api';
import { report } from '../base/report.js';
import type { AnyFunction, Kit, Tracing } from './kit.js';
import { replaceMethod } from './replace-method.js';

/** The SDK that a library reports to. */
export interface Host extends Tracing {
  /** For official instrumentations, which name tracers of their own. */
  readonly provider: TracerProvider;
  ignoresPath(path: string): boolean;
  /** Resolves once the records so far have left the process, or a collector has had `maxMillis`. */
  flush(maxMillis?: number): Promise<void>;
}

/** A library's kit, with the controls that only we use. */
export interface Rig {
  readonly kit: Kit;
  readonly host: Host;
  /** Runs a patch. If it throws, its wrappers are taken off, and `failure` is reported. */
  attempt<Result>(failure: string, patch: () => Result): Result | undefined;
  setListening(isListening: boolean): void;
}

export function createRig(name: string, host: Host, isOn: Kit['isOn']): Rig {
  const subscriptions: Parameters<typeof subscribe>[] = [];
  let isListening = true;
  let undos: (() => void)[] | undefined;
  let hasReported = false;

  function fault(error: unknown): undefined {
    const loss = 'some records may be incomplete. The app is not affected.';
    if (!hasReported) report(`the ${name} instrumentation failed, so ${loss} ${describe(error)}`);
    hasReported = true;
  }

  const guard: Kit['guard'] =
    (action) =>
    (...args) => {
      try {
        return action(...args);
      } catch (error) {
        return fault(error);
      }
    };

  const kit: Kit = {
    tracer: host.tracer,
    context: {
      active: () => host.context.active(),
      bind: (context, target) => host.context.bind(context, target),
      // A context manager turns an undefined `this` into null.
      with: (context, action, self, ...args) =>
        host.context.with(context, Reflect.apply, undefined, action, self, args) as ReturnType<
          typeof action
        >,
    },
    inject: host.inject,
    extract: host.extract,
    ignoresPath: host.ignoresPath,
    flush: host.flush,
    storage() {
      // Both names are private. The API's `context` stands in front of the app's manager.
      const given = Object(host.context);
      return (given._getContextManager?.() ?? given)._asyncLocalStorage;
    },
    isOn,
    fault,
    guard,
    subscribe(channel, listener) {
      const guarded = guard(listener as AnyFunction);
      subscriptions.push([channel, guarded]);
      if (isListening) subscribe(channel, guarded);
    },
    wrap(owner, method, replace) {
      const undo = replaceMethod(owner, method, replace);
      undos?.push(undo);
    },
  };

  return {
    kit,
    host,
    attempt(failure, patch) {
      // A patch may load a file that has a patch of its own.
      const outer = undos;
      const own: (() => void)[] = [];
      undos = own;
      try {
        return patch();
      } catch (error) {
        for (const undo of own.reverse()) undo();
        report(`${failure} ${describe(error)}`);
        return undefined;
      } finally {
        undos = outer;
      }
    },
    setListening(value) {
      if (value === isListening) return;
      isListening = value;
      for (const each of subscriptions) (value ? subscribe : unsubscribe)(...each);
    },
  };
}

function describe(error: unknown): string {
  return `(${error instanceof Error ? `${error.name}: ${error.message}` : typeof error})`;
}
