import { createRequire } from 'node:module';

/** Loads a module when it is needed and not before, since each one adds to the app's start-up. */
export const load: <Exports>(name: string) => Exports = createRequire(import.meta.url);
