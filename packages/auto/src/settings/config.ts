// The module that REQUEST_END_CONFIG names, which exports the processor's options.

import { pathToFileURL } from 'node:url';
import { types } from 'node:util';
import type { RequestEndOptions } from '@request-end/processor';
import { isRecord } from '../../../common/objects.js';
import { load } from '../base/load.js';
import type { ProcessorVariables } from './settings.js';
import { BadVariable } from './variables.js';

/** `require` refuses an ES module before Node 20.19, and later one that awaits or imports the preload. */
const NEEDS_IMPORT = /^ERR_REQUIRE_(ESM|ASYNC_MODULE|CYCLE_MODULE)$/;

/** Loads the module at once if Node can. */
export function loadConfig(path: string): RequestEndOptions | Promise<RequestEndOptions> {
  const fail = (error: unknown): never => {
    throw badConfig(path, error);
  };
  try {
    return optionsOf(load(path));
  } catch (error) {
    if (!NEEDS_IMPORT.test(Object(error).code)) fail(error);
    return import(pathToFileURL(path).href).then(optionsOf).catch(fail);
  }
}

export function badConfig(path: string, error: unknown): BadVariable {
  const [reason] = String(Object(error).message ?? error)
    .replace(/^request-end: /, '')
    .split('\n');
  return new BadVariable(
    `REQUEST_END_CONFIG takes a module that exports the processor's options, but got "${path}" (${reason}).`,
  );
}

/** The default export, or else the named ones. A compiler may have made CommonJS of either. */
function optionsOf(exports: unknown): RequestEndOptions {
  const { default: main, __esModule, ...named } = Object(exports);
  const options = main ?? (types.isModuleNamespaceObject(exports) || __esModule ? named : exports);
  if (!isRecord(options) || types.isPromise(options)) {
    throw new TypeError('its export is not an object of options');
  }
  return options;
}

/** A variable wins over the module. Names to redact add up, so that neither can expose a secret. */
export function withVariables(
  config: RequestEndOptions,
  { rate, slowerThanSeconds, services, redact, statements, stuckSeconds }: ProcessorVariables,
): RequestEndOptions {
  const options = { stuckSeconds: 60, ...config, ...defined({ statements, stuckSeconds }) };
  if (config.sampling || rate !== undefined) {
    options.sampling = { ...config.sampling, ...defined({ rate, slowerThanSeconds }) };
  }
  if (Object.keys(services).length > 0) options.services = { ...config.services, ...services };
  if (redact.length > 0) options.redact = redact.concat((config.redact as string[]) ?? []);
  return options;
}

function defined<Fields extends object>(fields: Fields): Partial<Fields> {
  const entries = Object.entries(fields).filter(([, value]) => value !== undefined);
  return Object.fromEntries(entries) as Partial<Fields>;
}
