import { flatten } from '../api/values.js';
import type { Faults } from '../faults.js';
import { SAMPLE_REASON, SAMPLE_WEIGHT } from '../names.js';
import { DEFAULT_LIMITS, type RequestEndOptions } from '../options.js';
import { buildRecord, type RequestEndRecord } from './build.js';
import { fit } from './fit.js';
import { createRedactor } from './redact.js';
import { createSampler } from './sample.js';
import type { Summary } from './summary.js';
import { transformRecord } from './transform.js';

/** Answers `null` for a request that gets no record. */
export type Pipeline = (summary: Summary) => RequestEndRecord | null;

/** Sample, build, transform, redact, fit. */
export function createPipeline(options: RequestEndOptions, faults: Faults): Pipeline {
  const { transform } = options;
  const constants = new Map(flatten('', options.attributes));
  const sample = options.sampling && createSampler(options.sampling, faults);
  const redact = createRedactor(options.redact ?? []);
  const limit = options.limits?.attributes ?? DEFAULT_LIMITS.attributes;

  function sampled(summary: Summary): RequestEndRecord | null {
    if (!sample) return buildRecord(summary, constants);
    let record: RequestEndRecord | undefined;
    const kept = sample(summary, () => {
      record = buildRecord(summary, constants);
      return { ...record.attributes };
    });
    if (!kept) return null;
    record ??= buildRecord(summary, constants);
    record.attributes[SAMPLE_REASON] = kept.reason;
    if (kept.weight) record.attributes[SAMPLE_WEIGHT] = kept.weight;
    return record;
  }

  return (summary) => {
    let record = sampled(summary);
    if (record && transform) record = transformRecord(record, transform, faults);
    if (!record) return null;
    redact(record);
    record.attributes = fit(record.attributes, limit);
    return record;
  };
}
