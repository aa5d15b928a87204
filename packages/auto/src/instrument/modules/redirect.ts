// Gives the first importer of one ES module a stand-in for it. The module itself is not changed.
import Module, { type ResolveFnOutput } from 'node:module';
import { hasSyncHooks } from './imports.js';

interface Context {
  readonly conditions: Iterable<string>;
}
type Next<Result> = (specifier: string, context: Context) => Result;
type Resolve = (
  specifier: string,
  context: Context,
  next: Next<ResolveFnOutput>,
) => ResolveFnOutput;

export function redirectFirstImport(url: string, standInSource: string): void {
  const standIn = dataUrl(standInSource);
  if (!hasSyncHooks) {
    Module.register(
      dataUrl(`let isDone = false;
        export async function resolve(specifier, context, next) {
          const found = await next(specifier, context);
          if (isDone || !found.format?.startsWith('module') || found.url !== ${JSON.stringify(url)}) return found;
          isDone = true;
          return { url: ${JSON.stringify(standIn)}, format: 'module' };
        }`),
    );
    return;
  }
  let isDone = false;
  (Module as unknown as { registerHooks(hooks: { resolve: Resolve }): void }).registerHooks({
    resolve(specifier, context, next) {
      const found = next(specifier, context);
      if (isDone || !found.format?.startsWith('module') || found.url !== url) return found;
      isDone = true;
      // `require` cannot load a data URL.
      return [...context.conditions].includes('import')
        ? { url: standIn, format: 'module' }
        : found;
    },
  });
}

function dataUrl(source: string): string {
  return `data:text/javascript,${encodeURIComponent(source)}`;
}
