// Finds the app inside a build of Nitro 2, which is what Nuxt builds. Nuxt's chunks share
// `useNitroApp`, which keeps its name unless the build is minified.
import { readFileSync } from 'node:fs';
import { report } from '../../../base/report.js';

interface Handling {
  readonly handler: unknown;
}

export interface NitroApp {
  readonly h3App: Handling & { readonly stack: readonly Handling[] };
  readonly router: Handling;
}

/** Only those that the entry imports: they have run already, so to import them runs nothing. */
const CHUNK = /(?<=(?:from|import) ?["'])\.\/chunks\/[^"']+/g;

/** Call this once the entry has run, as only then does it name itself. It never rejects. */
export async function findBuiltNitro(): Promise<NitroApp | undefined> {
  const entry: unknown = Reflect.get(globalThis, '_importMeta_')?.url;
  if (typeof entry !== 'string' || !entry.endsWith('/server/index.mjs')) return undefined;
  const app = await findApp(entry).catch(() => undefined);
  if (!app) {
    report(
      "h3 is hidden inside this build, so its requests have no route or exception. Add externals: { external: ['h3'] } to Nitro's configuration.",
    );
  }
  return app;
}

async function findApp(entry: string): Promise<NitroApp | undefined> {
  const chunks = readFileSync(new URL(entry), 'utf8').match(CHUNK) ?? [];
  for (const file of [...chunks, entry]) {
    const exports = Object.values(await import(new URL(file, entry).href));
    const use = exports.find((each) => typeof each === 'function' && each.name === 'useNitroApp');
    if (use) return (use as () => NitroApp)();
  }
  return undefined;
}
