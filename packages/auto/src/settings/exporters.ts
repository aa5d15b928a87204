// The standard variables that say where records and traces go.
import { type Kind, oneOf, read, readList, textOf } from './variables.js';

export type Protocol = 'http/protobuf' | 'http/json' | 'grpc';

/** The stock exporters read the other variables, such as headers, themselves. */
export interface Collector {
  readonly protocol: Protocol;
  readonly url: string;
}

export interface Collectors {
  readonly logs: Collector | undefined;
  readonly traces: Collector | undefined;
}

export interface Exporters {
  readonly otlp: Collectors;
  readonly console: { readonly logs: boolean; readonly traces: boolean };
}

type Data = 'LOGS' | 'TRACES';

const anExporter = oneOf(['otlp', 'console', 'none']);
const aProtocol = oneOf(['http/protobuf', 'http/json', 'grpc']);

export function readExporters(): Exporters {
  const hasLogsEndpoint = textOf(variableFor('LOGS', 'ENDPOINT')) !== undefined;
  const logs = readNames('LOGS') ?? (hasLogsEndpoint ? ['otlp'] : []);
  const traces = readNames('TRACES') ?? [];
  return {
    otlp: {
      logs: logs.includes('otlp') ? readCollector('LOGS') : undefined,
      traces: traces.includes('otlp') ? readCollector('TRACES') : undefined,
    },
    console: { logs: logs.includes('console'), traces: traces.includes('console') },
  };
}

function readNames(data: Data): string[] | undefined {
  const names = readList(`OTEL_${data}_EXPORTER`, anExporter);
  if (names.includes('none')) return [];
  return names.length > 0 ? names : undefined;
}

function readCollector(data: Data): Collector | undefined {
  const protocol = read(variableFor(data, 'PROTOCOL'), aProtocol) ?? 'http/protobuf';
  const variable = variableFor(data, 'ENDPOINT');
  const standard = `http://localhost:${protocol === 'grpc' ? 4317 : 4318}`;
  const endpoint = textOf(variable) ? read(variable, anEndpoint(protocol)) : standard;
  // Data that was meant for a mistyped address does not go to the default one.
  if (endpoint === undefined) return undefined;
  if (protocol === 'grpc' || variable.includes(data)) return { protocol, url: endpoint };
  const url = new URL(endpoint);
  url.pathname = `${url.pathname.replace(/\/$/, '')}/v1/${data.toLowerCase()}`;
  return { protocol, url: url.href };
}

function variableFor(data: Data, setting: string): string {
  const specific = `OTEL_EXPORTER_OTLP_${data}_${setting}`;
  return textOf(specific) ? specific : `OTEL_EXPORTER_OTLP_${setting}`;
}

function anEndpoint(protocol: Protocol): Kind<string> {
  return {
    takes: 'a URL that starts with http:// or https://',
    parse(text) {
      if (protocol === 'grpc' && text.startsWith('unix://')) return text;
      const url = protocol === 'grpc' && !text.includes('://') ? `https://${text}` : text;
      return /^https?:\/\//i.test(url) && URL.canParse(url) ? text : undefined;
    },
  };
}
