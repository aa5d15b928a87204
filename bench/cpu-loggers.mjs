// The contenders. Each has a span `processor`, or a `begin` that returns the request's `finish`.
import { JsonLinesLogExporter } from '@request-end/exporter';
import { processorFor } from './tracing.mjs';

export const LOGGERS = {
  baseline: () => ({}),

  'request-end': (destination) => ({
    processor: processorFor(new JsonLinesLogExporter({ destination })),
  }),

  async 'pino-http'(file) {
    const [{ pino }, { pinoHttp }] = await Promise.all([import('pino'), import('pino-http')]);
    const customSuccessObject = (request, _response, fields) =>
      Object.assign(request.facts, fields);
    const log = pinoHttp(
      { base: { service: 'shop' }, customSuccessObject },
      pino.destination(file),
    );
    return {
      begin(request, response) {
        log(request, response);
        return (spans) => {
          request.facts = factsOf(spans);
          response.emit('finish');
        };
      },
    };
  },

  // It writes to stdout, which is the file. Its redaction, on by default, would cost far more.
  async evlog() {
    const { createRequestLogger, initLogger } = await import('evlog');
    initLogger({ env: { service: 'shop' }, pretty: false, redact: false });
    return {
      begin({ method, url, headers, socket }, response) {
        const log = createRequestLogger({ method, path: url });
        log.set({ headers, remoteAddress: socket.remoteAddress, remotePort: socket.remotePort });
        return (spans) => {
          log.set(factsOf(spans));
          log.emit({ status: response.statusCode });
        };
      },
    };
  },
};

/** What our line has and a request logger's lacks. The peers get it nearly free, from the spans. */
function factsOf({ root, queries, fetches }) {
  const micros = (spans) => spans.reduce((sum, { duration }) => sum + duration[1] / 1e3, 0);
  const seconds = (count) => Math.round(count) / 1e6;
  const [db, http] = [micros(queries), micros(fetches)];
  const [insert, update] = [queries[6].duration[1] / 1e3, queries[7].duration[1] / 1e3];
  const { traceId, spanId } = root.spanContext();
  return {
    traceId,
    spanId,
    'code.duration': seconds(root.duration[1] / 1e3 - db - http),
    'request.outcome': 'success',
    'http.route': root.attributes['http.route'],
    'url.scheme': 'http',
    'network.protocol.version': '1.1',
    'db.total.calls': queries.length,
    'db.total.duration': seconds(db),
    'db.calls.select': queries.length - 2,
    'db.duration.select': seconds(db - insert - update),
    'db.calls.insert': 1,
    'db.duration.insert': seconds(insert),
    'db.calls.update': 1,
    'db.duration.update': seconds(update),
    'http.total.calls': fetches.length,
    'http.total.duration': seconds(http),
    'http.calls.shipping_internal': fetches.length,
    'http.duration.shipping_internal': seconds(http),
  };
}
