// `freeze()` is SIGKILL: what the test then reads was already with the operating system.
import { describe, expect, test } from 'vitest';
import { numbersIn, numbersInFile, range, run, scratchPath, start } from './support/child.js';

const pending = `{ 'host.id': new Promise((resolve) => setTimeout(resolve, 50, 'found')) }`;

test('every line is written by the end of its turn', async () => {
  const { stdout, signal } = await run(`
    const { emitMany } = pipeline(new JsonLinesLogExporter());
    for (let i = 0; i < 20; i++) { emitMany(1); await null; }
    setImmediate(freeze);`);
  expect(signal).toBe('SIGKILL');
  expect(numbersIn(stdout)).toEqual(range(20));
});

test('the requests of a busy turn share a write', async () => {
  const path = scratchPath();
  const app = start(`
    const { emitMany } = pipeline(new JsonLinesLogExporter({ destination: '${path}' }));
    const sizes = new Set();
    for (let i = 0; i < 50; i++) { emitMany(1); await null; sizes.add(fs.statSync('${path}').size); }
    await nextTurn();
    tell(sizes.add(fs.statSync('${path}').size).size);`);
  expect(await app.note()).toBe(2);
  expect(numbersInFile(path)).toEqual(range(50));
});

describe.each([
  ['simple', false],
  ['batch', true],
])('with the %s processor', (_name, batch) => {
  test.each([
    ['known', 'undefined'],
    ['still pending', pending],
  ])('forceFlush leaves nothing behind when the resource is %s', async (_state, resource) => {
    const { stdout } = await run(`
      const { emitMany, provider } = pipeline(new JsonLinesLogExporter(), { batch: ${batch}, resource: ${resource} });
      emitMany(20); await provider.forceFlush(); freeze();`);
    expect(numbersIn(stdout)).toEqual(range(20));
  });

  test('on Lambda, every forceFlush of a turn leaves nothing behind', async () => {
    const { stdout } = await run(
      `const { emitMany, provider } = pipeline(new JsonLinesLogExporter(), { batch: ${batch} });
       for (let i = 0; i < 20; i++) { emitMany(1); await provider.forceFlush(); }
       freeze();`,
      { env: { AWS_LAMBDA_FUNCTION_NAME: 'shop' } },
    );
    expect(numbersIn(stdout)).toEqual(range(20));
  });

  test('shutdown waits for a slow reader', async () => {
    const app = start(
      `const { emitMany, provider } = pipeline(new JsonLinesLogExporter(), { batch: ${batch} });
       emitMany(2000); await provider.shutdown(); freeze();`,
      { stdout: 'pipe' },
    );
    app.readSlowly(10);
    const { stdout, stderr, signal } = await app.finished();
    expect({ stderr, signal }).toEqual({ stderr: '', signal: 'SIGKILL' });
    expect(numbersIn(stdout)).toEqual(range(2000));
  });

  test('shutdown with resource detection pending loses nothing', async () => {
    const path = scratchPath();
    const result = await run(`
      const exporter = new JsonLinesLogExporter({ destination: '${path}' });
      const { emitMany, provider } = pipeline(exporter, { batch: ${batch}, resource: ${pending} });
      emitMany(100); await provider.shutdown();`);
    expect(result).toMatchObject({ exitCode: 0, stderr: '' });
    expect(numbersInFile(path)).toEqual(range(100));
  });
});

test('an export after shutdown is written at once', async () => {
  const path = scratchPath();
  const { stderr } = await run(`
    const exporter = new JsonLinesLogExporter({ destination: '${path}' });
    const { emitMany } = pipeline(exporter);
    emitMany(1); await exporter.shutdown(); await exporter.shutdown();
    emitMany(2); await nextTurn(); emitMany(1); freeze();`);
  expect(stderr).toBe('');
  expect(numbersInFile(path)).toEqual(range(4));
});
