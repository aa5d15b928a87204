import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { parseLines, runToEnd, serve, temporaryFolder, visit } from './support/child';
import { startCollector } from './support/collector';

const pathsOf = (records) => records.map((record) => record['url.path']);

test('values work as people type them', async () => {
  const file = join(temporaryFolder(), 'logs/requests.jsonl');
  const env = {
    REQUEST_END_FILE: ` ${file} `,
    REQUEST_END_FORMAT: 'JSON',
    REQUEST_END_IGNORE_PATHS: '/health, /static/*, *.ico, /a*b*ba,',
    REQUEST_END_SERVICES: 'api.stripe.com=stripe, 127.0.0.1 = itself',
    REQUEST_END_REDACT: 'ssn, pin',
    REQUEST_END_SAMPLE_RATE: '',
    REQUEST_END_FLUSH_SECONDS: ' ',
    OTEL_SDK_DISABLED: 'False',
    OTEL_EXPORTER_OTLP_ENDPOINT: '',
    OTEL_NODE_ENABLED_INSTRUMENTATIONS: ' ',
  };
  const ignored = ['/health', '/health?deep=1', '/static/js/app.js', '/favicon.ico', '/a-b-ba'];
  const logged = ['/call', '/healthy?pin=1&page=2', '/static', '/aba'];
  const { stdout, stderr } = await visit('server.cjs', [...ignored, ...logged], { env });
  expect(stdout + stderr).toBe('');

  const records = parseLines(readFileSync(file, 'utf8')).map((line) => line.attributes);
  expect(pathsOf(records)).toEqual(['/headers', '/call', '/healthy', '/static', '/aba']);
  expect(records[1]['itself.total.calls']).toBe(1);
  expect(records[2]['url.query']).toBe('pin=REDACTED&page=2');
  expect(records[2]).not.toHaveProperty(['request.sample_reason']);
});

test('sampling keeps errors and slow requests', async () => {
  const env = { REQUEST_END_SAMPLE_RATE: '0', REQUEST_END_SLOW_SECONDS: '0.5' };
  const { records } = await visit('server.cjs', ['/fail', '/', '/slow'], { env });
  expect(records.map((record) => record['request.sample_reason'])).toEqual(['error', 'slow']);
});

test('the readable format', async () => {
  const env = { REQUEST_END_FORMAT: 'Pretty', NO_COLOR: '1' };
  expect((await visit('server.cjs', ['/fail'], { env })).stdout).toMatch(
    /ERROR GET \/fail 500 error in /,
  );
});

test('OTEL_SDK_DISABLED turns everything off, checks included', async () => {
  const collector = await startCollector();
  const env = { ...collector.env, OTEL_SDK_DISABLED: 'TRUE', REQUEST_END_FORMAT: 'wrong' };
  const app = await serve('server.cjs', { env });
  expect((await app.call('/call')).text).not.toContain('traceparent');
  expect(await app.stop()).toMatchObject({ stdout: '', stderr: '', signal: 'SIGTERM' });
  expect(collector.posts).toEqual([]);
});

test.each([
  { OTEL_NODE_DISABLED_INSTRUMENTATIONS: 'fs, Undici, runtime-node' },
  { OTEL_NODE_ENABLED_INSTRUMENTATIONS: 'http, express' },
])('%o leaves fetch out', async (env) => {
  const { records } = await visit('module.mjs', ['/users/7'], { env });
  expect(records[2]).toMatchObject({ 'http.route': '/users/:id', 'http.total.calls': 1 });
});

test('OTEL_PROPAGATORS chooses the headers of outgoing calls', async () => {
  const sentWith = async (names) => {
    const app = await serve('server.cjs', { env: { OTEL_PROPAGATORS: names } });
    return Object.keys(JSON.parse((await app.call('/call')).text));
  };
  expect(await sentWith('')).toContain('traceparent');
  expect(await sentWith('b3, b3multi')).toEqual(expect.arrayContaining(['b3', 'x-b3-traceid']));
  expect(await sentWith('none')).toEqual(['host', 'connection']);
});

test.each([
  ['REQUEST_END_FORMAT', 'xml', 'takes json, pretty or none, but got "xml"'],
  ['REQUEST_END_SAMPLE_RATE', '10', 'takes a number from 0 to 1'],
  ['REQUEST_END_SLOW_SECONDS', '500ms', 'takes seconds'],
  ['REQUEST_END_FLUSH_SECONDS', '-1', 'takes seconds'],
  ['REQUEST_END_IGNORE_PATHS', '/ok, health', '/static/*, but got "health"'],
  ['REQUEST_END_SERVICES', 'https://api.example.test=api', 'list of host=name'],
  ['REQUEST_END_SERVICES', 'api.example.test=code', 'never code or request'],
  ['REQUEST_END_REDACT', 'ssn pin', 'takes a comma-separated list of names'],
  ['REQUEST_END_FILE', '.', 'EISDIR'],
  ['OTEL_SDK_DISABLED', 'maybe', 'takes true or false'],
  ['OTEL_EXPORTER_OTLP_ENDPOINT', 'me:secret@collector', 'https://, but got "REDACTED@collector"'],
  ['OTEL_TRACES_EXPORTER', 'otlp', 'needs OTEL_EXPORTER_OTLP_ENDPOINT'],
  ['OTEL_TRACES_EXPORTER', 'zipkin', 'takes otlp or none'],
  ['OTEL_NODE_ENABLED_INSTRUMENTATIONS', 'http,postgres', 'pg, pino'],
])('%s=%s stops start-up', async (name, value, explanation) => {
  const ran = await runToEnd(['-p', '"started"'], { env: { [name]: value } });
  expect(ran).toMatchObject({ code: 1, stdout: '' });
  expect(ran.stderr).toMatch(new RegExp(`^request-end: ${name}.*\\.\\n$`));
  expect(ran.stderr).toContain(explanation);
});

test('a misspelt variable is pointed out', async () => {
  const ran = await runToEnd(['-e', ''], { env: { REQUEST_END_IGNORE_PATH: '/health' } });
  expect(ran.code).toBe(0);
  expect(ran.stderr).toMatch(/ignoring REQUEST_END_IGNORE_PATH\. .*REQUEST_END_IGNORE_PATHS/);
});
