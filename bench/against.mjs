// The whole CPU of cpu.mjs's healthy request, over what it was at an earlier commit.
// node bench/against.mjs [COMMIT] [ROUNDS]
import { execFileSync, spawn } from 'node:child_process';
import { cpSync, mkdirSync, rmSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { json } from 'node:stream/consumers';
import { beside, env, median, nodes, round, scratchFolder } from './support.mjs';

const FIRST_RELEASE = '1bb1edb';
const COMMIT = process.argv[2] ?? FIRST_RELEASE;
const ROUNDS = Number(process.argv[3] ?? 21);
const WARM_UP = 10_000;
const REQUESTS = 40_000;
const BENCH_FILES = ['cpu-child.mjs', 'cpu-loggers.mjs', 'tracing.mjs', 'support.mjs'];

const scratch = scratchFolder();

/** Builds the commit's packages beside a copy of today's benchmark, and returns that copy's folder. */
function checkOut(commit) {
  const archive = join(scratch, 'source.tar');
  execFileSync('git', ['archive', '-o', archive, commit], { cwd: beside('..') });
  execFileSync('tar', ['-xf', archive], { cwd: scratch });
  symlinkSync(beside('../node_modules'), join(scratch, 'node_modules'));

  const bench = join(scratch, 'bench');
  mkdirSync(join(bench, 'node_modules/@request-end'), { recursive: true });
  symlinkSync(beside('node_modules/@opentelemetry'), join(bench, 'node_modules/@opentelemetry'));
  for (const file of BENCH_FILES) cpSync(beside(file), join(bench, file));
  for (const name of ['processor', 'exporter']) {
    const cwd = join(scratch, 'packages', name);
    symlinkSync(beside(`../packages/${name}/node_modules`), join(cwd, 'node_modules'));
    execFileSync(beside('../node_modules/.bin/tsdown'), { cwd, stdio: 'pipe' });
    symlinkSync(cwd, join(bench, 'node_modules/@request-end', name));
  }
  return bench;
}

// Both run at once on one core, so that they meet the same changes in the machine's speed.
function measureTogether(node, benches, perTurn) {
  return Promise.all(
    benches.map(async (bench, index) => {
      const file = join(scratch, `${index}.jsonl`);
      const args = [join(bench, 'cpu-child.mjs'), 'request-end', file, perTurn, WARM_UP, REQUESTS];
      const stdio = ['ignore', 'inherit', 'inherit', 'pipe'];
      const micros = await json(
        spawn('taskset', ['-c', 0, node, ...args], { env, stdio }).stdio[3],
      );
      rmSync(file);
      return micros;
    }),
  );
}

const benches = [checkOut(COMMIT), beside('.')];
const rows = {};
for (const [version, node] of Object.entries(nodes())) {
  for (const perTurn of [1, 20]) {
    const ratios = [];
    while (ratios.length < ROUNDS) {
      const [then, now] = await measureTogether(node, benches, perTurn);
      ratios.push(now / then);
    }
    ratios.sort((a, b) => a - b);
    rows[`${version}, ${perTurn} a turn`] = {
      median: round(median(ratios), 3),
      'lower quartile': round(ratios[ROUNDS >> 2], 3),
      'upper quartile': round(ratios.at(-1 - (ROUNDS >> 2)), 3),
    };
  }
}
console.log(`CPU a request, spans included, over that of ${COMMIT}`);
console.table(rows);
