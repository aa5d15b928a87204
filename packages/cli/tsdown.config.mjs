export default [
  {
    entry: { main: 'src/main.ts', 'key-worker': 'src/duckdb/key-worker.ts' },
    format: 'esm',
    dts: false,
  },
  // The script of the HTML report, with Chart.js inside, as the page may fetch nothing.
  {
    entry: { page: 'src/page/main.ts' },
    format: 'iife',
    platform: 'browser',
    target: 'es2022',
    minify: true,
    dts: false,
    deps: { onlyBundle: ['chart.js', '@kurkle/color'] },
    outputOptions: { comments: { legal: true } },
    copy: 'src/page/page.css',
  },
];
