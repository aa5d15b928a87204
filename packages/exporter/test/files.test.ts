import { writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, test } from 'vitest';
import {
  channels,
  messagesIn,
  numbersIn,
  numbersInFile,
  range,
  run,
  scratchPath,
  start,
} from './support/child.js';

const setUp = (path) => `
  const exporter = new JsonLinesLogExporter({ destination: '${path}' });
  const { emitMany } = pipeline(exporter);`;

test('a missing folder is created, and an existing file is added to', async () => {
  const path = scratchPath('logs/shop/out.jsonl');
  await run(`${setUp(path)} emitMany(2);`);
  await run(`${setUp(path)} emitMany(1);`);
  expect(numbersInFile(path)).toEqual([0, 1, 0]);
});

test('a burst larger than the buffer, and a line larger than it, reach a file', async () => {
  const path = scratchPath();
  const { stderr } = await run(`
    const exporter = new JsonLinesLogExporter({ destination: '${path}', maxBufferBytes: 2000 });
    const { emitMany } = pipeline(exporter);
    emitMany(100); emitMany(1, 500000); emitMany(1);`);
  expect(stderr).toBe('');
  expect(numbersInFile(path)).toEqual(range(102));
});

test.each([
  ['is a folder', (file) => dirname(file), 'EISDIR'],
  ['is under a file', (file) => join(file, 'logs/out.jsonl'), 'ENOTDIR'],
  ['is read-only', (file) => file, 'EACCES'],
])('a path that %s is refused at construction', async (_name, pathFrom, code) => {
  const file = scratchPath();
  writeFileSync(file, '', { mode: 0o444 });
  const path = pathFrom(file);
  const app = start(`
    if (${code === 'EACCES'} && process.getuid() === 0) process.setuid(65534);
    try { ${setUp(path)} } catch (error) { tell(error.message); }`);
  expect(await app.note()).toContain(`cannot write to destination "${path}" (${code}`);
});

test.runIf(process.platform === 'linux')('a folder that cannot exist is refused', async () => {
  const app = start(
    `try { ${setUp('/proc/logs/out.jsonl')} } catch (error) { tell(error.message); }`,
  );
  expect(await app.note()).toContain('cannot write to destination "/proc/logs/out.jsonl"');
});

test('reopen() carries on in a new file after rotation, even after chdir', async () => {
  const path = scratchPath();
  await run(`
    process.chdir('${dirname(path)}');
    ${setUp('out.jsonl')}
    process.chdir('..');
    emitMany(2); await nextTurn();
    fs.renameSync('${path}', '${path}.1');
    emitMany(1); exporter.reopen(); emitMany(2);`);
  expect(numbersInFile(`${path}.1`)).toEqual([0, 1, 2]);
  expect(numbersInFile(path)).toEqual([3, 4]);
});

test('a reopen() that fails keeps the old file, and says so once', async () => {
  const path = scratchPath();
  const { stderr, exitCode } = await run(`
    ${setUp(path)}
    fs.renameSync('${path}', '${path}.1'); fs.mkdirSync('${path}');
    exporter.reopen(); exporter.reopen(); emitMany(2);`);
  expect(exitCode).toBe(0);
  expect(messagesIn(stderr)).toEqual([expect.stringMatching(/cannot reopen .*EISDIR/)]);
  expect(numbersInFile(`${path}.1`)).toEqual([0, 1]);
});

test('/dev/stdout and /dev/stderr work on sockets, where reopen() does nothing', async () => {
  const { stdout, stderr } = await run(`
    { ${setUp('/dev/stdout')} emitMany(1); exporter.reopen(); emitMany(1); }
    { ${setUp('/dev/stderr')} emitMany(3); }`);
  expect(numbersIn(stdout)).toEqual([0, 1]);
  expect(numbersIn(stderr)).toEqual([0, 1, 2]);
});

test.each(channels)('with a %s as stdout, require still follows symbolic links', async (stdout) => {
  const output = await run(
    `const require = (await import('node:module')).createRequire(process.cwd() + '/');
    require.resolve('pino');
    new JsonLinesLogExporter();
    const found = require.resolve('winston');
    console.log(found === fs.realpathSync.native(found));`,
    { stdout },
  );
  expect(output.stdout).toBe('true\n');
});
