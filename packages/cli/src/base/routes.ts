// Which routes, paths and packages say nothing about the app. Reports run these patterns in SQL, so they have
// no quote, backslash or look-ahead.
import { IS_CATCH_ALL } from '../../../common/catch-all.js';
import type { Attributes } from './spec.js';

/** The path of a dev server's own request, or of a script, style or font. */
export const ASSET: string = [
  '/node_modules/',
  '^/@(?:vite|fs|id|react-refresh|react-router)(?:/|$)',
  '^/_(?:next/(?:static|webpack-hmr|hmr)|nuxt|astro|app/immutable)(?:/|$)',
  '^/__(?:nextjs|nuxt_(?:devtools|vite)|vite|webpack|manifest|open-in-editor)',
  '[.](?:[cm]?[jt]sx?|vue|svelte|astro|s?css|map|ico|woff2?|ttf)$',
].join('|');

/** Packages that compile and reload an app while it is being written. */
export const DEV_TOOL: string = `^(?:${[
  'vite|vite-node|rolldown|rollup|esbuild|webpack|typescript|tsx|ts-node|jiti|postcss|sass|tailwindcss',
  '@(?:vitejs|babel|swc|rspack|tailwindcss)/.*|@vue/compiler.*|@astrojs/compiler.*|@react-router/dev',
  '@nuxt/(?:cli|devtools|vite-builder)|@sveltejs/vite-plugin.*',
].join('|')})$`;

/** A report sums these requests under names of their own, as they are not the app's work. */
export const ASSETS_ROW = '(assets)';
export const PROXIED_ROW = '(proxied)';

const IS_ASSET = new RegExp(ASSET);

/** A record's route, unless that is a catch-all and its path says more. */
export function routeOf({ 'http.route': route, 'url.path': path }: Attributes): string | undefined {
  return typeof route !== 'string' || (path && IS_CATCH_ALL.test(route)) ? undefined : route;
}

/** A request that has a route is the app's, whatever its path. */
export function isAsset(attributes: Attributes): boolean {
  return !routeOf(attributes) && IS_ASSET.test(String(attributes['url.path']));
}
