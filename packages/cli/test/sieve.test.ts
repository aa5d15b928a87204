// DuckDB reads some lines in place, and the rest are unwrapped. Each record must go exactly one way.
import { appendFileSync, mkdirSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { durationOf } from '../src/base/spec';
import { DuckEngine } from '../src/duckdb/engine';
import { prepareSource } from '../src/duckdb/source';
import { REQUESTS, total } from '../src/engine/totals';
import { readEntries } from '../src/input/entries';
import { findInputs } from '../src/input/files';
import { command } from './in-process';
import { cli, file, folder, lines, record, seeded, times } from './support';

const raw = JSON.stringify;

const MISHAPS = [
  (line) => `web-1 | ${line}`,
  (line) => `\x1b[36mw\xc3\xa9b {1} \x01\x1b[0m ${line}`,
  (line) => `\xff ${line}`,
  (line) => `50%\r${line}`,
  (line) => `${line}\r`,
  (line) => `${line} \x1b[0m`,
  (line) => line + line.replace('"spanId":"', '$&x'),
  (line, random) => line.slice(0, random() * line.length),
  (line, random) => line.slice(0, random() * (line.length - 1)) + line,
  (line, random) => line.slice(random() * line.length),
  (line) => line.slice(0, -1),
  (line) => line.replaceAll('":', '": ').replaceAll(',"', ', "'),
  (line) => line.replace('"/a"', '"/\\ud83d"'),
  (line) => line.replace('"/a"', '"/\\ud83d\\ude00\\u0000"'),
  (line) => line.replace('"/a"', '"/\xe9"'),
  (line) => line.replace('"/a"', '"/\t"'),
  (line) => line.replace('"/a"', '{"a":[{}]}'),
  (line) => line.replace('200', '200,'),
  (line) => line.replace('200', '0200'),
  (line) => line.replace('duration":0.01', 'duration":-1'),
  (line) => line.replace('duration":0.01', 'duration":"1e-2"'),
  (line) => line.replace('2026-03-02', '2026-02-30'),
  (line) => line.replace('"timestamp"', '"time"'),
  (line) => line.replace('"type"', '"subtype"'),
  (line) => raw({ message: line }),
  (line) => `{"data":${line}}`,
  (line) => JSON.stringify(JSON.parse(line), null, 1),
  (line) => `\n \n"Error: {\n    at [x\n${line}`,
  (line) => `{\n  "msg": "request.end is on"\n}\n${line}`,
];

test.each([1, 2])(
  'a log of mishaps gives what reading it line by line gives (seed %i)',
  async (seed) => {
    const random = seeded(seed);
    const text = times(3000, () => ({})).map((one) => {
      const mishap = MISHAPS[Math.floor(random() * MISHAPS.length * 3)];
      return mishap ? mishap(raw(one), random) : raw(one);
    });
    const bytes = Buffer.from(text.join('\n'), 'latin1');

    const found = [];
    await readEntries([bytes], ({ content }) => {
      if (content.attributes && durationOf(content.attributes) !== undefined) found.push(content);
    });
    const { stdout } = await command([
      'query',
      '--json',
      'SELECT span_id FROM requests',
      file(bytes),
    ]);
    expect(found.length).toBeGreaterThan(2500);
    expect(
      JSON.parse(stdout)
        .map((row) => row.span_id)
        .sort(),
    ).toEqual(found.map((one) => one.spanId).sort());
  },
);

test('records among other lines, or behind a prefix, are not copied', async () => {
  const noise = `> shop start\nError: x\n    at y\n{\n  "a": 1\n}\n{"level":\n{"msg":"request.end is on"}\n`;
  const text = times(300, () => ({}))
    .map((one) => `${noise}${raw(one)}\n`)
    .join('');
  const scratch = join(folder, 'scratch');
  mkdirSync(scratch);
  for (const content of [text, text.replace(/.*\n/g, 'shop-1  | $&')]) {
    const source = await prepareSource(await findInputs([join(folder, file(content))]), scratch);
    expect([source.skippedLines, readdirSync(scratch)]).toEqual([8 * 300, []]);
  }
});

test('a log of many chunks loses nothing where they meet, and its lines keep their numbers', async () => {
  const line = `${raw(record({ padding: 'x'.repeat(2000) }))}\r\n`;
  const count = Math.floor(2 ** 24 / line.length) - 1;
  const wide = JSON.stringify(
    record({ padding: 'x'.repeat(6000), calls: { 'late.x': [1, 1] } }),
    null,
    2,
  );
  const name = file(`${line.repeat(count)}${wide}\n${line.repeat(10)}${line.slice(0, 99)}`);
  const { stdout, stderr } = await cli(['report', '--json', name]);
  expect(JSON.parse(stdout)).toMatchObject({
    records: count + 11,
    skippedLines: 1,
    routes: [{ seconds: { late: 1 } }],
  });
  expect(stderr).toContain(`${name}:${count + wide.split('\n').length + 11}: not whole JSON`);
});

describe('what only one line has, long after the patterns were made, still counts', () => {
  const usual = times(600, () => ({ host: "o'hare", calls: { 'db.select': [9, 0.01] } }));
  const reportWith = async (odd) => {
    const name = file(lines([...usual, odd, ...usual.slice(0, 5)]));
    return JSON.parse((await command(['report', '--json', name])).stdout);
  };

  test('a time with an offset', async () => {
    const odd = { ...record({ host: "o'hare" }), timestamp: '2026-03-02T09:00:00.000-05:30' };
    expect(await reportWith(odd)).toMatchObject({
      from: '2026-03-02T09:00:00.000Z',
      to: '2026-03-02T14:30:00.000Z',
    });
  });

  test.each([10, '10', 12.5])('%j calls of a subtype that had few', async (count) => {
    const odd = record({ host: "o'hare", calls: { 'db.select': [10, 0.01] } });
    odd.attributes['db.calls.select'] = count;
    const { routes } = await reportWith(odd);
    expect(routes[0].types[0].subtypes).toMatchObject([
      { subtype: 'select', maxCalls: Number(count), requestsWithManyCalls: 1 },
    ]);
  });

  test.each([
    ['another service', { 'service.name': 'mail', 'host.name': "o'hare" }, 'mail'],
    ['a service that is a number', { 'service.name': 7, 'host.name': "o'hare" }, '7'],
    ['no resource', undefined, null],
  ])('%s', async (_, resource, service) => {
    const { routes } = await reportWith({ ...record(), resource });
    expect(routes.map((route) => [route.service, route.requests])).toEqual([
      ['shop', 605],
      [service, 1],
    ]);
  });

  test.each([
    ['the same host in another process', { 'host.name': "o'hare", 'process.pid': 2 }, ["o'hare"]],
    ['another host', { 'host.name': 'web-2' }, ["o'hare", 'web-2']],
    ['no host', {}, ["o'hare", null]],
  ])('%s', async (_, rest, hosts) => {
    const odd = { ...record(), resource: { 'service.name': 'shop', ...rest } };
    const engine = new DuckEngine(await findInputs([join(folder, file(lines([...usual, odd])))]));
    const { scan } = await total(engine, {
      selection: {},
      groupBy: () => ['service'],
      extracts: [],
    });
    const rows = await scan.rows(
      REQUESTS,
      (all) => `SELECT DISTINCT host FROM (${all}) ORDER BY 1`,
    );
    await engine.close();
    expect(rows.map(({ host }) => host)).toEqual(hosts);
  });
});

test('a live log may gain a line of any kind while it is read', async () => {
  const path = join(folder, file(lines(times(5, () => ({})))));
  const engine = new DuckEngine(await findInputs([path]));
  const count = () => engine.rows((sql) => `SELECT count(time_ms) AS n FROM (${sql.logs({})})`, []);
  expect(await count()).toEqual([{ n: 5n }]);
  appendFileSync(path, `Restarting\n${raw(record()).slice(0, 200)}`);
  expect(await count()).toEqual([{ n: 5n }]);
  await engine.close();
});

test('a line that a live log gains counts in full, however unlike the others it is', async () => {
  const usual = times(300, () => ({ host: 'web-1', calls: { 'db.select': [1, 0.01] } }));
  const path = join(folder, file(lines(usual)));
  const engine = new DuckEngine(await findInputs([path]));
  await engine.rows(() => 'SELECT 1');
  const calls = { 'db.select': [12, 0.02], 'smtp.send': [1, 0.5] };
  const late = record({ service: 'mail', calls, 'request.sample_weight': 2 });
  appendFileSync(path, lines([{ ...late, timestamp: '2026-03-02T09:00:00.000-05:00' }]));
  const { totals } = await total(engine, {
    selection: {},
    groupBy: () => ['service'],
    extracts: [],
  });
  await engine.close();
  const mail = totals.find(({ group }) => group[0] === 'mail');
  expect(mail).toMatchObject({ requests: 2, lastTime: Date.parse('2026-03-02T14:00:00Z') });
  expect([mail.sums.get('smtp.total.duration'), mail.many.get('db.calls.select')]).toEqual([1, 2]);
});
