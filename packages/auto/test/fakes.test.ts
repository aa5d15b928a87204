// An app's fake clocks and seeded randomness are its own.
import { expect, test } from 'vitest';
import { NODES, runToEnd } from './support/child';

test('lines come, with true times, while every clock and timer is a fake', async () => {
  const script = `const { requestEnd } = require('@request-end/auto');
    const { setTimeout: wait } = globalThis;
    const used = [];
    const fake = (owner, ...names) => {
      for (const name of names) owner[name] = () => used.push(name) * 3_600_000;
    };
    process.stdout;
    for (const owner of [globalThis, require('timers')]) fake(owner, 'setTimeout', 'setImmediate', 'setInterval');
    fake(globalThis, 'queueMicrotask');
    fake(process, 'hrtime');
    fake(performance, 'now');
    fake(Date, 'now');
    fake(Math, 'random');
    const job = () => requestEnd.run('job', () => new Promise((done) => wait(done, 20)));
    job().then(job).then(() => wait(() => {
      require('fs').writeSync(2, used.join());
      process.kill(process.pid, 'SIGKILL');
    }, 20));`;
  const { stderr, lines } = await runToEnd(['-e', script], { node: NODES[24] });
  expect([stderr, lines.length]).toEqual(['', 2]);
  for (const { timestamp, attributes } of lines) {
    expect(attributes['request.duration']).toBeGreaterThan(0.01);
    expect(attributes['request.duration']).toBeLessThan(600);
    expect(Date.now() - Date.parse(timestamp)).toBeLessThan(600_000);
  }
});
