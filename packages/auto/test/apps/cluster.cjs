const cluster = require('node:cluster');

if (cluster.isPrimary) {
  let listening = 0;
  cluster.on('listening', (_worker, { port }) => ++listening === 2 && process.send(port));
  const workers = [cluster.fork(), cluster.fork()];
  process.once('SIGTERM', () => {
    for (const worker of workers) worker.process.kill();
  });
} else {
  require('./server.cjs');
}
