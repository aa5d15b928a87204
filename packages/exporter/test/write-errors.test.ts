import { existsSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { channels, messagesIn, numbersIn, run, scratchPath, start } from './support/child.js';

const keepLogging = (options) => `
  const exporter = new JsonLinesLogExporter(${options});
  const { emitMany, provider, results } = pipeline(exporter);
  await told();
  for (let i = 0; i < 10; i++) { emitMany(10); await nextTurn(); }
  await provider.shutdown(); await nextTurn();
  tell({ ...results, errors: [...results.errors], lost: exporter.lostLines });`;

async function expectOneMessageAndFailures(app, cause) {
  app.proceed();
  expect(await app.note()).toEqual({ succeeded: 0, failed: 100, lost: 100, errors: [cause] });
  const { exitCode, stderr } = await app.finished();
  expect(exitCode).toBe(0);
  expect(messagesIn(stderr)).toEqual([expect.stringMatching(`^request-end: cannot .*${cause}`)]);
}

test.each(channels)('the reader closes the %s', async (stdout) => {
  const app = start(keepLogging(''), { stdout });
  app.reader.destroy();
  await expectOneMessageAndFailures(app, 'EPIPE');
});

test('the reader closes a pipe that stderr shares', async () => {
  const app = start(keepLogging(''), { stdout: 'pipe', shellSetup: 'exec 2>&1' });
  app.reader.destroy();
  app.proceed();
  expect(await app.note()).toMatchObject({ failed: 100 });
  expect((await app.finished()).exitCode).toBe(0);
});

test.runIf(existsSync('/dev/full')).each([`'/dev/full'`, `fs.createWriteStream('/dev/full')`])(
  'the disk is full: %s',
  async (destination) => {
    await expectOneMessageAndFailures(
      start(keepLogging(`{ destination: ${destination} }`)),
      'ENOSPC',
    );
  },
);

test('a Writable that the app has ended', async () => {
  const app = start(keepLogging('{ destination: collector().end() }'));
  await expectOneMessageAndFailures(app, 'it has been closed');
});

test('once there is space again, lines carry on after the one that was cut short', async () => {
  const path = scratchPath();
  const { stderr } = await run(
    `const { emitMany } = pipeline(new JsonLinesLogExporter({ destination: '${path}' }));
     emitMany(100); await nextTurn();
     fs.truncateSync('${path}', 20);
     emitMany(2);`,
    { shellSetup: 'ulimit -f 8' },
  );
  expect(messagesIn(stderr)).toEqual([expect.stringContaining('EFBIG')]);
  const text = readFileSync(path, 'utf8');
  expect(text[20]).toBe('\n');
  expect(numbersIn(text.slice(21))).toEqual([100, 101]);
});

test('lines that a Writable still holds at process.exit() are reported', async () => {
  const { stderr } = await run(`
    const destination = fs.createWriteStream('${scratchPath()}');
    pipeline(new JsonLinesLogExporter({ destination })).emitMany(5);
    pipeline(new JsonLinesLogExporter({ destination: collector() })).emitMany(3);
    process.exit();`);
  expect(messagesIn(stderr)).toEqual([expect.stringMatching(/at exit.*lost so far: 5\.$/)]);
});

test('a record that cannot be read costs only itself', async () => {
  const { stdout, stderr } = await run(`
    const onEmit = (record) => { if (record.attributes.n % 2) record.hrTime = null; };
    const { emitMany, provider } = pipeline(new JsonLinesLogExporter(), { batch: true, onEmit });
    emitMany(5); await provider.shutdown();`);
  expect(numbersIn(stdout)).toEqual([0, 2, 4]);
  expect(messagesIn(stderr)).toEqual([expect.stringContaining('a record that cannot be read')]);
});

test('a resourceFilter that throws costs only that attribute', async () => {
  const { stdout, stderr } = await run(`
    const resourceFilter = (key) => { if (key !== 'a') throw new Error('oops'); return true; };
    pipeline(new JsonLinesLogExporter({ resourceFilter }), { resource: { a: 1, b: 2, c: 3 } }).emitMany(1);`);
  expect(JSON.parse(stdout).resource).toEqual({ a: 1 });
  expect(messagesIn(stderr)).toEqual([expect.stringContaining('resourceFilter threw (oops)')]);
});
