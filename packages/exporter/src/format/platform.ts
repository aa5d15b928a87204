// The keys from which a log platform reads a line's level, summary and trace.
import { TraceFlags } from '@opentelemetry/api';
import { badOption } from '../../../common/check.js';
import type { LogRecord } from '../base/sdk-types.js';
import { toJson } from './json.js';
import { levelOf } from './level.js';

export type Platform = 'google-cloud' | 'datadog';

type Keys = (record: LogRecord) => object;

/** The whole body is in the line anyway, or repeats its attributes. */
const MAX_TEXT_LENGTH = 200;

const GOOGLE_SEVERITIES = {
  trace: 'DEBUG',
  debug: 'DEBUG',
  info: 'INFO',
  warn: 'WARNING',
  error: 'ERROR',
  fatal: 'CRITICAL',
};

/** Makes a function that gives the platform's keys as JSON members, each after a comma. */
export function platformSerializer(platform: Platform | undefined): (record: LogRecord) => string {
  if (platform === undefined) return () => '';
  if (platform !== 'google-cloud' && platform !== 'datadog') {
    throw badOption('platform', '"google-cloud" or "datadog"', platform);
  }
  const keys = platform === 'datadog' ? datadogKeys : googleKeys(process.env.GOOGLE_CLOUD_PROJECT);
  return (record) => `,${toJson(keys(record)).slice(1, -1)}`;
}

function googleKeys(project: string | undefined): Keys {
  const prefix = project?.trim() ? `projects/${project.trim()}/traces/` : '';
  return ({ severityNumber, body, spanContext }) => ({
    severity: GOOGLE_SEVERITIES[levelOf(severityNumber)],
    message: shortText(body),
    ...(spanContext && {
      'logging.googleapis.com/trace': prefix + spanContext.traceId,
      'logging.googleapis.com/spanId': spanContext.spanId,
      'logging.googleapis.com/trace_sampled': Boolean(spanContext.traceFlags & TraceFlags.SAMPLED),
    }),
  });
}

const datadogKeys: Keys = ({ severityNumber, body, spanContext, resource }) => ({
  status: levelOf(severityNumber),
  message: shortText(body),
  service: shortText(resource.attributes['service.name']),
  ...(spanContext && {
    'dd.trace_id': datadogId(spanContext.traceId),
    'dd.span_id': datadogId(spanContext.spanId),
  }),
});

/** The last 64 bits, in decimal. */
function datadogId(hex: string): string {
  return BigInt(`0x${hex.slice(-16)}`).toString();
}

function shortText(value: unknown): string | undefined {
  return typeof value === 'string' ? value.slice(0, MAX_TEXT_LENGTH) : undefined;
}
