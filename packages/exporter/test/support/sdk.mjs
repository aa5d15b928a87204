// The real logs SDK around an exporter. Plain JavaScript, as child processes import it too.
import { Writable } from 'node:stream';
import { ROOT_CONTEXT, trace } from '@opentelemetry/api';
import { resourceFromAttributes } from '@opentelemetry/resources';
import {
  BatchLogRecordProcessor,
  LoggerProvider,
  SimpleLogRecordProcessor,
} from '@opentelemetry/sdk-logs';

export const traceId = '0af7651916cd43dd8448eb211c80319c';
export const spanId = 'b7ad6b7169203331';

export function pipeline(exporter, options = {}) {
  const { batch = false, resource = { 'service.name': 'shop' }, onEmit = () => {} } = options;
  const results = { succeeded: 0, failed: 0, errors: new Set() };
  const watched = {
    export: (records, done) =>
      exporter.export(records, (result) => {
        results[result.code === 0 ? 'succeeded' : 'failed'] += records.length;
        if (result.error) results.errors.add(result.error.code ?? result.error.message);
        done(result);
      }),
    forceFlush: () => exporter.forceFlush(),
    shutdown: () => exporter.shutdown(),
  };
  const Processor = batch ? BatchLogRecordProcessor : SimpleLogRecordProcessor;
  const provider = new LoggerProvider({
    resource: resourceFromAttributes(resource),
    processors: [
      { onEmit, async forceFlush() {}, async shutdown() {} },
      new Processor({ exporter: watched }),
    ],
  });
  const logger = provider.getLogger('test');
  let next = 0;
  return {
    provider,
    results,
    emit: (record) => logger.emit(record),
    /** Emits records numbered in `attributes.n`, each with `padding` two-byte characters. */
    emitMany(count, padding = 250) {
      for (let i = 0; i < count; i++) {
        logger.emit({ body: 'é'.repeat(padding), attributes: { n: next++, pid: process.pid } });
      }
    },
  };
}

export function collector() {
  const stream = new Writable({
    write(chunk, _encoding, done) {
      stream.text += chunk;
      done();
    },
  });
  stream.text = '';
  return stream;
}

export const request = {
  eventName: 'request.end',
  body: 'request.end POST /register 201',
  timestamp: new Date('2026-03-02T09:15:04.120Z'),
  context: trace.setSpanContext(ROOT_CONTEXT, { traceId, spanId, traceFlags: 1 }),
  severityText: 'INFO3',
  severityNumber: 11,
  attributes: {
    'http.server.request.duration': 0.1826,
    'code.duration': 0.1631,
    'request.id': spanId,
    'request.outcome': 'success',
    'http.request.method': 'POST',
    'http.route': '/register',
    'http.response.status_code': 201,
    'url.path': '/register',
    'db.total.calls': 35,
    'db.total.duration': 0.015,
    'db.calls.select': 35,
    'db.duration.select': 0.015,
    'accounts.total.calls': 3,
    'accounts.total.duration': 0.0045,
    'accounts.calls.createUser': 1,
    'accounts.duration.createUser': 0.0012,
    'accounts.calls.getUser': 2,
    'accounts.duration.getUser': 0.0033,
  },
};
