// Each route spends CPU time, not time by the clock, so that a busy machine changes nothing.
const { AsyncResource } = require('node:async_hooks');
const { scryptSync } = require('node:crypto');
const { setImmediate: nextTask, setTimeout: sleep } = require('node:timers/promises');

// Read seldom: a busy system takes the CPU away in this call, and then a sample lands in it.
const cpuMs = () => Object.values(process.cpuUsage()).reduce((a, b) => a + b) / 1000;
// A twin of `money`, which must not be optimised before the profiler starts.
function timeSteps(steps) {
  const from = cpuMs();
  let sum = 0;
  for (let i = 0; i < steps; i++) sum += i % 7;
  return sum && cpuMs() - from;
}
const STEPS_A_MS = 5e6 / Math.min(...Array.from({ length: 8 }, () => timeSteps(5e6)));
function money(ms) {
  let sum = 0;
  for (let i = 0, steps = Math.round(ms * STEPS_A_MS); i < steps; i++) sum += i % 7;
  return sum;
}
function hashPassword() {
  return scryptSync('password', 'salt', 64);
}
function parseAll() {
  const query = Array.from({ length: 500 }, (_, i) => `a[b${i}][c]=${i}`).join('&');
  for (const end = cpuMs() + 80; cpuMs() < end; ) for (let i = 0; i < 10; i++) qs.parse(query);
}
const qs = require(require.resolve('qs', { paths: [require.resolve('express')] }));

let release;
const routes = {
  '/health': () => {},
  '/prices': () => money(80),
  '/login': hashPassword,
  '/parse': parseAll,
  async '/chunks'() {
    for (let i = 0; i < 30; i++) await nextTask(money(3));
  },
  async '/promises'() {
    for (let i = 0; i < 30; i++) await money(3);
  },
  '/pooled': () => new Promise((done) => (release = AsyncResource.bind(() => done(money(80))))),
  async '/releases'() {
    while (!release) await sleep(5);
    release();
  },
  '/victim': () => fetch(`http://127.0.0.1:${server.address().port}/prices`).then((r) => r.text()),
  // The whole process is kept off the CPU in the middle of a turn.
  '/stopped': () => process.kill(process.pid, 'SIGSTOP'),
};
const server = require('node:http').createServer(async (request, response) => {
  await sleep(3);
  await routes[request.url]();
  await sleep(3);
  response.end();
});
const { parentPort } = require('node:worker_threads');
server.listen(0, '127.0.0.1', () => {
  if (parentPort) parentPort.postMessage(server.address().port);
  else process.send(server.address().port);
});
process.on('message', () => process.exit());
