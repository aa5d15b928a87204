import { createRequire } from 'node:module';

const require = createRequire(import.meta.url);

/**
 * Loads a module when it is needed and not before, since each one adds to the app's start-up.
 * The build puts the OpenTelemetry packages that are loaded this way in `vendor/`.
 */
export const load: <Exports>(name: string) => Exports = Object.assign(
  (name: string) => require(name.replace(/^@opentelemetry\/(.*)/, './vendor/$1.cjs')),
  { cache: require.cache },
);
