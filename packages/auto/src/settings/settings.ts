import type { RequestEndOptions } from '@request-end/processor';
import { report } from '../report.js';
import { type OtlpProtocols, readOtlpProtocols } from './otlp.js';
import { type PathTest, paths } from './paths.js';
import {
  aBoolean,
  aShare,
  type Kind,
  oneOf,
  read,
  readList,
  secondsUpTo,
  textOf,
} from './variables.js';

export interface Settings {
  readonly file: string | undefined;
  readonly format: 'json' | 'pretty' | 'none';
  readonly ignoredPaths: readonly PathTest[];
  readonly flushMillis: number;
  readonly processor: Pick<RequestEndOptions, 'sampling' | 'services' | 'redact'>;
  readonly otlp: OtlpProtocols;
}

const VARIABLES = {
  file: 'REQUEST_END_FILE',
  format: 'REQUEST_END_FORMAT',
  rate: 'REQUEST_END_SAMPLE_RATE',
  slow: 'REQUEST_END_SLOW_SECONDS',
  ignore: 'REQUEST_END_IGNORE_PATHS',
  services: 'REQUEST_END_SERVICES',
  redact: 'REQUEST_END_REDACT',
  flush: 'REQUEST_END_FLUSH_SECONDS',
};

const services: Kind<[string, string]> = {
  takes: 'host=name or host:port=name, such as api.stripe.com=stripe (never code or request)',
  parse(text) {
    const [, host, name] = /^([^/\s=]+)\s*=\s*([\w.-]+)$/.exec(text) ?? [];
    return host && name && !/^(code|request)(_detailed)?$/i.test(name) ? [host, name] : undefined;
  },
};

const names: Kind<string> = {
  takes: 'names, such as ssn, card_number',
  parse: (text) => (/\s/.test(text) ? undefined : text),
};

export function isDisabled(): boolean {
  return read('OTEL_SDK_DISABLED', aBoolean) ?? false;
}

export function readSettings(): Settings {
  reportUnknownVariables();
  const rate = read(VARIABLES.rate, aShare);
  const slowerThanSeconds = read(VARIABLES.slow, secondsUpTo(3600));
  return {
    file: textOf(VARIABLES.file),
    format: read(VARIABLES.format, oneOf(['json', 'pretty', 'none'])) ?? 'json',
    ignoredPaths: readList(VARIABLES.ignore, paths),
    flushMillis: (read(VARIABLES.flush, secondsUpTo(3600)) ?? 2) * 1000,
    processor: {
      sampling: rate === undefined ? undefined : { rate, slowerThanSeconds },
      services: Object.fromEntries(readList(VARIABLES.services, services)),
      redact: readList(VARIABLES.redact, names),
    },
    otlp: readOtlpProtocols(),
  };
}

// Only a warning, as the name may be someone else's: Kubernetes makes some for each service.
function reportUnknownVariables(): void {
  const known = Object.values(VARIABLES);
  const unknown = Object.keys(process.env).filter(
    (name) => name.startsWith('REQUEST_END_') && !known.includes(name),
  );
  if (unknown.length === 0) return;
  report(`ignoring ${unknown.join(', ')}. The variables are ${known.join(', ')}.`);
}
