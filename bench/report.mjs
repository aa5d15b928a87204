// How `request-end report` compares with a hand-written DuckDB query, on a clean log and on real ones.
// node bench/report.mjs [records] [rounds]    Needs a build, and 4 kB of temporary disk for each record.
import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { statSync } from 'node:fs';
import { writeTraffic } from './report-traffic.mjs';
import { alternate, beside, median, round, scratchFile } from './support.mjs';

const RECORDS = Number(process.argv[2] ?? 1_000_000);
const ROUNDS = Number(process.argv[3] ?? 7);

const report = (file) => [beside('../packages/cli/bin/request-end.mjs'), 'report', '--json', file];
const byHand = (style, file) => [beside('report-by-hand.mjs'), style, file];

const PRINT_USAGE = `data:text/javascript,import{writeSync}from'node:fs';import{isMainThread}from'node:worker_threads';
  if(isMainThread)process.on('exit',()=>writeSync(3,JSON.stringify(process.resourceUsage())))`;

/** A whole process, start-up included. */
function measure(args) {
  const start = performance.now();
  const stdio = ['ignore', 'pipe', 'pipe', 'pipe'];
  const { status, output } = spawnSync(process.execPath, ['--import', PRINT_USAGE, ...args], {
    stdio,
  });
  const wall = (performance.now() - start) / 1000;
  assert.equal(status, 0, String(output[2]));
  const { userCPUTime, systemCPUTime, maxRSS } = JSON.parse(output[3]);
  return {
    wall,
    cpu: (userCPUTime + systemCPUTime) / 1e6,
    megabytes: maxRSS / 1024,
    answer: JSON.parse(output[1]),
  };
}

async function race(commands, rounds) {
  const runs = await alternate(Object.keys(commands), rounds, (name) => measure(commands[name]));
  return Object.entries(runs).map(([name, results]) => ({
    name,
    wall: median(results.map(({ wall }) => wall)),
    cpu: median(results.map(({ cpu }) => cpu)),
    megabytes: Math.max(...results.map(({ megabytes }) => megabytes)),
    answer: results[0].answer,
  }));
}

function assertSameTable({ routes }, rows) {
  const close = (actual, expected, share) =>
    assert(Math.abs(actual - expected) <= share * expected, `${actual} is not ${expected}`);
  assert.equal(routes.length, rows.length);
  for (const row of rows) {
    const route = routes.find((other) => other.route === row.route && other.method === row.method);
    assert.deepEqual([route.requests, route.errors], [row.requests, row.errors]);
    for (const [index, name] of ['p50', 'p95', 'p99'].entries())
      close(route[name], row.percentiles[index], 0.0011);
    for (const [type, seconds] of Object.entries(route.seconds)) {
      close(seconds, row[type === 'code' ? 'code.duration' : `${type}.total.duration`], 1e-9);
    }
  }
}

async function log(count, style) {
  const path = scratchFile();
  await writeTraffic(path, count, style);
  return path;
}

const large = await log(RECORDS);
const size = Math.round(statSync(large).size / 1e6);
console.log(`${RECORDS} records, ${size} MB, on Node ${process.versions.node}`);

const results = await race(
  {
    'by hand, every key declared': byHand('declared', large),
    'by hand, keys detected': byHand('detected', large),
    report: report(large),
    'report, among other lines': report(await log(RECORDS, 'noisy')),
    'report, among other lines, behind a prefix': report(await log(RECORDS, 'prefixed')),
    'report, a tenth of the records': report(await log(RECORDS / 10)),
    "report, a tenth, in Docker's JSON": report(await log(RECORDS / 10, 'wrapped')),
    'report, 100 records': report(await log(100)),
  },
  ROUNDS,
);

const [declared, detected, ours, noisy, prefixed, tenth, wrapped, startUp] = results;
for (const { answer } of [ours, noisy, prefixed]) assertSameTable(answer, declared.answer);
assert.equal(wrapped.answer.records, tenth.answer.records);

const rows = results.map(({ name, wall, cpu, megabytes }) => [
  name,
  { 'wall s': round(wall, 2), 'CPU s': round(cpu, 2), 'peak MB': round(megabytes, 0) },
]);
console.table(Object.fromEntries(rows));
for (const [one, other] of [
  [ours, declared],
  [ours, detected],
  [noisy, ours],
  [prefixed, ours],
  [wrapped, tenth],
]) {
  const ratio = (what) => (one[what] / other[what]).toFixed(2);
  console.log(
    `${one.name} / ${other.name}: ${ratio('wall')} x the wall time, ${ratio('cpu')} x the CPU`,
  );
}
const growth = (ours.wall - startUp.wall) / (tenth.wall - startUp.wall);
console.log(`Less start-up, ten times the records take ${growth.toFixed(1)} x as long`);
