import type { Hot } from '../../../common/profile.js';
import type { Faults } from '../base/faults.js';
import { isOwn, SAMPLE_REASON, SAMPLE_WEIGHT } from '../base/names.js';
import { flatten } from '../base/values.js';
import { buildRecord, type RequestEndRecord } from './build.js';
import { createClashWarner } from './clashes.js';
import { fit } from './fit.js';
import type { RecordLimits, RecordOptions } from './options.js';
import { createRedactor } from './redact.js';
import { createSampler, matcher } from './sample.js';
import { shrink } from './shrink.js';
import { buildStuckRecord } from './stuck.js';
import type { Subject, Summary } from './summary.js';
import { transformRecord } from './transform.js';

/** Each returns `null` for a request that gets no record. */
export interface Pipeline {
  end(summary: Summary): RequestEndRecord | null;
  stuck(subject: Subject, held: Hot | undefined): RequestEndRecord | null;
}

/** Sample, build, transform, redact, fit, shrink. */
export function createPipeline(
  options: RecordOptions & { limits?: RecordLimits },
  faults: Faults,
): Pipeline {
  const { transform } = options;
  const constants = new Map(flatten('', options.attributes));
  const sample = options.sampling && createSampler(options.sampling, faults);
  const isNeverKept = matcher(options.sampling?.never);
  const redact = createRedactor(options.redact ?? []);
  const warnOfClashes = createClashWarner(faults);
  const limit = options.limits?.attributes ?? 128;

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

  function finish(built: RequestEndRecord | null, subject: Subject): RequestEndRecord | null {
    const record = built && transform ? transformRecord(built, transform, faults) : built;
    if (!built || !record) return null;
    const { fields } = subject.request.notes;
    const isAppField = (key: string): boolean =>
      !isOwn(key) &&
      (fields?.has(key) || constants.has(key) || !Object.hasOwn(built.attributes, key));

    // Secrets go first: in a URL that was cut, a password may not be recognisable.
    redact(record, subject);
    record.attributes = fit(record.attributes, limit);
    shrink(record, isAppField);
    if (fields || transform || constants.size > 0) warnOfClashes(record.attributes, isAppField);
    return record;
  }

  return {
    end: (summary) => finish(sampled(summary), summary),
    stuck(subject, held) {
      if (isNeverKept(subject)) return null;
      const record = buildStuckRecord(subject, held);
      for (const [key, value] of constants) record.attributes[key] ??= value;
      return finish(record, subject);
    },
  };
}
