import { describe, expect, test } from 'vitest';
import {
  channels,
  numbersIn,
  numbersInFile,
  parseLines,
  range,
  run,
  scratchPath,
  start,
} from './support/child.js';

const setUp = 'const { emitMany } = pipeline(new JsonLinesLogExporter());';

describe.each([
  ['process.exit()', 'process.exit(7)', 7],
  ['an uncaught exception', 'setImmediate(() => { emitMany(1); throw new Error("boom") })', 1],
  ['running out of work', '', 0],
])('%s straight after 2,000 records', (_name, ending, exitCode) => {
  const count = exitCode === 1 ? 2001 : 2000;

  test('loses nothing to a file', async () => {
    const path = scratchPath();
    const result = await run(`
      const { emitMany } = pipeline(new JsonLinesLogExporter({ destination: '${path}' }));
      emitMany(2000); ${ending}`);
    expect(result.exitCode).toBe(exitCode);
    expect(numbersInFile(path)).toEqual(range(count));
  });

  test.each(channels)('loses nothing to a %s', async (stdout) => {
    const result = await run(`${setUp} emitMany(2000); ${ending}`, { stdout });
    expect(result.exitCode).toBe(exitCode);
    expect(numbersIn(result.stdout)).toEqual(range(count));
    expect(result.stderr).not.toContain('request-end:');
  });
});

test('loses nothing when stdout is redirected to a file', async () => {
  const path = scratchPath();
  await run(`${setUp} emitMany(2000); process.exit()`, { shellSetup: `exec >${path}` });
  expect(numbersInFile(path)).toEqual(range(2000));
});

test('exit waits for a slow reader for longer than for a stalled one', async () => {
  const app = start(`${setUp} emitMany(2000); process.exit()`, { stdout: 'pipe' });
  app.readSlowly(200);
  const { stdout, stderr } = await app.finished();
  expect(numbersIn(stdout)).toEqual(range(2000));
  expect(stderr).toBe('');
});

test('a reader that trickles cannot hold up an exit for ever', async () => {
  // Before the exporter loads, as it takes its clock then.
  const hurry = 'const now = performance.now.bind(performance); performance.now = () => now() * 10';
  const env = { NODE_OPTIONS: `--import=data:text/javascript,${encodeURIComponent(hurry)}` };
  const app = start(`${setUp} emitMany(20000); process.exit()`, { stdout: 'pipe', env });
  app.readSlowly(50);
  const { stdout, stderr } = await app.finished();
  const lost = Number(/at exit.*Lines lost so far: (\d+)/.exec(stderr)[1]);
  expect(lost).toBeGreaterThan(0);
  expect(numbersIn(stdout)).toEqual(range(20000 - lost));
});

test.each([
  ['added before the exporter', `process.on('exit', () => emitMany(1999)); ${setUp} emitMany(1);`],
  ['added after it', `${setUp} emitMany(1); process.on('exit', () => emitMany(1999));`],
  ['that creates the exporter', `process.on('exit', () => { ${setUp} emitMany(2000) });`],
])("records from an 'exit' listener %s are written", async (_name, code) => {
  const { stdout } = await run(code, { stdout: 'pipe' });
  expect(numbersIn(stdout)).toEqual(range(2000));
});

test("an earlier 'exit' listener that exits again costs no lines", async () => {
  const { stdout } = await run(`
    process.on('exit', () => process.exit(3));
    ${setUp} emitMany(10); process.exit()`);
  expect(numbersIn(stdout)).toEqual(range(10));
});

test('a line is not joined to console output that exit cut short', async () => {
  const app = start(
    `${setUp} console.log('x'.repeat(1e6)); emitMany(10); tell('exiting'); process.exit()`,
    { stdout: 'pipe' },
  );
  await app.note();
  const { stdout } = await app.finished();
  expect(numbersIn(stdout.replace(/^x+\n/, ''))).toEqual(range(10));
});

test('many exporters add one listener, no signal handler, and leave no file open', async () => {
  const path = scratchPath();
  const app = start(`
    const census = () => ({
      listeners: process.eventNames().flatMap((name) => process.listeners(name).map(() => name)),
      files: fs.readdirSync('/dev/fd').length,
    });
    const stream = collector();
    process.stdout; process.stderr;
    const before = census();
    for (let i = 0; i < 50; i++) {
      for (const destination of [undefined, '${path}', stream]) {
        const { provider, emitMany } = pipeline(new JsonLinesLogExporter({ destination }));
        emitMany(1);
        await provider.shutdown();
      }
    }
    tell({ before, after: census(), streamListeners: stream.listenerCount('error') });`);
  const { before, after, streamListeners } = await app.note();
  expect(after.listeners.sort()).toEqual([...before.listeners, 'exit'].sort());
  expect(after.files).toBe(before.files);
  expect(streamListeners).toBe(1);
  const { stdout, stderr } = await app.finished();
  expect(parseLines(stdout)).toHaveLength(50);
  expect(stderr).toBe('');
});

test.each(['process.exit()', ''])('a worker thread that ends (%j) loses nothing', async (end) => {
  const path = scratchPath();
  const worker = `(async () => {
    const { JsonLinesLogExporter } = require('@request-end/exporter');
    const { pipeline } = await import('./test/support/sdk.mjs');
    pipeline(new JsonLinesLogExporter()).emitMany(2000);
    pipeline(new JsonLinesLogExporter({ destination: '${path}' })).emitMany(2000);
    ${end}
  })()`;
  const { stdout, stderr } = await run(
    `import { Worker } from 'node:worker_threads';
     await once(new Worker(${JSON.stringify(worker)}, { eval: true, execArgv: [] }), 'exit');
     freeze();`,
    { stdout: 'pipe' },
  );
  expect(stderr).toBe('');
  expect(numbersIn(stdout)).toEqual(range(2000));
  expect(numbersInFile(path)).toEqual(range(2000));
});
