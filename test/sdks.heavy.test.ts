// The packed packages, in apps on both SDK generations, set up as the docs say.
import { copyFileSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, describe, expect, test } from 'vitest';
import { runMainJob, SDK_2, SDK_3 } from './support/apps';
import { snippet, useTarballs } from './support/docs';
import { checkout, run } from './support/install';

const newApp = useTarballs(['processor', 'exporter', 'auto']);

const attributesOf = (otlp) =>
  Object.fromEntries(otlp.attributes.map(({ key, value }) => [key, Object.values(value)[0]]));

describe.each([
  ['SDK 2', 'npm', SDK_2],
  ['SDK 2', 'pnpm', SDK_2],
  ['SDK 3', 'npm', SDK_3],
  ['SDK 3', 'pnpm', SDK_3],
])('%s, with %s', (title, manager, sdk) => {
  let app = null;
  let setUp = null;
  beforeAll(async () => {
    app = newApp(manager, { node: sdk.node });
    await app.follow(title, 'docs/own-sdk.md');
    const code = snippet('docs/own-sdk.md', `// telemetry.mjs, for ${title}.`);
    setUp = { ...app, file: 'telemetry.mjs', code };
  });

  test('the set-up page gives lines and traces, with only the packages that it names', async () => {
    const { line, received } = await runMainJob(setUp);
    expect(line.severityText).toBe('INFO3');
    expect(received.spans).toHaveLength(7);
  });

  test("so does the processor's own example", async () => {
    const source = readFileSync(join(checkout, 'packages/processor/src/processor.ts'), 'utf8');
    const example = /@example\n(.*?)\n \*\//s.exec(source)[1].replace(/^ \*/gm, '');
    const code = `${setUp.code.slice(0, setUp.code.search(/^(export default|const sdk)/m))}
      ${title === 'SDK 3' ? "import { NodeSDK } from '@opentelemetry/sdk-node';" : ''}
      const traceExporter = new OTLPTraceExporter();
      ${example}
      export default sdk;`;
    expect((await runMainJob({ ...setUp, code })).received.spans).toHaveLength(7);
  });

  describe('with the log exporter and the preload installed too', () => {
    beforeAll(async () => {
      const logs = sdk.dependencies.find((name) => name.includes('exporter-logs'));
      await app.shell(
        `npm install ${logs} @types/node@20 <clone>/tarballs/request-end-auto-0.1.0.tgz`,
      );
    });

    test("the README's snippet ships the record over OTLP, and the traces go on", async () => {
      const file = 'telemetry.cjs';
      const code = snippet('README.md', `// ${file},`);
      const { line, received } = await runMainJob({ ...app, file, code });

      expect(received.logs).toHaveLength(3);
      const record = received.logs.find(({ spanId }) => spanId === line.spanId);
      expect(record).toMatchObject({
        traceId: line.traceId,
        eventName: 'request.end',
        severityNumber: 11,
      });
      expect(attributesOf(record)).toEqual(line.attributes);

      expect(received.spans).toHaveLength(7);
      const root = received.spans.find(({ spanId }) => spanId === line.spanId);
      expect(attributesOf(root)['code.duration']).toBe(line.attributes['code.duration']);
      expect(record.timeUnixNano).toBe(root.endTimeUnixNano);
    });

    test("the preload's instrumentations can stand in for the stock one and its hook", async () => {
      const ours = snippet('docs/own-sdk.md', 'import { createInstrumentations }');
      const code = setUp.code
        .replace(/^const instrumentations = .*?^register.*?$/ms, ours)
        .replace(/^import \{ HttpInstrumentation.*/m, '');
      expect(code).not.toMatch(/HttpInstrumentation|register\(/);
      expect((await runMainJob({ ...setUp, code })).received.spans).toHaveLength(7);
    });

    test('beside the preload, the SDK keeps its spans, and requestEnd its fields', async () => {
      const script = `import { trace } from '@opentelemetry/api';
      import { NodeSDK } from '@opentelemetry/sdk-node';
      import { requestEnd } from '@request-end/processor';
      const tracer = trace.getTracer('library');
      const onEnd = (span) => console.error(span.name, Boolean(span.parentSpanContext));
      const quiet = { logRecordProcessors: [], metricReaders: [], autoDetectResources: false };
      new NodeSDK({ spanProcessors: [{ onStart() {}, onEnd }], ...quiet }).start();
      await requestEnd.run('job', () => tracer.startActiveSpan('outer', async (span) => {
        await 0;
        requestEnd.set('rows', 3);
        tracer.startSpan('inner').end();
        span.end();
      }));`;
      const args = ['--import', '@request-end/auto', '--input-type=module', '-e', script];
      const { stdout, stderr } = await run(app.node, args, { cwd: app.cwd });
      expect(stderr).toBe('inner true\nouter false\n');
      expect(JSON.parse(stdout).attributes).toMatchObject({ 'request.name': 'job', rows: 3 });
    });

    test('the types fit, and malformed keys do not compile', async () => {
      const files = ['types.mts', 'types.cts'];
      for (const file of files)
        copyFileSync(join(checkout, 'test/support/types-app.mts'), join(app.cwd, file));
      const flags = [
        '--noEmit',
        '--strict',
        '--skipLibCheck',
        '--module',
        'nodenext',
        '--types',
        'node',
      ];
      const tsc = join(checkout, 'node_modules/typescript/bin/tsc');
      const result = await run(process.execPath, [tsc, ...flags, ...files], { cwd: app.cwd }).catch(
        (error) => error,
      );
      expect([result.stdout, result.code]).toEqual(['', undefined]);
    });
  });
});
