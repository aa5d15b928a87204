// Finds the app inside a build of Nitro 2, which is what Nuxt builds. Its chunks share `useNitroApp`.
import { readFileSync } from 'node:fs';
import { report } from '../../../base/report.js';
import type { Kit } from '../../../instrument/kit.js';

interface Handling {
  readonly handler: unknown;
}

interface NitroApp {
  readonly h3App: Handling & { readonly stack: readonly Handling[] };
  readonly router: Handling;
}

/** Only those that the entry imports: they have run already, so to import them runs nothing. */
const CHUNK = /(?<=(?:from|import) ?["'])\.\/chunks\/[^"']+/g;

export function findBuiltNitro(kit: Kit, onFound: (app: NitroApp) => void): void {
  // The server listens while its chunk loads, and the entry names itself only after that.
  setImmediate(async () => {
    const entry: unknown = Reflect.get(globalThis, '_importMeta_')?.url;
    if (typeof entry !== 'string' || !entry.endsWith('/server/index.mjs')) return;
    const app = await findApp(entry).catch(() => undefined);
    if (app) kit.guard(onFound)(app);
    else {
      report(
        "this Nitro build hides its app, so its server routes have no route or exception. Nuxt's does not, with nitro.minify off.",
      );
    }
  });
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
