import { expect, test } from 'vitest';
import { blog, stuck, stuckLine } from './blog';
import { answer, command } from './in-process';
import { file, lines, log, record, shop, times } from './support';

const db = { 'db.select': [2, 0.015] };

async function problems(content) {
  const { stdout, code } = await command(['check', '--json', file(content)]);
  const verdict = JSON.parse(stdout);
  expect(code).toBe(verdict.errors > 0 ? 1 : 0);
  return verdict.problems.map(({ line, level, rule }) => `${line} ${level} ${rule}`);
}

test('good records pass, and other lines are counted', async () => {
  const { stdout, code } = await command(['check', file(`> npm start\n${lines(shop)}`)]);
  expect([code, stdout]).toEqual([
    0,
    'Checked 37 records: 0 errors, 0 warnings. Skipped 1 other line.\n',
  ]);
});

test('terms that were each rounded to the microsecond pass', async () => {
  const records = times(2000, (index) => {
    const parts = [1, 2, 3, 4, 5, 6].map((part) => ((index + 1) * part * Math.PI) % 0.01);
    const whole = Number(parts.reduce((sum, part) => sum + part).toFixed(6));
    const calls = Object.fromEntries(parts.slice(1).map((part, type) => [`t${type}.x`, [1, part]]));
    return { code: parts[0], calls, 'http.server.request.duration': whole };
  });
  expect(await answer(['check', log(records)])).toMatchObject({
    records: 2000,
    errors: 0,
    warnings: 0,
  });
});

test.each([
  [
    'code time that is off by 0.1 ms',
    { code: 0.010123, calls: db, 'code.duration': 0.010223 },
    ['error identity'],
  ],
  ['code time that leaves out a type', { calls: db, 'code.duration': 0.025 }, ['error identity']],
  [
    'parallel work that is not _detailed',
    { 'db.total.duration': 0.03, 'code.duration': undefined },
    ['error identity'],
  ],
  [
    'negative code time',
    { 'db.total.duration': 0.03, 'code.duration': -0.02 },
    ['error not-a-number', 'error identity'],
  ],
  ['a total in milliseconds', { calls: db, 'db.total.duration': 15 }, ['error milliseconds']],
  [
    'the same, with no code time',
    { calls: db, 'db.total.duration': 15, 'code.duration': undefined },
    ['error milliseconds'],
  ],
  [
    'the duration in milliseconds',
    { calls: db, 'http.server.request.duration': 25 },
    ['error milliseconds'],
  ],
  [
    'everything in milliseconds',
    { code: 167.6, calls: { 'db.select': [2, 15] } },
    ['error milliseconds'],
  ],
  ['a subtype over its total', { calls: db, 'db.duration.select': 0.5 }, ['error subtypes']],
  ['a subtype with no total', { 'db.duration.select': 0.001 }, ['warning subtypes']],
  ['a count that is text', { calls: db, 'db.total.calls': 'two' }, ['error not-a-number']],
  ['no duration', { 'http.server.request.duration': undefined }, ['error no-duration']],
  ['a key that is also a prefix', { user: 'x', 'user.id': 1 }, ['error clashing-keys']],
  ['numbers as strings', { 'code.duration': '0.01' }, []],
  ['an event stream', { code: 95.123456 }, []],
])('%s', async (_, fields, expected) => {
  const content = `banner\r\n\r\n${lines([record(), record(fields), record()])}`;
  expect(await problems(content)).toEqual(expected.map((problem) => `4 ${problem}`));
});

test("the spec's first example adds up, but has the older spelling and its clashes", async () => {
  const example = record({
    code: 0.1631,
    method: null,
    'http.method': 'POST',
    'http.server.request.duration': 0.182603120803833,
    'api.total.duration': 0.0045,
    'db.calls.queries': 35,
    'db.duration.queries': 0.015,
    'db.calls': 35,
    'db.duration': 0.015,
  });
  expect(await problems(lines([example]))).toEqual([
    '1 warning old-spelling',
    '1 error clashing-keys',
    '1 error clashing-keys',
  ]);
});

test('one long request among many is only a warning', async () => {
  expect(await problems(lines([...shop, record({ code: 30 })]))).toEqual([
    '38 warning milliseconds',
  ]);
});

test('a cut line and a missing time', async () => {
  const content = lines([{ ...record(), timestamp: undefined }, record()]).slice(0, -20);
  expect(await problems(content)).toEqual(['1 warning no-timestamp', '2 error not-json']);
});

test('keys clash across the lines of a service, and the message has both places', async () => {
  const name = log([
    record({ 'user.id': 1 }),
    record({ service: 'admin', user: 'x' }),
    record({ user: 'x' }),
  ]);
  const { stdout } = await command(['check', name]);
  expect(stdout).toMatch(
    new RegExp(`^${name}:3: error: user clashes with user.id \\(${name}:1\\).*\nChecked 3`),
  );
});

test('too many fields, at the line that passes the limit', async () => {
  // Every record has the same six, and one of its own.
  expect(await problems(lines(times(1200, (index) => ({ [`order.${index}`]: 1 }))))).toEqual([
    '995 error too-many-fields',
  ]);
});

test('a mistake on every line is listed 20 times and counted in full', async () => {
  for (const fields of [{ 'code.duration': 0.001 }, { code: 182.6 }]) {
    const { stdout } = await command(['check', log(times(500, () => fields))]);
    expect(stdout.split('\n').slice(20)).toEqual([
      'and 480 more problems of the same kinds',
      'Checked 500 records: 500 errors, 0 warnings.',
      '',
    ]);
  }
});

test('filters narrow what is checked', async () => {
  const name = log([record({ route: '/bad', 'code.duration': 0 }), record({ at: 5 })]);
  for (const args of [
    ['--route', '/a'],
    ['--since', '2026-03-02T09:00:01'],
  ]) {
    expect(await answer(['check', name, ...args])).toMatchObject({ records: 1, errors: 0 });
  }
});

test('lists hold what they should, and those of the other repeats are of one length', async () => {
  const good = blog.find(({ attributes }) => attributes['request.repeated.others.calls']);
  const changed = (key, value) => ({
    ...good,
    attributes: { ...good.attributes, [`request.repeated.${key}`]: value },
  });
  const records = [
    good,
    changed('callers', '["a.js:1"]'),
    changed('callers', 'a.js:1'),
    changed('others.calls', ['many']),
    changed('others.site', undefined),
  ];
  expect(await problems(lines(records))).toEqual([3, 4, 5].map((line) => `${line} error lists`));
});

test('a stream may last for minutes', async () => {
  expect(await problems(lines([record({ code: 600, 'request.streamed': true })]))).toEqual([]);
});

test('a stuck line has the time elapsed, and no duration', async () => {
  const records = [
    ...stuck.slice(0, 2),
    record(),
    stuckLine('long', {}),
    stuckLine(5, { 'request.duration': 5 }),
  ];
  expect(await problems(lines(records))).toEqual(['4 error no-duration', '5 error stuck']);
});
