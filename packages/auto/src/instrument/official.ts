// Runs an official instrumentation's patches from our module hooks, and keeps its faults from the app.

import { sep } from 'node:path';
import { metrics } from '@opentelemetry/api';
import type { InstrumentationBase } from '@opentelemetry/instrumentation';
import { ensure } from '../../../common/ensure.js';
import { load } from '../base/load.js';
import type { Rig } from './create-kit.js';
import type { AnyFunction, Kit } from './kit.js';
import type { Official, Patch } from './library.js';
import { satisfies } from './modules/versions.js';
import { shield } from './shield.js';

type Class = new (config: object) => InstrumentationBase & { init(): void };

const running = new WeakMap<Rig, Map<string, InstrumentationBase>>();

/** The patches that `official` has for this version of a package. */
export function officialPatches(
  official: Official,
  rig: Rig,
  { name, version }: { name: string; version: string },
): Patch[] {
  const fits = (ranges: string[]): boolean => ranges.some((range) => satisfies(version, range));
  const patches: Patch[] = [];
  const instances = ensure(running, rig, () => new Map());
  const instance = ensure(instances, official.className, () => create(official, rig));
  for (const definition of instance.getModuleDefinitions()) {
    if (definition.name !== name.replace(/^node:/, '')) continue;
    if (definition.patch && fits(definition.supportedVersions)) {
      patches.push({ apply: (exports) => namedAs(exports, definition.patch?.(exports, version)) });
    }
    for (const file of definition.files.filter((each) => fits(each.supportedVersions))) {
      patches.push({
        file: file.name.replaceAll(sep, '/').slice(name.length + 1),
        apply: (exports) => file.patch(exports, version),
      });
    }
  }
  return patches;
}

/** Some replace a package's one function. Its other properties are theirs to copy or patch. */
function namedAs(original: unknown, patched: unknown): unknown {
  if (typeof original !== 'function' || typeof patched !== 'function') return patched;
  for (const key of ['name', 'length', 'prototype', 'super_']) {
    const property = Object.getOwnPropertyDescriptor(original, key);
    if (property) Reflect.defineProperty(patched, key, property);
  }
  return patched;
}

function create({ name, className }: Official, rig: Rig): InstrumentationBase {
  const exports = load<Record<string, Class>>(`@opentelemetry/instrumentation-${name}`);
  // Its own `enable` would install a second set of module hooks.
  class Unhooked extends (exports[className] as Class) {
    override enable(): void {}
    override isEnabled(): boolean {
      return true;
    }
  }
  const instance = new Unhooked({});
  instance.setTracerProvider(rig.host.provider);
  // Some make their metric instruments only in this call, and throw into the app without them.
  instance.setMeterProvider(metrics.getMeterProvider());

  return Object.assign(instance, { _wrap: wrapUnmarked(rig.kit), _unwrap() {} });
}

/**
 * Stands in for the instrumentation's own `_wrap`. That one marks its wrappers, and takes off any
 * marked wrapper that it finds, so two SDKs in one process would remove each other's.
 */
function wrapUnmarked(kit: Kit): (owner: object, method: string, wrapper: AnyFunction) => unknown {
  const wrapped = new WeakSet<object>();
  return (owner, method, wrapper) => {
    const current = (owner as Record<string, unknown> | undefined)?.[method];
    if (typeof current !== 'function' || wrapped.has(current)) return current;
    const replacement = shield(current as AnyFunction, (tracked) => wrapper(tracked, method), kit);
    wrapped.add(replacement);
    kit.wrap(owner as object, method, () => replacement);
    return replacement;
  };
}
