import { trace } from '@opentelemetry/api';
import { requestEnd } from '@request-end/processor';

/** Gives each call of a fetch handler a record. The span's attributes make it an HTTP one. */
export function recorded(handler) {
  return (request, ...rest) =>
    requestEnd.run(request.method, async () => {
      const span = trace.getActiveSpan();
      span?.setAttributes({ 'http.request.method': request.method, 'url.full': request.url });
      const response = await handler(request, ...rest);
      // Bun's handler returns nothing after a WebSocket upgrade.
      if (response) span?.setAttribute('http.response.status_code', response.status);
      return response;
    });
}
