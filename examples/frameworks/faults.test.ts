// The faults that README.md lists. If one is mended upstream, its workaround can go.
import { beforeAll, describe, expect, test } from 'vitest';
import { type App, startApp } from './support/app.js';

/** A folder's faults.js, as it is and with the workaround. */
function useApps(folder: string) {
  const apps = {} as { plain: App; fixed: App };
  beforeAll(async () => {
    apps.plain = await startApp({ folder, entry: ['faults.js'] });
    return apps.plain.stop;
  });
  beforeAll(async () => {
    apps.fixed = await startApp({ folder, entry: ['faults.js', '--fixed'] });
    return apps.fixed.stop;
  });
  return apps;
}

describe('@elysiajs/opentelemetry', () => {
  const apps = useApps('elysia');

  test('never ends the span of an unknown path, unless the app has an error hook', async () => {
    expect((await apps.plain.send('/nowhere')).status).toBe(404);
    expect((await apps.plain.visit('/set')).record.attributes['url.path']).toBe('/set');

    expect((await apps.fixed.visit('/nowhere')).record.attributes['url.path']).toBe('/nowhere');
  });

  test.each([
    { path: '/response', sent: 503, recorded: 200, outcome: 'error' },
    { path: '/redirect', sent: 302, recorded: 200, outcome: 'success' },
    { path: '/thrown', sent: 401, recorded: 500, outcome: 'success' },
    { path: '/coded', sent: 500, recorded: 500, outcome: 'error' },
    { path: '/set', sent: 201, recorded: 201, outcome: 'success' },
  ])('records $path as $recorded, and with trueStatus as $sent', async (expected) => {
    const plain = await apps.plain.visit(expected.path);
    const fixed = await apps.fixed.visit(expected.path);

    expect(plain.status).toBe(expected.sent);
    expect(plain.record.attributes['http.response.status_code']).toBe(expected.recorded);
    expect([fixed.status, fixed.body]).toEqual([plain.status, plain.body]);
    expect(fixed.record.attributes).toMatchObject({
      'http.response.status_code': expected.sent,
      'request.outcome': expected.outcome,
    });
  });

  test('misses the status of a Response from an error hook, even with trueStatus', async () => {
    const { status, record } = await apps.fixed.visit('/handled');

    expect(status).toBe(409);
    expect(record.attributes['http.response.status_code']).toBe(500);
  });
});
