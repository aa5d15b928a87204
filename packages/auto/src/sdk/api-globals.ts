// The build puts this file in place of `internal/global-utils` in the OpenTelemetry API that it
// bundles. So all bundled code, official instrumentations included, uses the preload's own context
// even when another SDK holds the API's global registry.
import { API_GLOBALS } from '../../../common/keys.js';

/** What the API keeps globally: a provider, manager or logger for each of its parts. */
export type Registry = Record<string, unknown>;

export const globals = globalThis as { [API_GLOBALS]?: Registry };

let own: Registry | undefined;

/** Until this is called, bundled code reads the global registry, as any copy of the API does. */
export function useOwnRegistry(registry: Registry): void {
  own = registry;
}

export function getGlobal(part: string): unknown {
  return (own ?? globals[API_GLOBALS])?.[part];
}

// Bundled code never changes the global registry.
export function registerGlobal(): boolean {
  return false;
}

export function unregisterGlobal(): void {}
