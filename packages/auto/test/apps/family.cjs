// Serves nothing, but starts a worker thread and a child process, which inherit the preload.
const { execFileSync } = require('node:child_process');
const { isMainThread, Worker } = require('node:worker_threads');

if (!isMainThread) {
  console.log('worker');
} else if (process.argv[2]) {
  console.log('child');
} else {
  execFileSync(process.execPath, [__filename, 'child'], { stdio: 'inherit' });
  new Worker(__filename).on('exit', () => {
    console.log(process.listenerCount('SIGTERM') + process.listenerCount('SIGINT'), 'listeners');
    process.exitCode = 3;
  });
}
