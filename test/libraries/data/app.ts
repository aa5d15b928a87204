// Runs one of the apps, and gives each request's record and the spans that were exported.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createServer } from 'node:http';
import { createInterface } from 'node:readline';
import { json } from 'node:stream/consumers';
import { vi } from 'vitest';
import { cleanEnv } from '../../support/install';
import { listen } from './stand-ins/listen';

export const eventually = (check) => vi.waitFor(check, { timeout: 20_000, interval: 5 });

async function startCollector() {
  const spans = [];
  const server = createServer(async (request, response) => {
    const { resourceSpans } = await json(request);
    const batch = resourceSpans.flatMap((all) => all.scopeSpans).flatMap((scope) => scope.spans);
    for (const { name, traceId, attributes } of batch) {
      const pairs = attributes.map(({ key, value }) => [key, Object.values(value)[0]]);
      spans.push({ name, traceId, ...Object.fromEntries(pairs) });
    }
    response.setHeader('content-type', 'application/json').end('{}');
  });
  return { spans, ...(await listen(server)) };
}

export async function startApp(file, { node, env, preload = ['--import', '@request-end/auto'] }) {
  const collector = await startCollector();
  const child = spawn(node, ['--no-warnings', ...preload, file], {
    cwd: import.meta.dirname,
    env: {
      ...cleanEnv,
      OTEL_TRACES_EXPORTER: 'otlp',
      OTEL_EXPORTER_OTLP_TRACES_ENDPOINT: `http://127.0.0.1:${collector.port}/v1/traces`,
      OTEL_EXPORTER_OTLP_TRACES_PROTOCOL: 'http/json',
      OTEL_BSP_SCHEDULE_DELAY: '100',
      OTEL_BSP_MAX_QUEUE_SIZE: '100000',
      ...env,
    },
    stdio: ['ignore', 'pipe', 'pipe', 'ipc'],
  });
  const records = new Map();
  createInterface(child.stdout).on('line', (line) => {
    const { attributes } = JSON.parse(line);
    records.set(attributes['request.id'], attributes);
  });
  let stderr = '';
  child.stderr.on('data', (text) => {
    stderr += text;
  });
  const [port] = await Promise.race([once(child, 'message'), once(child, 'close').then(() => [])]);
  if (!port) throw new Error(`The app did not start: ${stderr}`);

  let requests = 0;
  /** Calls get the SDK's spans only in a trace that is exported, and otherwise light ones. */
  async function send(path, flags = '01') {
    const id = String(++requests).padStart(32, '0');
    const headers = { 'x-request-id': id, traceparent: `00-${id}-${'1'.repeat(16)}-${flags}` };
    const signal = AbortSignal.timeout(30_000);
    const response = await fetch(`http://127.0.0.1:${port}${path}`, { headers, signal }).catch(
      (cause) => Promise.reject(new Error(`${path} got no response. ${stderr}`, { cause })),
    );
    return { id, status: response.status, text: await response.text() };
  }

  return {
    send,
    stderr: () => stderr,
    spans: collector.spans,
    /** The record of a request that ends with `status`. */
    async record(path, status = 200) {
      const response = await send(path, '00');
      if (response.status !== status) throw new Error(`${path}: ${response.text}`);
      return eventually(() => records.get(response.id) ?? Promise.reject(new Error('No record')));
    },
    stop() {
      child.kill('SIGKILL');
      collector.stop();
    },
  };
}

export type App = Awaited<ReturnType<typeof startApp>>;
