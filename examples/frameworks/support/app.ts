// Runs an example in a real process, as its package.json says to, and reads its records.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { expect, vi } from 'vitest';
import { checkout, cleanEnv } from '../../../test/support/install.js';
import { parseRecord } from './record.js';

export type App = Awaited<ReturnType<typeof startApp>>;

export interface Example {
  folder: string;
  script?: string;
  /** Replaces the script's last word, which is the app's file. */
  entry?: string[];
}

// The binaries themselves: killing one of the wrappers in .bin would leave its server running.
const RUNTIMES = {
  node: process.execPath,
  bun: 'node_modules/bun/bin/bun.exe',
  deno: 'node_modules/deno/deno',
};
const PATIENCE = { timeout: 60_000, interval: 10 };

/** No update checks or usage reports, from Prisma, Deno or Bun. */
export const quietEnv = {
  ...cleanEnv,
  CHECKPOINT_DISABLE: '1',
  DENO_NO_UPDATE_CHECK: '1',
  DO_NOT_TRACK: '1',
  NO_COLOR: '1',
};

export function folderOf(name: string): string {
  return join(checkout, 'examples/frameworks', name);
}

export async function startApp(example: Example, databaseUrl?: string) {
  const child = launch(example, { ...quietEnv, PORT: '0', DATABASE_URL: databaseUrl });
  const closed = once(child, 'close');
  const lines: string[] = [];
  let stderr = '';
  createInterface(child.stdout).on('line', (line) => lines.push(line));
  child.stderr.on('data', (text) => {
    stderr += text;
  });

  function address(): string {
    const url = /Listening on (http:\/\/127\.0\.0\.1:\d+)\/?\n/.exec(stderr)?.[1];
    if (!url) throw new Error(`${example.folder} is not listening:\n${stderr}`);
    return url;
  }
  await vi
    .waitUntil(() => child.exitCode !== null || /Listening on .*\n/.test(stderr), PATIENCE)
    .catch(() => child.kill());
  const url = address();

  async function send(path: string, init?: RequestInit) {
    const response = await fetch(url + path, { redirect: 'manual', ...init });
    return { status: response.status, body: await response.text() };
  }

  async function nextRecord() {
    return parseRecord(await vi.waitUntil(() => lines.shift(), PATIENCE));
  }

  return {
    send,
    nextRecord,
    async visit(path: string, init?: RequestInit) {
      return { ...(await send(path, init)), record: await nextRecord() };
    },
    /** Fails if the app wrote a record that no test asked for, or request-end reported a fault. */
    async stop() {
      child.kill();
      await closed;
      expect(lines).toEqual([]);
      expect(stderr).not.toMatch(/^request-end:/m);
    },
  };
}

function launch({ folder, script = 'start', entry }: Example, env: NodeJS.ProcessEnv) {
  const cwd = folderOf(folder);
  const { scripts } = JSON.parse(readFileSync(join(cwd, 'package.json'), 'utf8'));
  const [runtime, ...args]: [keyof typeof RUNTIMES, ...string[]] = scripts[script].split(' ');
  if (entry) args.splice(-1, 1, ...entry);
  return spawn(RUNTIMES[runtime], args, { cwd, env });
}
