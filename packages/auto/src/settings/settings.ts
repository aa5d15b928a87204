import { isMainThread } from 'node:worker_threads';
import { report } from '../base/report.js';
import { type Exporters, readExporters } from './exporters.js';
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
  readonly platform: 'google-cloud' | 'datadog' | undefined;
  readonly ignoredPaths: readonly PathTest[];
  readonly flushMillis: number;
  readonly profile: boolean;
  /** The path of a module that exports the processor's options. */
  readonly config: string | undefined;
  readonly processor: ProcessorVariables;
  readonly exporters: Exporters;
}

/** The processor's options that have a variable. */
export interface ProcessorVariables {
  readonly rate: number | undefined;
  readonly slowerThanSeconds: number | undefined;
  readonly services: Record<string, string>;
  readonly redact: readonly string[];
  readonly statements: boolean | undefined;
  readonly stuckSeconds: number | undefined;
}

const VARIABLES = {
  file: 'REQUEST_END_FILE',
  format: 'REQUEST_END_FORMAT',
  platform: 'REQUEST_END_PLATFORM',
  rate: 'REQUEST_END_SAMPLE_RATE',
  slow: 'REQUEST_END_SLOW_SECONDS',
  ignore: 'REQUEST_END_IGNORE_PATHS',
  services: 'REQUEST_END_SERVICES',
  redact: 'REQUEST_END_REDACT',
  flush: 'REQUEST_END_FLUSH_SECONDS',
  statements: 'REQUEST_END_STATEMENTS',
  config: 'REQUEST_END_CONFIG',
  profile: 'REQUEST_END_PROFILE',
  stuck: 'REQUEST_END_STUCK_SECONDS',
  debug: 'REQUEST_END_DEBUG',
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

export function readSettings(): Settings {
  // A worker would only repeat it.
  if (isMainThread) reportUnknownVariables();
  return {
    file: textOf(VARIABLES.file),
    format: read(VARIABLES.format, oneOf(['json', 'pretty', 'none'])) ?? 'json',
    platform: read(VARIABLES.platform, oneOf(['google-cloud', 'datadog'])),
    ignoredPaths: readList(VARIABLES.ignore, paths),
    flushMillis: (read(VARIABLES.flush, secondsUpTo(3600)) ?? 2) * 1000,
    profile: read(VARIABLES.profile, aBoolean) ?? false,
    config: textOf(VARIABLES.config),
    processor: {
      rate: read(VARIABLES.rate, aShare),
      slowerThanSeconds: read(VARIABLES.slow, secondsUpTo(3600)),
      statements: read(VARIABLES.statements, aBoolean),
      stuckSeconds: read(VARIABLES.stuck, secondsUpTo(86_400)),
      services: Object.fromEntries(readList(VARIABLES.services, services)),
      redact: readList(VARIABLES.redact, names),
    },
    exporters: readExporters(),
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
