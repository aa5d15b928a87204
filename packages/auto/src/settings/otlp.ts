import { BadVariable, type Kind, oneOf, read, textOf } from './variables.js';

export type Protocol = 'http/protobuf' | 'http/json' | 'grpc';

/** How to ship each kind of data, if at all. The exporters read the other variables themselves. */
export interface OtlpProtocols {
  readonly logs: Protocol | undefined;
  readonly traces: Protocol | undefined;
}

const anExporter = oneOf(['otlp', 'none']);
const aProtocol = oneOf(['http/protobuf', 'http/json', 'grpc']);

export function readOtlpProtocols(): OtlpProtocols {
  const hasLogsEndpoint = textOf(variableFor('LOGS', 'ENDPOINT')) !== undefined;
  const logs = read('OTEL_LOGS_EXPORTER', anExporter) ?? (hasLogsEndpoint ? 'otlp' : 'none');
  const traces = read('OTEL_TRACES_EXPORTER', anExporter);
  return {
    logs: logs === 'otlp' ? readProtocol('LOGS') : undefined,
    traces: traces === 'otlp' ? readProtocol('TRACES') : undefined,
  };
}

function readProtocol(data: 'LOGS' | 'TRACES'): Protocol {
  const protocol = read(variableFor(data, 'PROTOCOL'), aProtocol) ?? 'http/protobuf';
  // An exporter whose endpoint is missing or malformed would send to its default one.
  if (read(variableFor(data, 'ENDPOINT'), anEndpoint(protocol))) return protocol;
  throw new BadVariable(
    `OTEL_${data}_EXPORTER=otlp needs OTEL_EXPORTER_OTLP_ENDPOINT, the URL of your collector.`,
  );
}

function variableFor(data: string, setting: string): string {
  const specific = `OTEL_EXPORTER_OTLP_${data}_${setting}`;
  return textOf(specific) ? specific : `OTEL_EXPORTER_OTLP_${setting}`;
}

function anEndpoint(protocol: Protocol): Kind<string> {
  return {
    takes: 'a URL that starts with http:// or https://',
    parse(text) {
      const url = protocol === 'grpc' && !text.includes('://') ? `https://${text}` : text;
      return /^https?:\/\//i.test(url) && URL.canParse(url) ? url : undefined;
    },
  };
}
