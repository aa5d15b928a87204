// The agents that also time calls. Each ships every trace to a sink on loopback, and nothing else:
// its own telemetry, remote configuration and resource detectors are off.
import { once } from 'node:events';
import { createServer } from 'node:http';

export async function startAgents() {
  let bytes = 0;
  const sink = createServer((request, response) => {
    request.on('data', (chunk) => (bytes += chunk.length));
    request.on('end', () => response.end(request.url === '/v1/traces' ? '' : '{}'));
  });
  await once(sink.listen(0, '127.0.0.1').unref(), 'listening');
  const host = `127.0.0.1:${sink.address().port}`;
  const agent = (module, variables) => ({
    flags: ['--require', module],
    variables,
    silent: true,
    shipped: () => bytes,
  });

  return {
    OpenTelemetry: agent('@opentelemetry/auto-instrumentations-node/register', {
      OTEL_EXPORTER_OTLP_ENDPOINT: `http://${host}`,
      OTEL_LOGS_EXPORTER: 'none',
      OTEL_METRICS_EXPORTER: 'none',
      OTEL_NODE_RESOURCE_DETECTORS: 'none',
    }),
    Sentry: agent('./server-sentry.cjs', { SENTRY_DSN: `http://key@${host}/1` }),
    'dd-trace': agent('dd-trace/init', {
      DD_TRACE_AGENT_URL: `http://${host}`,
      DD_CRASHTRACKING_ENABLED: 'false',
      DD_INSTRUMENTATION_TELEMETRY_ENABLED: 'false',
      DD_REMOTE_CONFIGURATION_ENABLED: 'false',
      DD_RUNTIME_METRICS_ENABLED: 'false',
      DD_TRACE_STARTUP_LOGS: 'false',
    }),
  };
}
