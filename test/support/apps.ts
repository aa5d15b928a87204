// A small app, and the snippets from the docs that set it up.
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'vitest';
import { checkout, cleanEnv, node24, run } from './install';

const packagesAt = (api, stable, logs, experimental) => [
  `@opentelemetry/api@${api}`,
  `@opentelemetry/sdk-trace@${stable}`,
  `@opentelemetry/sdk-logs@${logs}`,
  ...[
    'sdk-node',
    'instrumentation-http',
    'exporter-logs-otlp-http',
    'exporter-trace-otlp-http',
  ].map((name) => `@opentelemetry/${name}@${experimental}`),
];

export const SDK_2 = {
  node: process.execPath,
  dependencies: packagesAt('1.9.1', '2.12.1', '0.223.2', '0.223.2'),
};
export const SDK_3 = {
  node: node24,
  dependencies: packagesAt('1.10.0', '3.1.2', '3.1.2', '0.302.0'),
};

/** The code block of `page` whose first line names `file`. */
export function snippet(page, file) {
  const blocks = readFileSync(join(checkout, page), 'utf8').split(/^```\w*\n/m);
  return blocks.find((block) => block.startsWith(`// ${file},`));
}

// One request to /outer, which calls /inner twice in sequence.
const APP = `
  const get = (path) => new Promise((done) => {
    const headers = { 'x-request-id': path };
    http.get({ host: '127.0.0.1', port: server.address().port, path, headers }, (reply) =>
      reply.resume().on('end', () => setImmediate(done)));
  });
  const server = http.createServer(async (request, response) => {
    if (request.url === '/outer') {
      await get('/inner');
      await get('/inner');
      requestEnd.record('ldap', 'bind', 0);
      requestEnd.set({ user: { id: 42 }, constructor: 'plain' });
    }
    response.end();
  });
  server.listen(0, '127.0.0.1', async () => {
    await get('/outer');
    server.close(() => sdk.shutdown());
  });`;

/** Runs the app under the set-up `code`, checks its lines, and returns that of /outer. */
export async function runMainJob({
  cwd,
  node,
  file,
  code,
  env = {},
  processor = '@request-end/processor',
}) {
  const isModule = file.endsWith('.mjs');
  const app = isModule ? 'app.mjs' : 'app.cjs';
  const imports = isModule
    ? `import * as http from 'node:http'; import { requestEnd } from '${processor}'; import sdk from './${file}';`
    : `const http = require('node:http'), { requestEnd } = require('${processor}'), sdk = require('./${file}');`;
  writeFileSync(join(cwd, file), code);
  writeFileSync(join(cwd, app), imports + APP);

  // The SDK's own default detectors read only the process and the host.
  const quiet = { OTEL_METRICS_EXPORTER: 'none' };
  const { stdout, stderr } = await run(
    node,
    [isModule ? '--import' : '--require', `./${file}`, app],
    {
      cwd,
      env: { ...cleanEnv, ...quiet, OTEL_SERVICE_NAME: 'app', ...env },
    },
  );
  expect(stderr).not.toMatch(/request-end|Error/);
  const lines = stdout
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line));
  expect(lines.map(({ attributes }) => attributes['request.id'])).toEqual([
    '/inner',
    '/inner',
    '/outer',
  ]);
  const { attributes } = lines[2];
  expect(lines[2]).toMatchObject({ type: 'request.end', resource: { 'service.name': 'app' } });
  expect(attributes).toMatchObject({
    'http.calls.127_0_0_1': 2,
    'ldap.calls.bind': 1,
    'user.id': 42,
    constructor: 'plain',
  });
  expect(attributes).not.toHaveProperty(['http_detailed.total.calls']);
  expect(attributes['code.duration'] + attributes['http.total.duration']).toBeCloseTo(
    attributes['http.server.request.duration'],
    9,
  );
  return lines[2];
}
