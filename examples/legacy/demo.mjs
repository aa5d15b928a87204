// Runs the untouched app under the preload, and sends it a few requests.
import { fork } from 'node:child_process';
import { once } from 'node:events';
import { openLibrary } from './database.mjs';

const library = await openLibrary();
const app = fork('app.js', {
  cwd: new URL('.', import.meta.url),
  execArgv: ['--import', '@request-end/auto'],
  env: { ...process.env, DATABASE_URL: library.url },
});
const closed = once(app, 'close');
const port = await Promise.race([
  once(app, 'message').then(([message]) => message),
  closed.then(([code]) => code !== null && process.exit(code)),
]);

const members = `http://127.0.0.1:${port}/members`;
await fetch(`${members}/3`);
await fetch(`${members}/9/loans`);
await fetch(`${members}/3/loans`, { method: 'POST', body: new URLSearchParams({ book: '404' }) });

app.kill();
await closed;
await library.close();
