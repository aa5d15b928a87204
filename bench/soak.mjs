// Half a million live requests under the preload, with errors and aborts: is memory flat, and does
// each request get exactly one line? With `--profile`, each slow request also cuts the profile.
import assert from 'node:assert/strict';
import { once } from 'node:events';
import { get } from 'node:http';
import { AUTO, startApp } from './server-support.mjs';
import { linesOf, round, scratchFile } from './support.mjs';

const STAGES = 10;
const A_STAGE = { plain: 40_000, withCalls: 5_000, errors: 3_000, aborts: 2_000, slow: 1_000 };
const ABORTS_AT_ONCE = 20;

const profiles = process.argv.includes('--profile');
const variables = { REQUEST_END_PROFILE: String(profiles) };
const file = scratchFile();
const app = await startApp({ flags: ['--expose-gc', ...AUTO], variables }, file);

async function abort() {
  const request = get({ host: '127.0.0.1', port: app.port, path: '/stream/7', agent: false });
  const [response] = await once(request, 'response');
  // A reset leaves no port waiting to be freed.
  response.on('error', () => {}).socket.resetAndDestroy();
}

async function abortMany(count) {
  for (let sent = 0; sent < count; sent += ABORTS_AT_ONCE) {
    await Promise.all(Array.from({ length: ABORTS_AT_ONCE }, abort));
  }
}

const requestsAStage = Object.values(A_STAGE).reduce((sum, count) => sum + count);
const rows = {};
for (let stage = 1; stage <= STAGES; stage++) {
  await Promise.all([
    app.load('/products/7', A_STAGE.plain),
    app.load('/orders/7', A_STAGE.withCalls),
    app.load('/broken/7', A_STAGE.errors, 500),
    app.load('/slow/7', A_STAGE.slow),
    abortMany(A_STAGE.aborts),
  ]);
  const { live, rss } = await app.usage();
  rows[stage * requestsAStage] = { 'live MB': round(live), 'resident MB': round(rss) };
}
await app.stop();
console.table(rows);

const spanIds = new Set();
const seen = { success: 0, error: 0, aborted: 0, calls: 0 };
for await (const line of linesOf(file)) {
  const { spanId, attributes } = JSON.parse(line);
  spanIds.add(spanId);
  seen[attributes['request.outcome']]++;
  seen.calls += attributes['http.total.calls'] ?? 0;
}
console.log(`${spanIds.size} requests in the log:`, seen);
assert.equal(spanIds.size, STAGES * requestsAStage);
assert.deepEqual(seen, {
  success: STAGES * (A_STAGE.plain + A_STAGE.withCalls + A_STAGE.slow),
  error: STAGES * A_STAGE.errors,
  aborted: STAGES * A_STAGE.aborts,
  calls: STAGES * A_STAGE.withCalls * 2,
});
