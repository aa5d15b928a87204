// Serves made-up requests with one logger: node cpu-child.mjs LOGGER FILE PER_TURN WARM_UP REQUESTS [KIND]
import { EventEmitter } from 'node:events';
import { writeSync } from 'node:fs';
import { context, SpanKind, trace } from '@opentelemetry/api';
import { LOGGERS } from './cpu-loggers.mjs';
import { cpuMicrosOf } from './support.mjs';
import { idleProcessor, startQuery, tracerWith } from './tracing.mjs';

const [name, file, ...rest] = process.argv.slice(2);
const [perTurn, warmUp, requests] = rest.map(Number);
const { processor = idleProcessor, begin } = await LOGGERS[name](file);
const tracer = tracerWith(processor);

const select = (table) => `SELECT id, name, price FROM ${table} WHERE id = $1`;
// Different statements have nothing to report, but must be told apart to know that.
const TABLES = {
  healthy: ['orders', 'items', 'products', 'users', 'carts', 'coupons'],
  repeat: Array(25).fill('products'),
  different: Array.from({ length: 25 }, (_, i) => `table${i}`),
}[rest[3] ?? 'healthy'];
const STATEMENTS = [
  ...TABLES.map(select),
  'INSERT INTO visits (order_id, at) VALUES ($1, now())',
  'UPDATE orders SET seen = true WHERE id = $1',
];
const SENT = { statusCode: 200, headersSent: true, writableEnded: true };
const AGENT = 'Mozilla/5.0 (X11; Linux x86_64; rv:140.0) Gecko/20100101 Firefox/140.0';

function query(statement) {
  const span = startQuery(tracer, statement);
  span.end();
  return span;
}

function fetchRate(id) {
  const attributes = {
    'http.request.method': 'GET',
    'url.full': `http://shipping.internal/rates/${id}`,
    'server.address': 'shipping.internal',
    'server.port': 80,
  };
  const span = tracer.startSpan('GET', { kind: SpanKind.CLIENT, attributes });
  span.setAttribute('http.response.status_code', 200).end();
  return span;
}

function serve(id) {
  const request = {
    method: 'GET',
    url: `/orders/${id}`,
    headers: { host: 'shop.example:8080', 'user-agent': AGENT },
    socket: { remoteAddress: '10.0.0.7', remotePort: 40000 + (id % 20000) },
  };
  const response = Object.assign(new EventEmitter(), SENT);
  const attributes = {
    'http.request.method': request.method,
    'url.path': request.url,
    'url.scheme': 'http',
    'server.address': 'shop.example',
    'server.port': 8080,
    'client.address': request.socket.remoteAddress,
    'network.peer.address': request.socket.remoteAddress,
    'network.peer.port': request.socket.remotePort,
    'network.protocol.version': '1.1',
    'user_agent.original': AGENT,
  };
  const root = tracer.startSpan('GET', { kind: SpanKind.SERVER, attributes });
  context.with(trace.setSpan(context.active(), root), () => {
    const finish = begin?.(request, response);
    const queries = STATEMENTS.map(query);
    const fetches = [id, id + 1].map(fetchRate);
    root.setAttributes({ 'http.route': '/orders/:id', 'http.response.status_code': 200 }).end();
    finish?.({ root, queries, fetches });
  });
}

function serveMany(count) {
  return new Promise((resolve) => {
    let served = 0;
    const turn = () => {
      for (let i = 0; i < perTurn; i++) serve(served++);
      setImmediate(served < count ? turn : resolve);
    };
    turn();
  });
}

await serveMany(warmUp);
const micros = await cpuMicrosOf(async () => {
  await serveMany(requests);
  await processor.forceFlush();
});
writeSync(3, JSON.stringify(micros / requests));
