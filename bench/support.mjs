// What the benchmarks share: the two Node versions, child processes, and medians.
import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { createReadStream, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { fileURLToPath } from 'node:url';
import { findNode24 } from '../test/support/conda.mjs';

export const beside = (path) => fileURLToPath(new URL(path, import.meta.url));

export const node24 = findNode24();

/** This Node, and Node 24, by version. */
export const nodes = () =>
  Object.fromEntries(
    [process.execPath, node24].map((node) => [
      `Node ${String(spawnSync(node, ['-p', 'process.versions.node']).stdout).trim()}`,
      node,
    ]),
  );

/** The shell's settings must not point a child at a collector. */
export const env = {
  ...Object.fromEntries(
    Object.entries(process.env).filter(
      ([name]) => !/^(OTEL_|REQUEST_END_|DD_|SENTRY_|NODE_OPT)/.test(name),
    ),
  ),
  NODE_ENV: 'production',
};

/** Runs a child to its end, and returns the JSON that it wrote to descriptor 3. */
export function ask(node, args, stdout = 'inherit') {
  const { status, output } = spawnSync(node, args, {
    env,
    stdio: ['ignore', stdout, 'inherit', 'pipe'],
  });
  assert.equal(status, 0, `${args.join(' ')} failed`);
  return JSON.parse(output[3]);
}

export function median(values) {
  return values.toSorted((a, b) => a - b)[values.length >> 1];
}

/** The median of each column. */
export function medians(rows) {
  const columns = Object.keys(rows[0]);
  return Object.fromEntries(columns.map((key) => [key, median(rows.map((row) => row[key]))]));
}

/** Each round starts with the next name, so that a drifting machine treats them all alike. */
export async function alternate(names, rounds, measure) {
  const results = Object.fromEntries(names.map((name) => [name, []]));
  for (let round = 0; round < rounds; round++) {
    for (const index of names.keys()) {
      const name = names[(round + index) % names.length];
      results[name].push(await measure(name));
    }
  }
  return results;
}

/** A folder outside the checkout, which is removed at exit. */
export function scratchFolder() {
  const folder = mkdtempSync(join(tmpdir(), 'request-end-bench-'));
  process.on('exit', () => rmSync(folder, { recursive: true }));
  return folder;
}

export const scratchFile = () => join(scratchFolder(), 'lines.jsonl');

export const linesOf = (file) => createInterface({ input: createReadStream(file) });

export const round = (number, digits = 1) => Number(number.toFixed(digits));

export async function cpuMicrosOf(work) {
  const before = process.cpuUsage();
  await work();
  const { user, system } = process.cpuUsage(before);
  return user + system;
}

/** The heap and buffers that survive a full collection. Needs `--expose-gc`. */
export function liveMegabytes() {
  globalThis.gc();
  const { heapUsed, external } = process.memoryUsage();
  return (heapUsed + external) / 2 ** 20;
}
