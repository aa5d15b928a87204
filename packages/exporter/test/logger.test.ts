import { readFileSync } from 'node:fs';
import { JsonLinesLogExporter, LoggerLogExporter } from '@request-end/exporter';
import pino from 'pino';
import { expect, test } from 'vitest';
import winston from 'winston';
import { messagesIn, parseLines, scratchPath, start } from './support/child.js';
import { collector, pipeline, request } from './support/sdk.mjs';

const loggers = {
  pino: (stream) =>
    pino(
      {
        level: 'trace',
        base: null,
        timestamp: false,
        messageKey: 'message',
        formatters: { level: (level) => ({ level }) },
      },
      stream,
    ),
  winston: (stream, options = { level: 'silly' }) =>
    winston.createLogger({ ...options, transports: [new winston.transports.Stream({ stream })] }),
  'a winston child': (stream) => loggers.winston(stream).child({}),
  'winston with syslog levels': (stream) =>
    loggers.winston(stream, { level: 'debug', levels: winston.config.syslog.levels }),
  'a logger with only info': (stream) => ({
    stream,
    info(fields, message) {
      this.stream.write(`${JSON.stringify({ level: 'info', message, ...fields })}\n`);
    },
  }),
};

async function logged(name, records) {
  const stream = collector();
  const { emit, provider } = pipeline(new LoggerLogExporter({ logger: loggers[name](stream) }));
  for (const record of records) emit(record);
  await provider.shutdown();
  await expect.poll(() => parseLines(stream.text).length, { timeout: 30_000 }).toBe(records.length);
  return parseLines(stream.text);
}

test.each(Object.keys(loggers))('%s gets the JSON line, and the body as message', async (name) => {
  const record = {
    ...request,
    body: 'request.end GET /caf%c3%a9/%d0%s 200',
    attributes: { ...request.attributes, ratio: Number.NaN },
  };
  const destination = collector();
  pipeline(new JsonLinesLogExporter({ destination })).emit(record);
  expect(await logged(name, [record])).toEqual([
    { ...JSON.parse(destination.text), level: 'info', message: record.body },
  ]);
});

test.each([
  ['pino', 'info trace debug info info warn error error fatal'],
  ['winston', 'info silly debug info info warn error error error'],
  ['winston with syslog levels', 'info debug debug info info warning error error crit'],
  ['a logger with only info', 'info info info info info info info info info'],
])('%s logs at the nearest level it has', async (name, levels) => {
  const severities = [undefined, 1, 8, 9, 12, 13, 17, 20, 24];
  const records = severities.map((severityNumber) => ({ severityNumber, body: 'hello' }));
  expect((await logged(name, records)).map((line) => line.level).join(' ')).toBe(levels);
});

test('a body that is not text becomes JSON, and a missing one the event name', async () => {
  const lines = await logged('pino', [{ body: { n: 1n } }, { eventName: 'cart.paid' }]);
  expect(lines.map((line) => line.message)).toEqual(['{"n":"1"}', 'cart.paid']);
  expect(lines[0]).not.toHaveProperty('body');
});

test('a logger that changes its fields changes nothing else', () => {
  const seen = [];
  const info = (fields) => {
    seen.push(structuredClone(fields.resource));
    fields.resource.changed = true;
  };
  const resourceFilter = (key) => key === 'os.type';
  const { emitMany } = pipeline(new LoggerLogExporter({ logger: { info }, resourceFilter }), {
    resource: { 'os.type': 'linux', 'service.name': 'shop' },
  });
  emitMany(2);
  expect(seen).toEqual([{ 'os.type': 'linux' }, { 'os.type': 'linux' }]);
});

test("shutdown flushes pino's own buffer", async () => {
  const dest = scratchPath();
  const logger = pino(pino.destination({ dest, minLength: 4096, sync: false }));
  const { emit, provider } = pipeline(new LoggerLogExporter({ logger }));
  emit(request);
  await provider.shutdown();
  expect(parseLines(readFileSync(dest, 'utf8'))).toMatchObject([{ msg: request.body }]);
});

test.each([
  ['throws', '{ info() { throw new Error("down") } }', 'down'],
  ['rejects', '{ async info() { throw new Error("down") } }', 'down'],
  ['has been ended', '(await import("winston")).createLogger().end()', 'it has been ended'],
])('a logger that %s fails the export, and is reported once', async (_name, logger, cause) => {
  const app = start(`
    const { emitMany, results } = pipeline(new LoggerLogExporter({ logger: ${logger} }));
    emitMany(3); await nextTurn(); tell(results.failed);`);
  expect(await app.note()).toBe(3);
  const { exitCode, stderr } = await app.finished();
  expect(exitCode).toBe(0);
  expect(messagesIn(stderr)).toEqual([expect.stringContaining(`the logger failed (${cause})`)]);
});
