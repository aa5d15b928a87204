// The CPU of one call: node calls-child.mjs LOGGER CALLS_A_REQUEST <sequence|parallel>
import assert from 'node:assert/strict';
import { writeSync } from 'node:fs';
import { cpuMicrosOf } from './support.mjs';
import {
  idleProcessor,
  inRequest,
  recordingProcessor,
  startQuery,
  tracerWith,
} from './tracing.mjs';

const WARM_UP_CALLS = 100_000;
const CALLS = 400_000;

const [name, size, shape] = process.argv.slice(2);
const calls = Number(size);
const { processor, last } = recordingProcessor();
const tracer = tracerWith(name === 'baseline' ? idleProcessor : processor);

const SHAPES = {
  sequence() {
    for (let i = 0; i < calls; i++) startQuery(tracer).end();
  },
  // They end in another order than they began.
  parallel() {
    const spans = Array.from({ length: calls }, () => startQuery(tracer));
    for (let i = 0; i < calls; i++) spans[(i * 7919) % calls].end();
  },
};

async function makeCalls(total) {
  for (let made = 0; made < total; made += calls) {
    inRequest(tracer, {}, SHAPES[shape]);
    await null;
  }
}

await makeCalls(WARM_UP_CALLS);
const micros = await cpuMicrosOf(() => makeCalls(CALLS));
if (name !== 'baseline') assert.equal(last()['db.total.calls'], calls);
writeSync(3, JSON.stringify(micros / CALLS));
