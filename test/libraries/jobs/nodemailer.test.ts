import { createServer } from 'node:net';
import { createInterface } from 'node:readline';
import { afterAll, expect, test } from 'vitest';
import { atLeast, listen, range, runApp, startSlowServer } from './support/run';

/** Speaks enough SMTP to take a mail, in a little over 20 ms. */
function serveSmtp(socket) {
  const reply = (text) => socket.write(`${text}\r\n`);
  let isInBody = false;
  reply('220 ready');
  createInterface(socket)
    .on('error', () => {})
    .on('line', (line) => {
      if (line === '.') setTimeout(reply, 22, '250 queued');
      else if (isInBody) return;
      else if (line === 'DATA') reply('354 go on');
      else reply(line.includes('nobody') ? '550 no such user' : '250 ok');
      isInBody = line === 'DATA';
    });
}

const [smtp, slow] = await Promise.all([listen(createServer(serveSmtp)), startSlowServer()]);
afterAll(() => Promise.all([smtp.stop(), slow.stop()]));

test.each([
  ['nodemailer', 'import', 24],
  ['nodemailer', 'require', 20],
  ['nodemailer6', 'require', 24],
])('%s, by %s on Node %i: each mail is a call', async (PACKAGE, LOAD, node) => {
  const options = { SMTP_PORT: smtp.port, SLOW_URL: slow.url, PACKAGE, LOAD, node };
  const { one, seen } = await runApp('nodemailer.mjs', options);
  expect(seen).toEqual((await runApp('nodemailer.mjs', { ...options, preload: false })).seen);
  expect(one('sent')).toMatchObject({
    'external.calls.sendMail': 1,
    'external.total.duration': atLeast(0.02),
  });
  expect(one('refused')['external.total.errors']).toBe(1);
  for (const n of range(5)) {
    expect(one(`crowd ${n}`)).toMatchObject({ 'external.total.calls': n, 'http.total.calls': n });
  }
});
