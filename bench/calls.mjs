// What the processor adds to a call, as requests grow.
import { alternate, ask, beside, median, round } from './support.mjs';

const ROUNDS = 5;

const rows = {};
for (const calls of [10, 1_000, 100_000]) {
  const row = {};
  for (const shape of ['sequence', 'parallel']) {
    const runs = await alternate(['baseline', 'request-end'], ROUNDS, (name) =>
      ask(process.execPath, [beside('calls-child.mjs'), name, calls, shape]),
    );
    row[`${shape}: the span`] = round(median(runs.baseline), 2);
    row[`${shape}: we add`] = round(median(runs['request-end']) - median(runs.baseline), 2);
  }
  rows[`${calls} calls a request`] = row;
}
console.log("µs of CPU a call, with its share of the request's record");
console.table(rows);

const { megabytes } = ask(process.execPath, ['--expose-gc', beside('calls-memory.mjs')]);
console.log(`A million calls, with one held open, keep at most ${round(megabytes)} MB alive`);
