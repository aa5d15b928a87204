// Runs the shop with its database and a shipping service, sends it a burst of traffic, and
// prints its lines and a report on them.
import { fork, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { createServer } from 'node:http';
import { fileURLToPath } from 'node:url';
import { startDatabase } from './database.mjs';

const ROUNDS = 4;
const TRAFFIC = [
  'GET /products/1',
  'GET /products/2',
  'GET /orders',
  'GET /prices',
  'POST /checkout',
];

const database = await startDatabase();
const shipping = createServer((_request, response) => {
  setTimeout(() => response.end('{"price":4.5}'), 20);
}).listen(0, '127.0.0.1');
await once(shipping, 'listening');

const shop = fork('shop.cjs', {
  cwd: fileURLToPath(new URL('.', import.meta.url)),
  execArgv: ['--require', './telemetry.cjs'],
  env: {
    ...process.env,
    DATABASE_URL: database.url,
    SHIPPING_URL: `http://127.0.0.1:${shipping.address().port}`,
  },
  stdio: ['ignore', 'pipe', 'inherit', 'ipc'],
});
shop.on('exit', (code) => code === 0 || process.exit(code ?? 1));
const lines = [];
shop.stdout.on('data', (chunk) => lines.push(chunk)).pipe(process.stdout);

const [port] = await once(shop, 'message');
async function send(request) {
  const [method, path] = request.split(' ');
  await (await fetch(`http://127.0.0.1:${port}${path}`, { method })).arrayBuffer();
}

for (let round = 0; round < ROUNDS; round++) {
  for (const request of TRAFFIC) await send(request);
  // Someone logs in while a quote is waiting for the shipping service.
  const login = once(shipping, 'request').then(() => send('POST /login'));
  await Promise.all([send('GET /quote/3'), login]);
}

shop.disconnect();
await once(shop.stdout, 'end');
shipping.close();
await database.stop();

console.log('\n$ request-end report -\n');
const command = new URL(
  'bin/request-end.mjs',
  import.meta.resolve('@request-end/cli/package.json'),
);
const report = spawnSync(process.execPath, [fileURLToPath(command), 'report', '-'], {
  input: Buffer.concat(lines),
  stdio: ['pipe', 'inherit', 'inherit'],
});
process.exitCode = report.status ?? 1;
