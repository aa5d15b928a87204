// What worker threads write and ship.
import { expect, test } from 'vitest';
import { NODES, REQUIRE, runToEnd } from './support/child';
import { startCollector } from './support/collector';

/** Four workers each run `jobs`, say so, and never yield again. `then` runs once all have. */
const withWorkers = (jobs, then) => {
  const worker = `const { requestEnd } = require('@request-end/auto');
    (async () => { ${jobs}; require('worker_threads').parentPort.postMessage('done');
    Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0); })()`;
  return `const { Worker } = require('worker_threads');
    const workers = [1, 2, 3, 4].map(() => new Worker(${JSON.stringify(worker)}, { eval: true }));
    Promise.all(workers.map((worker) => require('events').once(worker, 'message'))).then(() => { ${then} })`;
};

test.each([
  ['terminate()', 20, 'for (const worker of workers) worker.terminate()'],
  ['process.exit()', 24, 'process.exit()'],
  ['process.exit()', 26, 'process.exit()'],
])('no line or record is lost to %s on Node %s', async (_, version, end) => {
  const collector = await startCollector();
  const script = withWorkers("for (let i = 0; i < 10; i++) requestEnd.run('job', () => {})", end);
  const options = { env: collector.env, node: NODES[version], preload: REQUIRE };
  const { lines, stderr } = await runToEnd(['-e', script], options);
  expect([stderr, lines.length, collector.records().length]).toEqual(['', 40, 40]);
});

test('long lines from several threads stay whole in a pipe that is full', async () => {
  const jobs = `const fields = Object.fromEntries([...'abcdefghijkl'].map((key) => [key, 'x '.repeat(400)]));
    for (let i = 0; i < 50; i++) requestEnd.run('job', () => requestEnd.set(fields));
    await require('@opentelemetry/api').trace.getTracerProvider().getDelegate().forceFlush()`;
  const env = { SCRIPT: withWorkers(jobs, 'process.exit()') };
  // A child's own stdout is a socket, which takes such a line whole.
  const command = `"${NODES[20]}" -r @request-end/auto -e "$SCRIPT" | dd bs=64 2>/dev/null`;
  const { records, stderr } = await runToEnd(['-c', command], { env, node: 'sh', preload: [] });
  expect([stderr, records.length]).toEqual(['', 200]);
  expect(JSON.stringify(records[0]).length).toBeGreaterThan(8192);
});
