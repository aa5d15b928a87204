import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import { expect, test, vi } from 'vitest';
import { bin, file, folder, lines, shop } from './support';

// util-linux's `script` gives a command a real terminal.
const hasScript = String(spawnSync('script', ['--version']).stdout).includes('util-linux');

test.skipIf(!hasScript)(
  'a terminal shows progress, which is erased before the report',
  async () => {
    const env = {
      ...process.env,
      TERM: 'xterm',
      NODE: process.execPath,
      BIN: bin,
      RECORDS: lines(shop),
      STOP: join(folder, 'stop'),
    };
    const feed = 'until [ -e "$STOP" ]; do printf %s "$RECORDS"; sleep 0.1; done';
    const child = spawn('script', ['-qec', `${feed} | "$NODE" "$BIN" report`, '/dev/null'], {
      env: { ...env, SHELL: '/bin/sh' },
    });
    let screen = '';
    child.stdout.on('data', (data) => {
      screen += data;
    });
    try {
      await vi.waitFor(() => expect(screen).toContain('Reading stdin: 0 MB'), 30_000);
    } finally {
      file('', 'stop');
    }
    expect(await once(child, 'close')).toEqual([0, null]);
    expect(screen.split('\r\x1b[K').at(-1)).toMatch(/^\S*[\d,]+ requests/);
  },
);
