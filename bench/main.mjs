// npm run bench [-- NAME...]
import { spawnSync } from 'node:child_process';
import { cpus } from 'node:os';
import { beside } from './support.mjs';

const BENCHMARKS = ['cpu', 'calls', 'text', 'server', 'startup', 'soak', 'report'];

const asked = process.argv.slice(2);
const unknown = asked.find((name) => !BENCHMARKS.includes(name));
if (unknown) {
  console.error(`There is no benchmark "${unknown}". Choose from: ${BENCHMARKS.join(', ')}.`);
  process.exit(2);
}

console.log(`${cpus().length} × ${cpus()[0].model}, ${process.platform}`);
for (const name of asked.length > 0 ? asked : BENCHMARKS) {
  console.log(`\n## ${name}`);
  const { status } = spawnSync(process.execPath, [beside(`${name}.mjs`)], { stdio: 'inherit' });
  if (status !== 0) process.exitCode = 1;
}
