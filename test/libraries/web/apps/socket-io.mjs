import { createServer } from 'node:http';
import { fail, fromSharedConnection, listen, load, reject, work } from './shared.mjs';

process.on('unhandledRejection', (error) => console.error(`unhandled ${error.name}`));
process.on('uncaughtException', (error) => console.error(`uncaught ${error.name}`));

const server = createServer();
const library = await load('socket.io');
const io = new (library.Server ?? library)(server, { connectionStateRecovery: {} });

io.use((socket, next) => next(socket.handshake.query.refuse && new RangeError('out of range')));
io.use((_, next) => work().then(() => fromSharedConnection(next)));
io.on('connection', async (socket) => {
  socket.use(([name], next) =>
    fromSharedConnection(() =>
      next(name === 'refused' ? new RangeError('out of range') : undefined),
    ),
  );
  socket.on('recovered', (ack) => ack(socket.recovered));
  socket.on('disconnect', () => process.send('left'));
  socket.on('error', () => {});
  socket.on('refused', fail);
  socket.on('acked', async (n, ack) => ack(await work(n)));
  socket.on('callback', (ack) => void work(2).then(ack));
  socket.on('unacked', () => work(2));
  socket.on('forgotten', () => {});
  socket.on('twice', () => work(1)).addListener('twice', () => work(2));
  socket.on('emits', () => {
    socket.emit('news');
    io.to('room').emit('news');
  });
  socket.on('asks', (ack) => void socket.emit('question', () => work().then(ack)));

  socket.on('throws', fail);
  socket.on('rejects', async () => reject());
  socket.on('returns a rejection', () => reject());
  socket.on('handles a rejection', () => {
    const promise = reject();
    promise.catch(() => {});
    return promise;
  });
  let upload;
  socket.on('begins', () => {
    upload = new Promise((resolve) => socket.once('commits', resolve)).then(reject);
    return upload;
  });
  socket.on('commits', (ack) => upload.catch(({ name }) => ack(name)));

  socket.once('once', () => work());
  socket.on('removed', fail).off('removed', fail).once('removed', fail).off('removed', fail);
  socket.on('listeners', (ack) =>
    ack([
      socket.listenerCount('once'),
      socket.listenerCount('removed'),
      socket.listeners('throws')[0] === fail,
    ]),
  );
  await work();
});
listen(server);
