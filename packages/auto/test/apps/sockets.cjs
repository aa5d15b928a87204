// Preloaded first, this tells of every connection, lookup, thread and process that starts.
const { createHook } = require('node:async_hooks');
const { writeSync } = require('node:fs');

const WAYS_OUT = /^(TCPCONNECT|PIPECONNECT|UDP|GETADDRINFO|QUERY|PROCESS)/;

createHook({
  init: (_id, type) => WAYS_OUT.test(type) && writeSync(2, `${type}\n`),
}).enable();
process.on('worker', () => writeSync(2, 'WORKER\n'));
