import { crowd, load, request, slowCallback } from './support.mjs';

const { createTransport } = await load(process.env.PACKAGE);
const server = { host: '127.0.0.1', port: Number(process.env.SMTP_PORT), ignoreTLS: true };
const single = createTransport(server);
const pool = createTransport({ ...server, pool: true, maxConnections: 1 });
const mail = (to) => ({ from: 'shop@example.test', to, text: 'Thanks' });

await request('sent', async () => (await single.sendMail(mail('buyer@example.test'))).accepted);
await request('refused', () => single.sendMail(mail('nobody@example.test')));
// The callbacks come from the pool's one connection, which the first request opened.
await crowd(
  'crowd',
  () => new Promise((done) => pool.sendMail(mail('buyer@example.test'), () => slowCallback(done))),
);
pool.close();
