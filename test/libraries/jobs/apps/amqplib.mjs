import { promisify } from 'node:util';
import {
  crowd,
  frozen,
  load,
  request,
  seen,
  slowCall,
  slowCallback,
  times,
  until,
} from './support.mjs';

const { AMQP_URL, API, PACKAGE } = process.env;
const hasCallbacks = API === 'callback';
const amqp = await load(
  hasCallbacks ? `${PACKAGE}/callback_api${PACKAGE === 'amqplib' ? '' : '.js'}` : PACKAGE,
);
const call = (owner, method, ...args) =>
  hasCallbacks ? promisify(owner[method]).call(owner, ...args) : owner[method](...args);

const connection = await call(amqp, 'connect', AMQP_URL);
const [channel, lossy, plain, batch, closing] = await Promise.all(
  [
    'createConfirmChannel',
    'createConfirmChannel',
    'createChannel',
    'createChannel',
    'createChannel',
  ].map((method) => call(connection, method)),
);
const options = frozen({ messageId: 'm1', headers: { tenant: 'a' } });
const send = (queue, text = '') =>
  new Promise((confirmed) => channel.sendToQueue(queue, Buffer.from(text), options, confirmed));

seen.unhandled = [];
process.on('unhandledRejection', (error) => seen.unhandled.push(error.message));
let done = 0;
const finish = () => void done++;
const fail = (message) =>
  slowCall()
    .then(finish)
    .then(() => Promise.reject(new Error(message)));
const held = [];

const NO_ACK = { noAck: true };
const CONSUMERS = {
  ack: [
    (message) => times(Number(message.content), slowCall).then(() => finish(channel.ack(message))),
  ],
  'ack in a callback': [(message) => void slowCallback(() => finish(channel.ack(message)))],
  'ack first': [
    async (message) => {
      seen.message = [message.properties.messageId, message.properties.headers.tenant];
      channel.ack(message);
      finish(await slowCall());
    },
  ],
  nack: [(message) => slowCall().then(() => finish(channel.nack(message, false, false)))],
  reject: [(message) => void slowCallback(() => finish(channel.reject(message, false)))],
  'no ack': [() => slowCall().then(finish), NO_ACK],
  'no ack, callbacks': [() => void slowCallback(() => slowCallback(finish)), NO_ACK],
  'no ack, no calls': [finish, NO_ACK],
  unhandled: [async () => await fail('async'), NO_ACK],
  'unhandled, not async': [() => fail('not async'), NO_ACK],
  handled: [
    () => {
      const promise = fail('handled');
      promise.catch(() => {});
      return promise;
    },
    NO_ACK,
  ],
  'handled later': [
    () => {
      const promise = fail('handled later');
      setImmediate(() => promise.catch(() => {}));
      return promise;
    },
    NO_ACK,
  ],
  'ack up to': [
    (message) => void (held.push(message) === 3 && finish(batch.ack(message, true))),
    {},
    batch,
  ],
  closed: [() => void call(closing, 'close').then(finish), {}, closing],
};

await request('subscribe', async () => {
  for (const [queue, [handler, options = {}, on = channel]] of Object.entries(CONSUMERS)) {
    await call(on, 'assertQueue', queue, { exclusive: true });
    await call(on, 'consume', queue, handler, options);
  }
});
await Promise.all(['1', '2', '3', '4', '5'].map((calls) => send('ack', calls)));
await times(2, () => send('ack up to'));
for (const queue of Object.keys(CONSUMERS).slice(1))
  await request(`send ${queue}`, () => send(queue));
await request('no confirm', () => plain.sendToQueue('nowhere', Buffer.from('')));
await crowd('crowd', () => send('nowhere'));
await request('no callback', () => {
  for (let i = 0; i < 3; i++) channel.sendToQueue('nowhere', Buffer.from(''));
  return call(channel, 'waitForConfirms').then(() => 'confirmed');
});
await request('lost', async () => {
  lossy.on('error', () => {}).publish('no such exchange', '', Buffer.from(''));
  await new Promise((closed) => lossy.on('close', closed));
  // amqplib 0.10 would wait for ever.
  if (PACKAGE === 'amqplib') await call(lossy, 'waitForConfirms');
});
await call(plain, 'assertQueue', 'outside', { exclusive: true });
await send('outside');
seen.headersOutside = (await call(plain, 'get', 'outside', NO_ACK)).properties.headers;
// Last, because amqplib 0.10 then gives each confirmation to the wrong message.
await request('not a buffer', () => channel.sendToQueue('nowhere', 'text'));
await until(() => done === 18 && seen.unhandled.length >= 2);
seen.unhandled.sort();
await call(connection, 'close');
