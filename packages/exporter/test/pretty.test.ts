import { PrettyLogExporter } from '@request-end/exporter';
import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { run } from './support/child.js';
import { collector, pipeline, request, traceId } from './support/sdk.mjs';

beforeEach(() => {
  vi.stubEnv('NO_COLOR', undefined).stubEnv('FORCE_COLOR', undefined).stubEnv('TERM', 'xterm');
});
afterEach(() => vi.unstubAllEnvs());

/** The block, less its time of day. */
function blockOf(record, { isTTY = false } = {}) {
  const destination = Object.assign(collector(), { isTTY });
  pipeline(new PrettyLogExporter({ destination })).emit(record);
  return destination.text.replace(/^\d\d:\d\d:\d\d\.\d{3} /, '');
}

const requestWith = (attributes, rest = {}) => ({
  ...request,
  context: undefined,
  attributes,
  ...rest,
});

test('a request is one block on stdout, in local time, even at process.exit()', async () => {
  const { stdout } = await run('pipeline(new PrettyLogExporter()).emit(request); process.exit()', {
    env: { TZ: 'Asia/Tokyo' },
  });
  expect(stdout).toBe(`18:15:04.120 INFO  POST /register 201 in 182.6 ms trace=${traceId}
  code      ██████████████████··  89%  163.1 ms
  db        ██··················   8%   15.0 ms  35 calls (select ×35)
  accounts  ····················   2%    4.5 ms  3 calls (getUser ×2, createUser ×1)
`);
});

test('a failure shows its overlap, its own fields and its exception', () => {
  const attributes = {
    'http.server.request.duration': 2,
    'code.duration': 0.5,
    'request.id': 'upstream-1',
    'request.outcome': 'error',
    'http.request.method': 'GET',
    'http.route': '/users/:id',
    'url.path': '/users/7',
    'http.response.status_code': 500,
    'network.peer.port': 50000,
    'db_detailed.total.calls': 3,
    'db_detailed.total.duration': 4.5,
    'db.total.calls': 3,
    'db.total.duration': 1.5,
    'db.total.errors': 1,
    'user.name': 'two words',
    'cart.items': [1, 2],
    'exception.type': 'TypeError',
    'exception.message': 'no user',
    'exception.stacktrace': 'TypeError: no user\n    at load (app.js:1:1)',
  };
  expect(blockOf(requestWith(attributes, { severityNumber: 17 }))).toBe(
    `ERROR GET /users/:id (/users/7) 500 error in 2.00 s
  db           ███████████████·····  75%    1.50 s  3 calls, 1 failed
  code         █████···············  25%  500.0 ms
  db_detailed  sum, not a share             4.50 s  3 calls
  request.id=upstream-1 user.name="two words" cart.items=[1,2]
  │ TypeError: no user
  │     at load (app.js:1:1)
`,
  );
});

test('each cause has a row, and a count below five has none', () => {
  const job = { 'request.name': 'sync', 'request.duration': 1 };
  const attributes = {
    ...job,
    'request.repeated.calls': 25,
    'request.repeated.summary': 'SELECT items',
    'request.repeated.duration': 0.05,
    'request.repeated.type': 'db',
    'request.repeated.fingerprint': '5ba00536dfc4',
    'request.repeated.site': 'src/\u001b[2Jorders.js:42',
    'request.repeated.statement': 'SELECT * FROM items WHERE id = ?',
    'request.slowest.summary': 'GET api.test',
    'request.slowest.duration': 0.3,
    'request.loop.held': 0.1,
    'request.loop.waited': 0.2,
    'request.loop.blocker': 'POST /login',
    'request.loop.idle': 0.04,
  };
  expect(blockOf(requestWith(attributes))).toBe(`INFO  sync in 1.00 s
  repeated  SELECT items ×25 in 50.0 ms at src/\\u001b[2Jorders.js:42
            SELECT * FROM items WHERE id = ?
  slowest   GET api.test in 300.0 ms
  blocked   the event loop for 100.0 ms
  delayed   up to 200.0 ms by POST /login
  idle      40.0 ms of code was a wait that has no span
`);
  const quiet = { ...job, 'request.repeated.calls': 2, 'request.loop.waited': 0.02 };
  expect(blockOf(requestWith(quiet))).toBe(`INFO  sync in 1.00 s
  delayed   up to 20.0 ms by unknown code
`);
});

test('a job that took no time has its name, and only its four longest subtypes', () => {
  const attributes = {
    'request.name': 'send mail',
    'request.duration': 0,
    'db.total.calls': 6,
    'exception.message': 'no stack',
  };
  for (const [seconds, name] of [...'abcdef'].entries()) {
    Object.assign(attributes, { [`db.calls.${name}`]: 1, [`db.duration.${name}`]: seconds });
  }
  expect(blockOf(requestWith(attributes))).toBe(`INFO  send mail in 0.00 ms
  db  ····················   0%   0.00 ms  6 calls (f ×1, e ×1, d ×1, c ×1, 2 more)
  │ no stack
`);
});

test('every repeat has a row, and so has the code that ran', () => {
  const attributes = {
    'request.name': 'feed',
    'request.duration': 0.3,
    'request.repeated.summary': 'SELECT tags',
    'request.repeated.calls': 9,
    'request.repeated.site': 'db.js:4',
    'request.repeated.callers': ['feed.js:12', 'app.js:3'],
    'request.repeated.others.summary': ['SELECT users', 'SELECT likes'],
    'request.repeated.others.calls': [8, 7],
    'request.repeated.others.duration': [0.02, 0.01],
    'request.repeated.others.site': ['db.js:8', ''],
    'request.hot.function': 'hash',
    'request.hot.via': 'bcryptjs',
    'request.hot.site': 'auth.js:2',
    'request.hot.duration': 0.2,
    'cpu_detailed.duration.app': 0.01,
    'cpu_detailed.duration.bcryptjs': 0.2,
    'cpu_detailed.total.duration': 0.21,
  };
  expect(blockOf(requestWith(attributes))).toBe(`INFO  feed in 300.0 ms
  repeated  SELECT tags ×9 at db.js:4
            from feed.js:12, from app.js:3
  repeated  SELECT users ×8 in 20.0 ms at db.js:8
  repeated  SELECT likes ×7 in 10.0 ms
  hot       hash (bcryptjs) in 200.0 ms at auth.js:2
  ran in    bcryptjs 200.0 ms, app 10.0 ms
`);
});

test.each(['request.stuck', undefined])('a stuck request, with the event name %s', (eventName) => {
  const attributes = {
    'request.name': 'report',
    'request.elapsed': 61,
    'request.slowest.summary': 'UPDATE stock',
    'request.slowest.duration': 60,
  };
  const record = { eventName, body: 'request.stuck report', severityNumber: 13, attributes };
  expect(blockOf(record)).toBe(`WARN  report stuck after 61.00 s
  waiting   UPDATE stock in 60.00 s
`);
});

test('another record is one line', () => {
  const record = { severityNumber: 13, body: 'low stock', attributes: { sku: 'A1' } };
  expect(blockOf(record)).toBe('WARN  low stock sku=A1\n');
});

test('control characters in user text are escaped', () => {
  const evil = '\x1b[2J\x9b\r\u202e\nINFO forged';
  const keys = ['http.route', 'url.path', 'http.request.method', 'request.outcome', 'note', evil];
  const attributes = {
    ...Object.fromEntries(keys.map((key) => [key, evil])),
    [`${evil}.total.calls`]: 1,
    [`${evil}.calls.${evil}`]: 1,
    list: [evil],
    'exception.type': evil,
    'exception.stacktrace': evil,
  };
  for (const record of [requestWith(attributes), { body: evil, eventName: evil, attributes }]) {
    const [headline, ...details] = blockOf(record).trimEnd().split('\n');
    expect(headline).toContain(String.raw`\u001b[2J\u009b\r\u202e\nINFO forged`);
    expect(headline + details.join('')).not.toMatch(/[\p{Cc}\u202e]/u);
    expect(details.filter((line) => !/^ {2}(?!INFO)/.test(line))).toEqual([]);
  }
});

test.each([
  [true, {}, true],
  [false, {}, false],
  [true, { NO_COLOR: '1' }, false],
  [true, { NO_COLOR: '' }, true],
  [true, { TERM: 'dumb' }, false],
  [true, { FORCE_COLOR: '0' }, false],
  [false, { FORCE_COLOR: '1' }, true],
  [true, { FORCE_COLOR: '1', NO_COLOR: '1' }, false],
])('on a terminal: %s, with %j, colour: %s', (isTTY, env, isColored) => {
  for (const [name, value] of Object.entries(env)) vi.stubEnv(name, value);
  expect(blockOf(request, { isTTY }).includes('\x1b[')).toBe(isColored);
});
