// The loop's tasks are real, but its clock and its sleep are in the test's hands.
import { setImmediate as nextTask } from 'node:timers/promises';
import { createContextKey, ROOT_CONTEXT, SpanKind, trace } from '@opentelemetry/api';
import { expect, onTestFinished, test, vi } from 'vitest';
import { GET, named, setUp, sql } from './support/harness';

// The watch takes its clock as it loads.
const clock = vi.hoisted(() => {
  const clock = { now: 1000 };
  performance.now = () => clock.now;
  Date.now = () => Math.floor(performance.timeOrigin + clock.now);
  return clock;
});

function setUpLoop(options = {}) {
  const nodeTiming = { idleTime: 0 };
  Object.defineProperty(performance, 'nodeTiming', { value: nodeTiming, configurable: true });
  const usage = process.resourceUsage();
  const spy = vi.spyOn(process, 'resourceUsage').mockImplementation(() => ({ ...usage }));
  const { open, records, processor, tracer } = setUp(options);
  onTestFinished(() => {
    spy.mockRestore();
    Reflect.deleteProperty(performance, 'nodeTiming');
    return processor.shutdown();
  });

  const spin = (ms) => {
    clock.now += ms;
  };
  async function sleep(ms) {
    await nextTask();
    clock.now += ms;
    nodeTiming.idleTime += ms;
  }
  const begin = (route, more = {}) =>
    open(undefined, { ...GET, 'http.route': route, ...more }, { kind: SpanKind.SERVER });
  /** Ends a request, and returns its `request.loop` attributes in ms. */
  function end(root) {
    root.end();
    const entries = Object.entries(records.at(-1).attributes)
      .filter(([key]) => key.startsWith('request.loop.'))
      .map(([key, value]) => [key.slice(13), typeof value === 'number' ? value * 1000 : value]);
    return Object.fromEntries(entries);
  }
  /** A request that is waiting for a query. The function answers the query and ends the request. */
  async function waiting(route = '/victim') {
    const root = begin(route);
    const query = open(root, sql());
    await nextTask();
    return () => {
      query.end();
      return end(root);
    };
  }
  return { spin, sleep, begin, end, waiting, open, tracer, usage };
}

test('a request that spins holds the loop, and its neighbour names it', async () => {
  const { spin, begin, end, waiting } = setUpLoop();
  const answer = await waiting();
  const blocker = begin('/graphql', { 'request.operation': 'query Big' });
  spin(100);
  expect(end(blocker)).toEqual({ held: 100 });
  await nextTask();
  expect(answer()).toEqual({ waited: 100, blocker: 'GET /graphql query Big' });
});

test('stalls add up, and the longest names the blocker, which may be a job', async () => {
  const { spin, begin, end, waiting, open } = setUpLoop();
  const answer = await waiting();
  const job = open(undefined, {}, { kind: SpanKind.CONSUMER, name: 'resize' });
  spin(60);
  end(job);
  const other = begin('/other');
  spin(30);
  end(other);
  await nextTask();
  expect(answer()).toEqual({ waited: 90, blocker: 'resize' });
});

test('a blocker that has not ended is named by the route so far, or else by its path', async () => {
  const { spin, begin, waiting, tracer } = setUpLoop();
  const key = createContextKey('OpenTelemetry SDK Context Key RPC_METADATA');
  for (const [route, name] of [
    ['/users/:id', '/users/:id'],
    ['/users/*', '/users/*'],
    ['/{*splat}', '/users/?'],
    [undefined, '/users/?'],
  ]) {
    const answer = await waiting();
    const blocker = begin(undefined, { 'url.path': '/users/7' });
    tracer.startSpan('handler', {}, trace.setSpan(ROOT_CONTEXT, blocker).setValue(key, { route }));
    spin(50);
    await nextTask();
    expect(answer()).toEqual({ waited: 50, blocker: `GET ${name}` });
  }
});

test('a fake clock that is moved on makes no stall, and holds no timer of ours', async () => {
  const { begin, end } = setUpLoop();
  const root = begin('/faked');
  const spy = vi.spyOn(performance, 'now').mockReturnValue(clock.now + 3_600_000);
  vi.useFakeTimers({ toFake: ['setInterval'] });
  await nextTask();
  const timers = vi.getTimerCount();
  vi.useRealTimers();
  const loop = end(root);
  spy.mockRestore();
  expect([timers, loop]).toEqual([0, {}]);
});

test('many short synchronous queries are one stall', async () => {
  const { spin, begin, end, waiting, open } = setUpLoop();
  const answer = await waiting();
  const blocker = begin('/sqlite');
  for (let i = 0; i < 100; i++) {
    const query = open(blocker, sql());
    spin(0.5);
    query.end();
  }
  expect(end(blocker)).toEqual({ held: 50 });
  await nextTask();
  expect(answer()).toEqual({ waited: 50, blocker: 'GET /sqlite' });
});

test('a request that hands its connection on and then spins is still the blocker', async () => {
  const { spin, begin, end, open } = setUpLoop();
  const [blocker, next] = [begin('/blocker'), begin('/next')];
  const [first, connect] = [open(blocker, sql()), open(next, named('connect', 'pg'))];
  await nextTask();
  first.end();
  connect.end();
  const second = open(next, sql());
  await null;
  spin(40);
  await nextTask();
  second.end();
  expect(end(next)).toEqual({ waited: 40, blocker: 'GET /blocker' });
  expect(end(blocker)).toEqual({ held: 40 });
});

test('a stall between two timers has no owner, and who may have run it is no victim', async () => {
  const { spin, sleep, begin, end, waiting } = setUpLoop();
  const answer = await waiting();
  const [runner, sleeper] = [begin('/runner'), begin('/sleeper')];
  await sleep(1);
  spin(100);
  await nextTask();
  expect(end(sleeper)).toEqual({});
  expect(answer()).toEqual({ waited: 100 });
  expect(end(runner)).toEqual({});
});

test('a request is not blamed for a stall that came while it waited for a query', async () => {
  const { spin, waiting } = setUpLoop();
  const answer = await waiting();
  spin(100);
  expect(answer()).toEqual({ waited: 100 });
});

test('a stall after a wait is its own if no other request could have run it', async () => {
  const { spin, sleep, begin, end, waiting } = setUpLoop();
  const answer = await waiting();
  const blocker = begin('/file');
  await sleep(2);
  spin(100);
  expect(end(blocker)).toEqual({ held: 100 });
  expect(answer()).toEqual({ waited: 100, blocker: 'GET /file' });
});

test('a call that runs on long after a stall was not delayed by it', async () => {
  const { spin, sleep, begin, end, waiting, open } = setUpLoop();
  const answer = await waiting();
  const both = begin('/both');
  const [quick, slow] = [open(both, sql()), open(both, sql())];
  await nextTask();
  const blocker = begin('/blocker');
  spin(100);
  end(blocker);
  await nextTask();
  quick.end();
  await sleep(200);
  slow.end();
  expect(end(both)).toEqual({});
  expect(answer()).toEqual({});
});

test('a loop that is busy with many small requests has no blocker', async () => {
  const { spin, begin, end, waiting } = setUpLoop();
  const answer = await waiting();
  for (let i = 0; i < 30; i++) {
    const root = begin('/small');
    spin(19);
    expect(end(root)).toEqual({});
    if (i % 3 === 0) await nextTask();
  }
  expect(answer()).toEqual({});
});

test('once stalls are about, a request that only lost the CPU is not blamed', async () => {
  const { spin, begin, end, waiting, usage } = setUpLoop();
  async function stall(used) {
    const answer = await waiting();
    const root = begin('/running');
    spin(80);
    for (const [name, more] of Object.entries(used)) usage[name] += more;
    const loop = [end(root), answer()];
    await nextTask();
    return loop;
  }
  const blamed = [{ held: 80 }, { waited: 80, blocker: 'GET /running' }];
  const throttled = { userCPUTime: 1000, involuntaryContextSwitches: 1 };
  expect(await stall(throttled)).toEqual(blamed);
  expect(await stall(throttled)).toEqual([{}, { waited: 80 }]);
  expect(await stall({ ...throttled, userCPUTime: 30_000 })).toEqual(blamed);
  expect(await stall({ ...throttled, voluntaryContextSwitches: 1 })).toEqual(blamed);
});

test('idle is the sleep that no charged call explains', async () => {
  const { sleep, begin, end, open } = setUpLoop();
  const root = begin('/wait');
  await sleep(7);
  const [first, second] = [open(root, sql()), open(root, sql())];
  await sleep(20);
  first.end();
  await sleep(20);
  second.end();
  const uncharged = open(root, named('view_detailed', 'page'));
  await sleep(3);
  uncharged.end();
  open(root, sql());
  await sleep(50);
  expect(end(root)).toEqual({ idle: 10 });

  const brief = begin('/brief');
  await sleep(4);
  expect(end(brief)).toEqual({});
});

test('a runtime that does not tell its idle time gets no loop attributes', async () => {
  const spy = vi.spyOn(performance, 'nodeTiming', 'get').mockReturnValue(undefined);
  onTestFinished(() => spy.mockRestore());
  const attributes = await setUp().live(() => {
    clock.now += 100;
  });
  expect(attributes['code.duration']).toBe(0.1);
  expect(Object.keys(attributes).join()).not.toContain('request.loop');
});
