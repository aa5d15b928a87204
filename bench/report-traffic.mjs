// A day of made-up shop traffic as request.end lines, the same on every run.
import { once } from 'node:events';
import { createWriteStream } from 'node:fs';
import { finished } from 'node:stream/promises';

const DAY_START = Date.parse('2026-03-02T00:00:00Z');
const DAY = 86_400_000;

// share of traffic, method, route, seconds of code, then [type, subtype, calls, seconds a call].
// biome-ignore format: one route a line
const ROUTES = [
  [30, 'GET', '/products/:id', 0.004, ['cache', 'get', 2, 0.0004], ['db', 'select', 2, 0.002]],
  [20, 'GET', '/products', 0.009, ['cache', 'get', 1, 0.0004], ['db', 'select', 1, 0.011]],
  [14, 'GET', '/search', 0.006, ['cache', 'get', 1, 0.0004], ['search', 'query', 1, 0.035]],
  [12, 'GET', '/cart', 0.003, ['cache', 'get', 3, 0.0004], ['db', 'select', 1, 0.002]],
  [9, 'GET', '/orders', 0.012, ['connect', 'postgresql', 1, 0.002], ['db', 'select', 26, 0.003]],
  [7, 'POST', '/cart', 0.004, ['db', 'select', 1, 0.002], ['db', 'insert', 1, 0.005], ['cache', 'set', 1, 0.0005]],
  [4, 'POST', '/login', 0.062, ['db', 'select', 1, 0.002], ['cache', 'set', 1, 0.0005]],
  [3, 'POST', '/checkout', 0.015, ['connect', 'postgresql', 1, 0.05], ['db', 'select', 3, 0.002], ['db', 'insert', 2, 0.006], ['db', 'update', 2, 0.004], ['stripe', 'charge', 1, 0.21], ['messaging', 'send', 1, 0.003]],
  [1, 'POST', '/register', 0.07, ['db', 'insert', 1, 0.006], ['http', 'mail_example_com', 1, 0.12]],
];
const LOTTERY = ROUTES.flatMap((route) => Array(route[0]).fill(route));

export const SUBTYPES = ROUTES.flatMap((route) => route.slice(4));

const micro = (seconds) => Math.round(seconds * 1e6) / 1e6;

const under = (prefix, fields) =>
  Object.fromEntries(Object.entries(fields).map(([key, value]) => [`${prefix}.${key}`, value]));

/** What the processor adds to a record that has an N+1, a slow call or a stall, or that met one. */
function causesOf(route, spent, codeSeconds, isDelayed) {
  const charge = spent['stripe.duration.charge'];
  return {
    ...(route === '/orders' &&
      under('request.repeated', {
        calls: 15,
        duration: micro(spent['db.duration.select'] * 0.55),
        type: 'db',
        summary: 'SELECT order_items',
        fingerprint: '3f9a1c07be52',
        site: 'src/items.js:12',
        callers: ['src/orders.js:42', 'src/routes.js:18'],
        'others.fingerprint': ['b81d44e09a6c'],
        'others.summary': ['SELECT customers'],
        'others.site': ['src/orders.js:42'],
        'others.calls': [10],
        'others.duration': [micro(spent['db.duration.select'] * 0.35)],
      })),
    ...(charge >= 0.1 &&
      under('request.slowest', {
        duration: charge,
        type: 'stripe',
        summary: 'stripe charge',
        fingerprint: '70c2e5a1d9f3',
      })),
    ...(route === '/login' && { 'request.loop.held': micro(codeSeconds * 0.95) }),
    ...(route === '/register' && { 'request.loop.idle': micro(codeSeconds * 0.9) }),
    ...(isDelayed &&
      under('request.loop', { waited: micro(codeSeconds / 2), blocker: 'POST /login' })),
  };
}

function* traffic(count) {
  let state = 1;
  const random = () => {
    state = (state * 48_271) % 2_147_483_647;
    return state / 2_147_483_647;
  };
  const spread = () => Math.exp((random() + random() + random() - 1.5) * 1.1);
  const hex = () => (Math.floor(random() * 2 ** 31) + 2 ** 31).toString(16);

  for (let index = 0; index < count; index++) {
    // Quiet at night, and the database slows down for a while in the afternoon.
    const turn = index / count;
    const timeOfDay = turn + Math.sin(turn * 2 * Math.PI) / 10;
    const strain = 1 + 2.5 * Math.exp(-(((timeOfDay - 0.63) / 0.025) ** 2));
    const [, method, route, code, ...calls] = LOTTERY[Math.floor(random() * LOTTERY.length)];
    const failed = route === '/checkout' && random() < 0.06;

    const spent = failed ? { 'stripe.total.errors': 1 } : {};
    const codeSeconds = micro(code * spread());
    let duration = codeSeconds;
    for (const [type, subtype, times, each] of calls) {
      const seconds = micro(times * each * spread() * (type === 'db' ? strain : 1));
      spent[`${type}.total.calls`] = (spent[`${type}.total.calls`] ?? 0) + times;
      spent[`${type}.total.duration`] = micro((spent[`${type}.total.duration`] ?? 0) + seconds);
      spent[`${type}.calls.${subtype}`] = times;
      spent[`${type}.duration.${subtype}`] = seconds;
      duration += seconds;
    }

    const spanId = hex() + hex();
    yield {
      timestamp: new Date(DAY_START + timeOfDay * DAY).toISOString().replace('Z', '+00:00'),
      traceId: hex() + hex() + hex() + hex(),
      spanId,
      type: 'request.end',
      severityText: failed ? 'ERROR' : 'INFO3',
      severityNumber: failed ? 17 : 11,
      attributes: {
        'http.server.request.duration': micro(duration),
        'code.duration': codeSeconds,
        'request.id': spanId,
        'request.outcome': failed ? 'error' : 'success',
        'http.request.method': method,
        'http.route': route,
        'http.response.status_code': failed ? 502 : 200,
        'url.path': route.replace(':id', Math.floor(random() * 50_000)),
        'url.scheme': 'https',
        'server.address': 'shop.example.com',
        'client.address': `192.0.2.${Math.floor(random() * 255)}`,
        'user_agent.original': 'Mozilla/5.0 (X11; Linux x86_64; rv:140.0) Firefox/140.0',
        ...spent,
        ...causesOf(route, spent, codeSeconds, route !== '/login' && random() < 0.05),
      },
      resource: { 'service.name': 'shop', 'host.name': 'web-1' },
    };
  }
}

const BANNER = '\n> shop@1.0.0 start\n> node server.js\n\nListening on port 3000\n';

const STACK_TRACE = `Error: card declined
    at charge (/srv/shop/payments.js:41:11)
    at async checkout (/srv/shop/routes/checkout.js:18:5)
    at async /srv/shop/node_modules/express/lib/router/layer.js:95:5 {
  code: 'card_declined'
}
`;

/** What an app prints beside its records: a line of its own for one in two, and now and then worse. */
function noiseAfter(index, { timestamp, traceId }) {
  const own = { level: 30, time: Date.parse(timestamp), traceId, msg: 'cart loaded' };
  return [
    index % 100_000 === 0 && BANNER,
    index % 2 === 0 && `${JSON.stringify(own)}\n`,
    index % 50 === 0 && STACK_TRACE,
    index % 1000 === 0 && `${JSON.stringify(own, null, 2)}\n`,
    index % 100_000 === 1 && `{"timestamp":"${timestamp.slice(0, 16)}\n`,
  ]
    .filter(Boolean)
    .join('');
}

/** How each kind of log writes one record. */
const STYLES = {
  clean: (line) => line,
  noisy: (line, index, record) => noiseAfter(index, record) + line,
  prefixed: (line, index, record) =>
    (noiseAfter(index, record) + line).replace(/.*\n/g, 'shop-1  | $&'),
  wrapped: (line, _, { timestamp }) =>
    `${JSON.stringify({ log: line, stream: 'stdout', time: timestamp })}\n`,
};

export async function writeTraffic(path, count, style = 'clean') {
  const file = createWriteStream(path, { highWaterMark: 2 ** 20 });
  let index = 0;
  for (const record of traffic(count)) {
    const text = STYLES[style](`${JSON.stringify(record)}\n`, index++, record);
    if (!file.write(text)) await once(file, 'drain');
  }
  await finished(file.end());
}
