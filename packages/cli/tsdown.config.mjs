import { cpSync, readFileSync, realpathSync, rmSync } from 'node:fs';
import { join } from 'node:path';

const folderOf = (name) => realpathSync(new URL(`node_modules/${name}`, import.meta.url));
const chart = folderOf('chart.js');
const bundled = { 'chart.js': chart, '@kurkle/color': join(chart, '../@kurkle/color') };

// The MIT licence asks for its whole text in every copy, and each report is one.
const licenceOf = (name, file) => `/*! ${name}\n${readFileSync(file, 'utf8')}*/`;
const licences = Object.entries(bundled)
  .map(([name, folder]) => licenceOf(name, join(folder, 'LICENSE.md')))
  .join('\n');

// Loading its hundred files one by one adds an eighth to a small report's time. Its version and that
// of @duckdb/node-bindings, which stays a dependency, must be the same.
const DUCKDB = '@duckdb/node-api';
const duckdbLicence = ({ moduleIds }) =>
  moduleIds.some((id) => id.startsWith(folderOf(DUCKDB)))
    ? licenceOf(DUCKDB, join(folderOf(DUCKDB), 'LICENSE'))
    : '';

function copyPreload() {
  const [from, to] = ['../auto/dist', 'dist/preload'].map((path) => new URL(path, import.meta.url));
  rmSync(to, { recursive: true, force: true });
  cpSync(from, to, { recursive: true, filter: (path) => !path.endsWith('.d.cts') });
}

export default [
  {
    entry: { main: 'src/main.ts' },
    format: 'esm',
    dts: false,
    deps: { onlyBundle: [DUCKDB] },
    outputOptions: { postBanner: duckdbLicence },
  },
  // What `run` loads into the app. The preload is bundled whole, so its files are all it needs.
  {
    entry: { 'sign-in': 'src/run/sign-in.ts' },
    format: 'cjs',
    outputOptions: { strict: true },
    dts: false,
    hooks: { 'build:done': copyPreload },
  },
  // The script of the HTML report, with Chart.js inside, as the page may fetch nothing.
  {
    entry: { page: 'src/page/main.ts' },
    format: 'iife',
    platform: 'browser',
    target: 'es2022',
    minify: true,
    dts: false,
    deps: { onlyBundle: Object.keys(bundled) },
    outputOptions: { comments: { legal: true }, postBanner: licences },
    copy: 'src/page/page.css',
  },
];
