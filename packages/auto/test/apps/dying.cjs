const { setTimeout: sleep } = require('node:timers/promises');

function forEver() {
  for (;;);
}
function isWord(text) {
  return /^(\w+\s?)*$/.test(text);
}
const fail = () => {
  throw new TypeError('no such cart');
};
const routes = {
  '/hangs': () => process.send('hanging'),
  '/calls': () => fetch(`http://127.0.0.1:${server.address().port}/hangs`),
  '/events': (_, response) =>
    response.writeHead(200, { 'content-type': 'text/event-stream' }).write(':'),
  '/timer': () => setTimeout(fail, 1),
  '/rejection': () => sleep(1).then(fail),
  '/listener': (request) => request.resume().on('end', fail),
  '/exit': () => sleep(1).then(() => process.exit(3)),
  '/signal': () => process.kill(process.pid, 'SIGTERM'),
  '/endless': forEver,
  '/pattern': () => sleep(1).then(() => isWord(`${'a'.repeat(60)}!`)),
  '/replaces': () => `${'a'.repeat(60)}!`.replace(/(a+)+b/g, () => ''),
  '/rethrown': () => {
    process.on('unhandledRejection', (error) => {
      throw error;
    });
    sleep(1).then(fail);
  },
  '/waits': (_, response) => {
    /(kept)/.test('kept');
    const end = () => require('node:fs').existsSync(process.env.GO_ON);
    while (!end()) Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 20);
    response.statusCode = RegExp.$1 === 'kept' ? 200 : 500;
    response.end();
  },
};
const server = require('node:http').createServer((request, response) => {
  routes[request.url.split('?')[0]](request, response);
});
server.listen(0, '127.0.0.1', () => process.send(server.address().port));
