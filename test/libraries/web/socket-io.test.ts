import { once } from 'node:events';
import { io } from 'socket.io-client';
import io2 from 'socket.io-client2';
import { expect, onTestFinished, test } from 'vitest';
import { eventually } from '../../../packages/auto/test/support/child';
import { COUNTS, FAILED, start } from './support';

async function connect(app, client, transport) {
  const socket = client(app.url, { transports: [transport], reconnection: false });
  onTestFinished(() => void socket.close());
  await new Promise((resolve) => socket.on('connect', resolve));
  const ask = (...args) => new Promise((resolve) => socket.emit(...args, resolve));
  const recordOf = (name) => app.recordWhere('request.operation', name);
  return { socket, ask, recordOf };
}

const version2 = { node: 20, format: 'require', aliases: { 'socket.io': 'socket.io2' } };

test.each([
  ['socket.io 4', 'websocket', io, {}],
  ['socket.io 4', 'polling', io, { node: 20, format: 'require' }],
  ['socket.io 2', 'websocket', io2, version2],
])('%s over %s: each event has one record', async (_, transport, client, options) => {
  const app = await start('socket-io.mjs', options);
  const { socket, ask, recordOf } = await connect(app, client, transport);

  const connection = await recordOf('connection');
  expect(connection).toMatchObject({ 'ldap.calls.bind': 2, 'request.outcome': 'success' });
  if (transport === 'websocket') {
    expect(app.records()).toMatchObject([{ 'http.response.status_code': 101 }]);
  }

  socket.on('question', (reply) => reply());
  await Promise.all([ask('callback'), ask('asks'), ...COUNTS.map((n) => ask('acked', n))]);
  for (const name of ['unheard', 'once', 'unacked', 'twice', 'emits']) socket.emit(name);
  const calls = { callback: 2, asks: 1, once: 1, unacked: 2, twice: 3 };
  for (const [name, count] of Object.entries(calls)) {
    expect.soft(await recordOf(name)).toMatchObject({
      'request.name': 'receive /',
      'messaging.socket.io.event_name': name,
      'ldap.calls.bind': count,
    });
  }
  expect(await recordOf('emits')).toMatchObject({ 'messaging.calls.send': 2 });
  expect(await ask('listeners')).toEqual([0, 0, true]);

  const failing = ['refused', 'throws', 'rejects', 'returns a rejection', 'handles a rejection'];
  for (const name of failing) {
    socket.emit(name);
    expect.soft(await recordOf(name)).toMatchObject(FAILED);
  }

  // A later listener handles the promise of an earlier one.
  socket.emit('begins');
  expect(await ask('commits')).toBe('RangeError');

  // Its ack never comes, so its record waits for the connection to close, but does not count that.
  const sent = performance.now();
  socket.emit('forgotten', () => {});
  await ask('listeners');
  const handled = performance.now();
  await ask('acked', 20);
  socket.close();
  expect((await recordOf('forgotten'))['request.duration']).toBeLessThan((handled - sent) / 1000);

  const { records, stderr } = await app.stop();
  const named = (name) => records.filter((record) => record['request.operation'] === name);
  const counts = named('acked').map((record) => record['ldap.calls.bind']);
  expect(counts.sort((a, b) => a - b)).toEqual([...COUNTS, 20]);
  expect([named('twice').length, named('unheard').length]).toEqual([1, 0]);
  const routes = records.filter((record) => record['url.path']).map((each) => each['http.route']);
  expect(new Set(routes)).toEqual(new Set(['/socket.io/']));
  const streamed = records.filter((record) => record['request.streamed']);
  expect(new Set(streamed.map((record) => record['http.request.method']))).toEqual(
    new Set(transport === 'polling' ? ['GET'] : []),
  );
  // As without the preload: the rejections that the app handles are not raised.
  expect(stderr).toBe('uncaught RangeError\nunhandled RangeError\nunhandled RangeError\n');
});

test('a refused connection and a recovered one each end their upgrade', async () => {
  const app = await start('socket-io.mjs', {});
  const refused = io(app.url, { transports: ['websocket'], query: { refuse: 1 }, forceNew: true });
  onTestFinished(() => void refused.close());
  expect(await app.recordWhere('request.operation', 'connection')).toMatchObject(FAILED);

  const { socket, ask } = await connect(app, io, 'websocket');
  // A session can be recovered once the client has had an event.
  await new Promise((resolve) => socket.on('news', resolve).emit('emits'));
  // The server keeps the session only once it has seen the client leave.
  const left = once(app.child, 'message');
  await new Promise((resolve) => socket.on('disconnect', resolve).io.engine.close());
  await left;
  socket.connect();
  expect(await ask('recovered')).toBe(true);
  await eventually(() => {
    const upgrades = app.records().filter((record) => record['url.path']);
    // The recovered session skips the middleware, and with it one of the two calls.
    expect(upgrades.map((record) => record['ldap.calls.bind']).sort()).toEqual([1, 2, undefined]);
  });
});

test("a NestJS gateway's events have their calls and errors", async () => {
  const app = await start('nest-gateway.mjs', {});
  const { socket, recordOf } = await connect(app, io, 'websocket');
  const exceptions = [];
  socket.on('exception', (exception) => exceptions.push(exception));
  socket.emit('unacked');
  socket.emit('rejects');
  expect(await recordOf('unacked')).toMatchObject({ 'ldap.calls.bind': 2 });
  expect(await recordOf('rejects')).toMatchObject(FAILED);
  await eventually(() => expect(exceptions).toHaveLength(1));
  expect((await app.stop()).stderr).toBe('');
});
