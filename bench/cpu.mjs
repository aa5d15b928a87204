// The CPU that each logger adds to a request, over the same spans with an idle processor.
// node bench/cpu.mjs [ROUNDS]
import assert from 'node:assert/strict';
import { closeSync, openSync, truncateSync } from 'node:fs';
import { LOGGERS } from './cpu-loggers.mjs';
import { alternate, ask, beside, linesOf, median, nodes, round, scratchFile } from './support.mjs';

const ROUNDS = Number(process.argv[2] ?? 9);
const REPEAT_ROUNDS = Math.min(ROUNDS, 5);
const WARM_UP = 10_000;
const REQUESTS = 40_000;
/** A busy server ends many requests in one turn of the event loop, and a quiet one ends one. */
const REQUESTS_A_TURN = [20, 1];
/** What each line of ours must have, for each kind of request. */
const EXPECTED = {
  healthy: '"db.total.calls":8,',
  different: '"request.repeated.calls":2,',
  repeat: '"request.repeated.site":',
};

const file = scratchFile();

async function measure(node, name, perTurn, kind = 'healthy') {
  const stdout = openSync(file, 'a');
  truncateSync(file);
  const args = [beside('cpu-child.mjs'), name, file, perTurn, WARM_UP, REQUESTS, kind];
  const micros = ask(node, args, stdout);
  closeSync(stdout);

  let lines = 0;
  const expected = EXPECTED[kind];
  for await (const line of linesOf(file)) if (line.includes(expected)) lines++;
  assert.equal(lines, name === 'baseline' ? 0 : WARM_UP + REQUESTS, `lines of ${name}`);
  return micros;
}

const rows = {};
for (const [version, node] of Object.entries(nodes())) {
  for (const perTurn of REQUESTS_A_TURN) {
    const names = Object.keys(LOGGERS);
    const runs = await alternate(names, ROUNDS, (name) => measure(node, name, perTurn));
    const baseline = median(runs.baseline);
    const added = names.slice(1).map((name) => [name, round(median(runs[name]) - baseline)]);
    const [ours, ...peers] = added.map(([, micros]) => micros);
    rows[`${version}, ${perTurn} a turn`] = {
      baseline: round(baseline),
      ...Object.fromEntries(added),
      'ours / fastest peer': round(ours / Math.min(...peers), 2),
    };
  }
}
console.log('µs of CPU a request: the baseline, and what each logger adds');
console.table(rows);

const repeats = {};
for (const [version, node] of Object.entries(nodes())) {
  const cases = Object.keys(EXPECTED).flatMap((kind) => [
    `baseline ${kind}`,
    `request-end ${kind}`,
  ]);
  const runs = await alternate(cases, REPEAT_ROUNDS, (each) => {
    const [name, kind] = each.split(' ');
    return measure(node, name, REQUESTS_A_TURN[0], kind);
  });
  const added = (kind) => median(runs[`request-end ${kind}`]) - median(runs[`baseline ${kind}`]);
  repeats[version] = {
    '6 different': round(added('healthy')),
    '25 different': round(added('different')),
    '25 alike': round(added('repeat')),
    'alike / 25 different': round(added('repeat') / added('different'), 2),
    'alike / 6 different': round(added('repeat') / added('healthy'), 2),
  };
}
console.log('µs that we add, by the SELECTs of a request. Those alike are a repeat, with a site');
console.table(repeats);
