import { createWriteStream } from 'node:fs';
import { JsonLinesLogExporter } from '@request-end/exporter';
import { expect, test } from 'vitest';
import { numbersInFile, parseLines, range, run, scratchPath } from './support/child.js';
import { collector, pipeline, request, spanId, traceId } from './support/sdk.mjs';

async function textOf(records, { resourceFilter, ...options } = {}) {
  const destination = collector();
  const exporter = new JsonLinesLogExporter({ destination, resourceFilter });
  const { emit, provider } = pipeline(exporter, options);
  for (const record of records) emit(record);
  await provider.forceFlush();
  return destination.text;
}

const lineOf = async (record, options = {}) => JSON.parse(await textOf([record], options));

const requestLine =
  `{"timestamp":"2026-03-02T09:15:04.120+00:00","traceId":"${traceId}","spanId":"${spanId}",` +
  '"type":"request.end","severityText":"INFO3","severityNumber":11,' +
  `"attributes":${JSON.stringify(request.attributes)},"resource":{"service.name":"shop"}}\n`;

test('a request is one line, with its keys in order and no body', async () => {
  expect(await textOf([request])).toBe(requestLine);
});

test('a request is known without its event name, but a look-alike message is not', async () => {
  expect(await textOf([{ ...request, eventName: undefined }])).toBe(requestLine);
  for (const record of [
    { body: 'request.end was slow' },
    { body: 'request.ended', attributes: { 'code.duration': 1 } },
  ]) {
    const line = await lineOf(record);
    expect(line.body).toBe(record.body);
    expect(line).not.toHaveProperty('type');
  }
});

test('other records keep their body, and leave out what they lack', async () => {
  const { timestamp } = request;
  const records = [
    { timestamp, body: 'hello' },
    {
      timestamp,
      eventName: 'cart "paid"',
      severityText: 'a\nb',
      severityNumber: 9,
      body: { n: 0 },
    },
  ];
  const start = '{"timestamp":"2026-03-02T09:15:04.120+00:00"';
  const end = '"attributes":{},"resource":{"service.name":"shop"}}\n';
  expect(await textOf(records)).toBe(
    `${start},"body":"hello",${end}` +
      `${start},"type":"cart \\"paid\\"","severityText":"a\\nb","severityNumber":9,"body":{"n":0},${end}`,
  );
});

test('timestamps are cut to the millisecond, in whatever order they come', async () => {
  const times = [
    [1772442904, 999_999_999],
    [1772442905, 0],
    [1772442904, 7_000_000],
    [0, 50_000_000],
    [1772442904, 1e9],
  ];
  const lines = parseLines(await textOf(times.map((timestamp) => ({ timestamp }))));
  expect(lines.map((line) => line.timestamp)).toEqual([
    '2026-03-02T09:15:04.999+00:00',
    '2026-03-02T09:15:05.000+00:00',
    '2026-03-02T09:15:04.007+00:00',
    '1970-01-01T00:00:00.050+00:00',
    '2026-03-02T09:15:05.000+00:00',
  ]);
});

test.each([new Date(Number.NaN), 1e18])(
  'the impossible time %s gives the present',
  async (time) => {
    const before = Date.now();
    const written = Date.parse((await lineOf({ timestamp: time })).timestamp);
    expect(written).toBeGreaterThanOrEqual(before);
    expect(written).toBeLessThanOrEqual(Date.now());
  },
);

const resource = {
  'service.name': 'shop',
  'host.name': Promise.resolve('web-1'),
  'process.pid': 7,
  'process.command_args': ['node', '--password=hunter2'],
  'processor.kind': 'arm',
  'os.type': 'linux',
  'telemetry.sdk.name': 'opentelemetry',
};

test('the resource leaves out process, os and telemetry, but for the pid', async () => {
  expect((await lineOf(request, { resource })).resource).toEqual({
    'service.name': 'shop',
    'host.name': 'web-1',
    'process.pid': 7,
    'processor.kind': 'arm',
  });
});

test('resourceFilter replaces that rule, and is asked once for each key', async () => {
  const asked = [];
  const resourceFilter = (key) => asked.push(key) && key === 'os.type';
  const lines = parseLines(await textOf([request, request], { resource, resourceFilter }));
  expect(lines.map((line) => line.resource)).toEqual(Array(2).fill({ 'os.type': 'linux' }));
  expect(asked).toEqual(Object.keys(resource));
});

test('forceFlush waits for a Writable, which shutdown leaves open', async () => {
  const path = scratchPath();
  const destination = createWriteStream(path);
  const { emitMany, provider } = pipeline(new JsonLinesLogExporter({ destination }), {
    batch: true,
  });
  emitMany(1000);
  await provider.forceFlush();
  expect(numbersInFile(path)).toEqual(range(1000));
  await provider.shutdown();
  expect(destination.writable).toBe(true);
  destination.end();
});

test('awkward values give one valid line each, as a body and as an attribute', async () => {
  const cases = [
    ['(() => { const o = { a: 1 }; o.self = o; return o })()', { a: 1, self: '[Circular]' }],
    ['(() => { const o = { a: 1 }; return [o, o] })()', [{ a: 1 }, { a: 1 }]],
    ['2n ** 64n', '18446744073709551616'],
    ['NaN', 'NaN'],
    ['[1, -Infinity, null]', [1, '-Infinity', null]],
    ['new Uint8Array([104, 105])', 'aGk='],
    ['new Uint8Array()', ''],
    ['[Buffer.from("hi")]', ['aGk=']],
    [String.raw`'a\nb\r\n\u2028'`, 'a\nb\r\n\u2028'],
    [String.raw`'\x1b[2J\x9b2J\x7f\u202e'`, '\x1b[2J\x9b2J\x7f\u202e'],
    [String.raw`'\ud83d 😀 \ude00'`, '\ufffd 😀 \ufffd'],
    [String.raw`({ '\ud83d': '\\ud83d null' })`, { '\ufffd': '\\ud83d null' }],
    ['({ a: 1, get b() { throw new Error() } })', { a: 1, b: '[Unreadable]' }],
    [`JSON.parse('{"__proto__":1}')`, JSON.parse('{"__proto__":1}')],
    ['new Date(0)', '1970-01-01T00:00:00.000Z'],
    ['new Map([["a", new Set([1])]])', { a: [1] }],
    [
      'new RangeError("far", { cause: 1 })',
      { name: 'RangeError', message: 'far', cause: 1, stack: expect.stringContaining('far') },
    ],
    ['Array(1e5).fill().reduce((inner) => [inner], [])', expect.any(Array)],
  ];
  const { stdout, stderr } = await run(`
    // The SDK refuses some of these as attributes, but a processor can still put them there.
    const onEmit = (record) => { record.attributes.value = record.body; };
    const { emit, provider } = pipeline(new JsonLinesLogExporter(), { batch: true, onEmit });
    for (const body of [${cases.map(([code]) => code)}]) emit({ body });
    await provider.shutdown();`);
  const expected = cases.map(([, value]) => value);
  expect(stderr).toBe('');
  expect(parseLines(stdout).map((line) => line.body)).toEqual(expected);
  expect(parseLines(stdout).map((line) => line.attributes.value)).toEqual(expected);
  expect(stdout.replaceAll('\n', '')).not.toMatch(/[\p{Cc}\u2028\u202e]/u);
});
