// Apps that use Node's servers and clients in odd ways put the same bytes on the wire with and
// without the preload, but for the trace headers. The same runs show that the records are right.
import { beforeAll, describe, expect, test } from 'vitest';
import { NODES, runApp } from './support';

const env = {
  REQUEST_END_IGNORE_PATHS: '/health, /up*',
  OTEL_INSTRUMENTATION_HTTP_KNOWN_METHODS: 'GET,HEAD,POST,PUT,CONNECT,OPTIONS, PROPFIND',
};
const STATUS = 'http.response.status_code';
const OUR_HEADER = /(traceparent: 00-c3c3\S+|tracestate: v=1|baggage: theirs=1)\\r\\n/g;

const steady = (seen) =>
  JSON.parse(
    JSON.stringify(seen)
      .replace(/Date: [^\\]+/g, 'Date')
      .replace(/127\.0\.0\.1:\d+/g, 'HOST')
      .replace(OUR_HEADER, ''),
  );

function runBoth(app, node) {
  const runs = {};
  beforeAll(async () => {
    [runs.bare, runs.preloaded] = await Promise.all(
      [false, true].map((preload) => runApp([app], { node, env, preload })),
    );
  });
  return runs;
}

describe.each(Object.entries(NODES))('servers on Node %s', (_, node) => {
  const runs = runBoth('servers.cjs', node);

  test('send the same bytes', () => {
    expect(steady(runs.preloaded.seen)).toEqual(steady(runs.bare.seen));
    expect(runs.preloaded.stderr).toBe('');
  });

  test('give each request one line, with the status that its client got', () => {
    const lines = runs.preloaded.records.map((record) => {
      const id = record['request.id'].replace(/^[\da-f]{16}$/, () => record['error.type']);
      return `${id}: ${record[STATUS] ?? 'none'} ${record['request.outcome']}`;
    });
    const fine = [
      ...['plain', 'double slash', 'whole URL', 'asterisk', 'odd method', 'HTTP/1.0'],
      ...['x-forwarded', 'forwarded', 'what the app sees', 'body events', 'status changed late'],
      ...['listeners removed', 'pipelined before garbage 1', 'continue', 'checkContinue passed on'],
      ...['checkExpectation', 'one too many allowed', 'stalled after the answer', 'CONNECT'],
      ...['forwarded scheme', 'odd scheme', 'added method', 'events', 'h2 events', 'new prototype'],
      ...['upgrade unheard', 'https', 'allowHTTP1', 'h2 over TLS', 'h2 HEAD', 'h2 session'],
    ];
    expect(lines.sort()).toEqual(
      [
        ...fine.map((id) => `${id}: 200 success`),
        'pipelined 1: 201 success',
        'pipelined 3: 203 success',
        'pipelined and left 1: none aborted',
        'pipelined and left 2: none aborted',
        'pipelined before garbage 2: none error',
        'left before headers: none aborted',
        'left after headers: 200 aborted',
        'left during upload: none aborted',
        'destroyed by the app: none error',
        'timed out by the app: none error',
        'thrown: 202 error',
        'checkContinue: 413 success',
        'unmet expectation: 417 success',
        'no host: 400 success',
        'one too many: 503 error',
        'large headers: 431 success',
        'HPE_INVALID_METHOD: 400 success',
        'bad chunk: 400 success',
        'stalled body: 408 success',
        'ERR_HTTP_REQUEST_TIMEOUT: 408 success',
        'own clientError: 422 success',
        'silent clientError: none error',
        'upgrade: 101 success',
        'upgrade refused: 401 success',
        'upgrade dropped: none error',
        'h2 body events: 201 success',
        'h2 417: 417 success',
        'h2 stream: 503 error',
        'h2 cancelled: 200 aborted',
        'h2 left: none aborted',
        'h2 destroyed by the app: none error',
      ].sort(),
    );
  });

  test('describe each request as it was sent', () => {
    expect(runs.preloaded.byId).toMatchObject({
      plain: {
        'http.request.method': 'GET',
        'url.scheme': 'http',
        'url.path': '/a%20b',
        'url.query': 'q=a%20b+c&sig=REDACTED',
        'server.address': 'shop.test',
        'server.port': 80,
        'client.address': '127.0.0.1',
        'network.peer.address': '127.0.0.1',
        'network.peer.port': expect.any(Number),
        'network.protocol.version': '1.1',
        'user_agent.original': 'test',
      },
      'double slash': { 'url.path': '//api/../orders' },
      'whole URL': { 'url.path': '/orders', 'url.query': 'page=2' },
      asterisk: { 'url.path': '*' },
      'odd method': { 'http.request.method': '_OTHER', 'http.request.method_original': 'PURGE' },
      'x-forwarded': {
        'client.address': '203.0.113.7',
        'network.peer.address': '127.0.0.1',
        'server.address': 'www.shop.test',
        'server.port': 443,
      },
      forwarded: { 'client.address': '2001:db8::7', 'server.address': 'a.test', 'server.port': 81 },
      'forwarded scheme': { 'url.scheme': 'https', 'server.port': 443 },
      'odd scheme': { 'url.scheme': 'http' },
      'added method': { 'http.request.method': 'PROPFIND' },
      'one too many': { 'error.type': '503' },
      events: { 'request.streamed': true },
      'h2 events': { 'request.streamed': true },
      'large headers': { 'http.request.method': 'GET', 'url.path': '/big' },
      'pipelined before garbage 2': { 'url.path': '/2' },
      thrown: {
        'error.type': 'RangeError',
        'exception.type': 'RangeError',
        'exception.message': 'from the handler',
      },
      CONNECT: { 'server.address': 'shop.test' },
      allowHTTP1: { 'url.scheme': 'https', 'network.protocol.version': '1.1' },
      'h2 over TLS': {
        'url.scheme': 'https',
        'network.protocol.version': '2',
        'server.address': 'shop.test',
        'client.address': '127.0.0.1',
      },
      'h2 body events': { 'url.path': '//a', 'url.query': 'b=1' },
    });
  });

  test("run each listener in its own request's context", () => {
    expect(runs.preloaded.byId).toMatchObject({
      'body events': { data: true, end: true, finish: true },
      'pipelined 1': { asked: '/1' },
      'pipelined 3': { asked: '/3' },
      checkContinue: { seen: true },
      upgrade: { seen: true },
      'h2 body events': { data: true, end: true },
      'h2 stream': { seen: true },
      'h2 session': { seen: true },
    });
    expect(runs.preloaded.byId.upgrade).not.toHaveProperty('later');
  });
});

describe.each(Object.entries(NODES))('clients on Node %s', (version, node) => {
  const runs = runBoth('clients.cjs', node);

  test('send the same bytes, but for the trace headers', () => {
    expect(steady(runs.preloaded.seen)).toEqual(steady(runs.bare.seen));
    expect(runs.preloaded.stderr).toBe('');
  });

  test('add only the trace headers that are absent', () => {
    const sent = Object.entries(runs.preloaded.seen).filter(([, text]) => text?.includes?.('/up'));
    expect(sent.length).toBeGreaterThan(20);
    for (const [id, text] of sent) {
      const values = (name) =>
        [...text.matchAll(RegExp(`^${name}: (\\S+)`, 'gim'))].map((m) => m[1]);
      const expected = {
        traceparent: [expect.stringMatching(/^00-(c3){16}-(?!(d4){8})[\da-f]{16}-00$/)],
        tracestate: ['v=1'],
        baggage: [id === 'own baggage' ? 'mine=1' : 'theirs=1'],
      };
      if (/own traceparent|another SDK/.test(id)) {
        Object.assign(expected, { traceparent: [expect.stringMatching(/^00-a1/)], tracestate: [] });
      }
      for (const [name, value] of Object.entries(expected)) {
        expect(values(name), `${name} of ${id}`).toEqual(/suppressed/.test(id) ? [] : value);
      }
    }
  });

  test("add them after the app's own, and only inside a request", () => {
    const { seen } = runs.preloaded;
    for (const id of ['string', 'flat list', 'expect', 'constructed', 'h2 sensitive']) {
      expect(seen[id], id).toMatch(/traceparent: \S+\r\ntracestate: \S+\r\nbaggage: \S+\r\n\r\n/);
    }
    expect(seen['outside a request']).toEqual(
      Array(3).fill(expect.stringMatching(/^GET (?!.*traceparent)/s)),
    );
  });

  test('count each call once, and its failure', () => {
    const { seen, byId } = runs.preloaded;
    const failed = /not found|404|cut body|no socket|timed out|invalid header/;
    for (const id of Object.keys(seen).filter((name) => !/together|outside|five/.test(name))) {
      const calls = /suppressed|invalid URL/.test(id) ? undefined : 1;
      const errors = failed.test(id) || (id === 'h2 list' && version === '20') ? 1 : undefined;
      expect([byId[id]['http.total.calls'], byId[id]['http.total.errors']], id).toEqual([
        calls,
        errors,
      ]);
    }
  });

  test('tell calls that have a body from a repeat', () => {
    const { byId } = runs.preloaded;
    for (const kind of ['http', 'fetch', 'h2']) {
      expect(byId[`five by ${kind} with nothing`]['request.repeated.calls'], kind).toBe(5);
      expect(byId[`five by ${kind} with body`]['request.repeated.calls'], kind).toBe(1);
    }
  });

  test('time a call until its body has arrived, read or not', () => {
    const { byId } = runs.preloaded;
    for (const id of ['slow body', 'fetch slow body', 'h2 slow body']) {
      expect(byId[id]['http.total.duration'], id).toBeGreaterThan(0.05);
    }
    expect(byId['body never read']['code.duration']).toBeGreaterThan(0.09);
  });

  test('keep calls with their requests on a shared socket or session', () => {
    for (const kind of ['http', 'h2', 'fetch']) {
      for (const calls of [1, 2, 3, 4, 5]) {
        const id = `${kind} x${calls}`;
        expect(runs.preloaded.byId[id]).toMatchObject({ 'http.total.calls': calls, last: id });
      }
    }
  });
});
