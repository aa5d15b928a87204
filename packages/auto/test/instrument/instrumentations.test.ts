// `@request-end/auto/instrumentations`, under an SDK of the app's own.
import { expect, test } from 'vitest';
import { runToEnd } from '../support/child';

const SET_UP = `
  const { createInstrumentations } = require('@request-end/auto/instrumentations');
  const print = (value) => console.log(JSON.stringify(value));
  const serveOnce = async () => {
    const server = require('node:http').createServer((_, response) => response.end('ok'));
    await require('node:events').once(server.listen(0, '127.0.0.1'), 'listening');
    const text = await (await fetch('http://127.0.0.1:' + server.address().port)).text();
    server.closeAllConnections();
    await new Promise((resolve) => server.close(resolve));
    return text;
  };`;

async function evaluate(source) {
  const run = await runToEnd(['-e', `${SET_UP}; (async () => { ${source} })()`], { preload: [] });
  return { value: run.lines[0], stderr: run.stderr };
}

test('importing it starts nothing, and exports one function', async () => {
  const { value, stderr } = await evaluate(`print({
    exports: Object.keys(require('@request-end/auto/instrumentations')),
    listens: require('node:diagnostics_channel').hasSubscribers('undici:request:create'),
    sdk: globalThis[Symbol.for('opentelemetry.js.api.1')] ?? null,
    answer: await serveOnce(),
  })`);
  expect(value).toEqual({
    exports: ['createInstrumentations'],
    listens: false,
    sdk: null,
    answer: 'ok',
  });
  expect(stderr).toBe('');
});

test("they make spans for the app's SDK, and can be turned off and on", async () => {
  const { value, stderr } = await evaluate(`
    const { NodeSDK } = require('@opentelemetry/sdk-node');
    const kinds = [];
    const counter = { onStart() {}, onEnd: (span) => kinds.push(span.kind), shutdown() {} };
    const instrumentations = createInstrumentations({ only: ['http', 'undici'] });
    new NodeSDK({ instrumentations, spanProcessors: [counter], logRecordProcessors: [], metricReaders: [], autoDetectResources: false }).start();
    const seen = [];
    for (const method of ['enable', 'disable', 'enable']) {
      for (const each of instrumentations) each[method]();
      await serveOnce();
      seen.push(kinds.splice(0).sort());
    }
    print(seen);`);
  const serverAndClient = [1, 2];
  expect([value, stderr]).toEqual([[serverAndClient, [], serverAndClient], '']);
});

test('a library with an official instrumentation in the app is left out, unless it is named', async () => {
  const { value, stderr } = await evaluate(`
    require('@opentelemetry/instrumentation-http');
    const names = (options) => createInstrumentations(options).map((each) => each.instrumentationName.split('/').pop());
    print([names(), names({ only: ['http'] }), names({ except: ['pg'] })]);`);
  expect(value[0]).toEqual(expect.arrayContaining(['express', 'undici', 'postgres']));
  expect(value[0].filter((name) => ['http', 'fs'].includes(name))).toEqual([]);
  expect(value[1]).toEqual(['http']);
  expect(['http', 'pg'].map((name) => value[2].includes(name))).toEqual([true, false]);
  expect(stderr).toMatch(/^request-end: createInstrumentations\(\) leaves out http, as .*\n$/);
});

test('a wrong option is refused by name', async () => {
  const { value } =
    await evaluate(`print([{ only: ['pgg'] }, { only: 'pg' }, { skip: [] }].map((options) => {
    try { createInstrumentations(options) } catch (error) { return error.message }
  }))`);
  expect(value).toEqual([
    expect.stringMatching(/^request-end: only must be .* pg, .*not .*"pgg"/),
    expect.stringMatching(/^request-end: only must be a list .*not "pg"/),
    'request-end: skip is not an option; the choices are only, except, profile',
  ]);
});

test('a fault in an instrumentation, ours or official, is reported and does not reach the app', async () => {
  const { value, stderr } = await evaluate(`
    const broken = { getTracer: () => ({ startSpan() { throw new RangeError('broken') } }) };
    for (const each of createInstrumentations({ only: ['http', 'undici', 'fs'] })) each.setTracerProvider(broken);
    const { statSync } = require('node:fs');
    let code;
    try { statSync('missing') } catch (error) { code = error.code }
    print([statSync('.').isDirectory(), code, await serveOnce(), await serveOnce()]);`);
  expect(value).toEqual([true, 'ENOENT', 'ok', 'ok']);
  const failed = [...stderr.matchAll(/the (\w+) instrumentation failed.*RangeError: broken/g)];
  expect(failed.map(([, name]) => name).sort()).toEqual(['fs', 'http', 'undici']);
});
