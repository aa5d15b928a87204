// Runs a small app in a real child process, with a stdout whose reader the test controls.
import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { closeSync, constants, mkdtempSync, openSync, readFileSync, rmSync } from 'node:fs';
import { Socket } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { text } from 'node:stream/consumers';
import { fileURLToPath } from 'node:url';
import { onTestFinished } from 'vitest';

const packageFolder = fileURLToPath(new URL('../..', import.meta.url));
const baseEnv = Object.fromEntries(
  Object.entries(process.env).filter(
    ([name]) => !/^(OTEL_|AWS_LAMBDA_|NODE_OPTIONS|NO_COLOR|FORCE_COLOR)/.test(name),
  ),
);

/** In scope in every app. `tell` sends the test a value, and `told` waits for its `proceed`. */
const prelude = `
  import fs from 'node:fs';
  import { once } from 'node:events';
  import { setImmediate as nextTurn } from 'node:timers/promises';
  import { JsonLinesLogExporter, LoggerLogExporter, PrettyLogExporter } from '@request-end/exporter';
  import { collector, pipeline, request } from './test/support/sdk.mjs';
  const tell = (value) => fs.writeSync(3, JSON.stringify(value) + '\\n');
  const told = () => once(process.stdin.resume(), 'end');
  const freeze = () => process.kill(process.pid, 'SIGKILL');
`;

export function scratchPath(name = 'out.jsonl') {
  const folder = mkdtempSync(join(tmpdir(), 'request-end-exporter-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  return join(folder, name);
}

/** A shell gives a program a pipe. Node and systemd give it a socket. */
export const channels = ['pipe', 'socket'];

/** Nothing reads the app's stdout until the test says so, or the app exits. */
export function start(code, { stdout = 'socket', env = {}, shellSetup = ':' } = {}) {
  const pipe = stdout === 'pipe' ? makePipe() : undefined;
  const node = [process.execPath, '--input-type=module', '-e', prelude + code];
  const child = spawn('sh', ['-c', `${shellSetup}; exec "$@"`, 'sh', ...node], {
    cwd: packageFolder,
    env: { ...baseEnv, ...env },
    stdio: ['pipe', pipe?.writeFd ?? 'pipe', 'pipe', 'pipe'],
  });
  if (pipe) closeSync(pipe.writeFd);
  onTestFinished(() => void child.kill('SIGKILL'));

  const reader = pipe ? new Socket({ fd: pipe.readFd, writable: false }) : child.stdout;
  const chunks = [];
  reader.on('data', (chunk) => chunks.push(chunk)).pause();
  const readerClosed = once(reader, 'close');
  const exited = once(child, 'exit');
  const stderr = text(child.stderr);
  const notes = createInterface({ input: child.stdio[3] })[Symbol.asyncIterator]();

  return {
    reader,
    exited,
    async readAtLeast(bytes) {
      reader.resume();
      while (reader.bytesRead < bytes) await once(reader, 'data');
    },
    /** Rests for `millis` after each chunk. */
    readSlowly(millis) {
      reader.on('data', () => setTimeout(() => reader.resume(), millis, reader.pause())).resume();
    },
    proceed: () => child.stdin.end(),
    async note() {
      const { value, done } = await notes.next();
      if (done) throw new Error(`The app ended without a note: ${await stderr}`);
      return JSON.parse(value);
    },
    async finished() {
      reader.resume();
      const [[exitCode, signal]] = await Promise.all([exited, readerClosed]);
      return { exitCode, signal, stdout: Buffer.concat(chunks).toString(), stderr: await stderr };
    },
  };
}

export function run(code, options = {}) {
  return start(code, options).finished();
}

function makePipe() {
  const path = scratchPath('pipe');
  execFileSync('mkfifo', [path]);
  const readFd = openSync(path, constants.O_RDONLY | constants.O_NONBLOCK);
  return { readFd, writeFd: openSync(path, 'w') };
}

/** Throws unless every line is whole. */
export function parseLines(output) {
  const lines = output.split('\n');
  if (lines.pop() !== '') throw new Error('The last line is not finished');
  return lines.map((line) => JSON.parse(line));
}

export const numbersIn = (output) => parseLines(output).map((line) => line.attributes.n);
export const numbersInFile = (path) => numbersIn(readFileSync(path, 'utf8'));
export const range = (length, from = 0) => Array.from({ length }, (_, i) => from + i);
export const messagesIn = (stderr) => stderr.split('\n').slice(0, -1);
