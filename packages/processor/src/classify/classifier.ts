import { SpanKind } from '@opentelemetry/api';
import { textOf } from '../../../common/text.js';
import { DETAILED, isDetailed } from '../../../common/types.js';
import type { Faults } from '../base/faults.js';
import { CALL_SUBTYPE, CALL_TYPE, OTHER } from '../base/names.js';
import type { Attributes, ReadableSpan } from '../otel/sdk.js';
import * as semconv from '../otel/semconv.js';
import type { CallKind } from '../time/call.js';
import { isReservedType, type Label, label } from './label.js';
import type { ClassifyOptions } from './options.js';
import { toServices } from './peer.js';
import { labelByRules } from './rules.js';

/** Returns `undefined` for a span that is not a call. */
export type Classifier = (span: ReadableSpan) => CallKind | undefined;

/** The CLIENT spans of these instrumentations lie within, or around, the real call. */
const BESIDE_CALL = /^@opentelemetry\/instrumentation-(?:dns|dataloader)$/;

export function isOutgoing({ kind }: ReadableSpan): boolean {
  return kind === SpanKind.CLIENT || kind === SpanKind.PRODUCER;
}

export function createClassifier(options: ClassifyOptions, faults: Faults): Classifier {
  const services = toServices(options.services ?? {});
  const classify = faults.guard('classify', options.classify);

  function labelOf(span: ReadableSpan): Label | undefined {
    const answer = classify?.(span);
    if (answer === null) return undefined;
    if (answer) {
      const type = textOf(answer.type);
      if (type) return named(type, answer.subtype);
      faults.report(
        'classify answer',
        'classify must return { type, subtype }, null or undefined.',
      );
    }
    const type = textOf(span.attributes[CALL_TYPE]);
    if (type) return named(type, span.attributes[CALL_SUBTYPE]);
    if (!isOutgoing(span) || BESIDE_CALL.test(span.instrumentationScope.name)) return undefined;
    return labelByRules(span, services);
  }

  return (span) => {
    const found = labelOf(span);
    if (!found) return undefined;
    if (found.named || found.type === 'gen_ai') found.tokens = tokensOf(span.attributes);
    if (isReservedType(found.type)) {
      faults.report('reserved type', `"${found.type}" is not available as a type; using "other".`);
      found.type = isDetailed(found.type) ? OTHER + DETAILED : OTHER;
    }
    return found;
  };
}

function named(type: string, subtype: unknown): Label {
  return { ...label(type, textOf(subtype)), named: true };
}

function tokensOf(attributes: Attributes): CallKind['tokens'] {
  const count = (value: unknown): number | undefined =>
    Number.isFinite(value) ? Number(value) : undefined;
  return {
    input: count(semconv.inputTokens(attributes)),
    output: count(semconv.outputTokens(attributes)),
  };
}
