// Calls and requests that no instrumentation sees, made into real spans.
import {
  type Context,
  isSpanContextValid,
  ROOT_CONTEXT,
  type Span,
  SpanKind,
  SpanStatusCode,
  trace,
} from '@opentelemetry/api';
import { withSpan } from '../../../common/with-span.js';
import { sharedFaults } from '../base/faults.js';
import { CALL_SUBTYPE, CALL_TYPE, SCOPE } from '../base/names.js';
import { isA } from '../base/values.js';
import { tracing } from '../otel/tracing.js';
import { EXACT_START } from '../request/clock.js';
import { withRequest } from './current.js';
import { observe } from './observe.js';
import { describeThrown } from './thrown.js';

export function measure(type: string, subtype: string, fn: () => unknown): unknown {
  const span = withRequest('measure', () => startCall(type, subtype, tracing().context.active()));
  return span ? runIn(span, fn) : fn();
}

export function start(type: string, subtype: string): (error?: unknown) => void {
  const span = withRequest('start', () => startCall(type, subtype, tracing().context.active()));
  // Passed as a callback, `stop` gets all sorts of arguments. Only an Error means failure.
  return (error) => {
    if (span?.isRecording()) end(span, isA(error, Error) ? { error } : undefined);
  };
}

export function record(type: string, subtype: string, seconds: number): void {
  withRequest('record', () => {
    if (!Number.isFinite(seconds) || seconds < 0) {
      throw new TypeError('seconds must be a finite number, 0 or more');
    }
    const ms = seconds * 1000;
    const parent = tracing()
      .context.active()
      .setValue(EXACT_START, performance.now() - ms);
    // As [seconds, nanoseconds]: epoch milliseconds in a double would blur a short call.
    const now = Date.now();
    const endTime: [number, number] = [Math.floor(now / 1000), (now % 1000) * 1e6];
    const nanos = endTime[1] - Math.round(ms * 1e6);
    const borrow = Math.floor(nanos / 1e9);
    startCall(type, subtype, parent, [endTime[0] + borrow, nanos - borrow * 1e9]).end(endTime);
  });
}

export function run(name: string, fn: () => unknown): unknown {
  let span: Span;
  try {
    const around = trace.getSpanContext(tracing().context.active());
    const links = around && isSpanContextValid(around) ? [{ context: around }] : [];
    const options = { kind: SpanKind.CONSUMER, links };
    span = tracing().trace.getTracer(SCOPE).startSpan(String(name), options, ROOT_CONTEXT);
  } catch (error) {
    sharedFaults.report('run', 'requestEnd.run() could not start a span.', error);
    return fn();
  }
  return runIn(span, fn);
}

function startCall(
  type: string,
  subtype: string,
  parent: Context,
  startTime?: [number, number],
): Span {
  if (typeof type !== 'string' || !type) throw new TypeError('the type must be a non-empty string');
  const options = { attributes: { [CALL_TYPE]: type, [CALL_SUBTYPE]: subtype }, startTime };
  const span = tracing().trace.getTracer(SCOPE).startSpan(`${type} ${subtype}`, options, parent);
  if (!span.isRecording()) {
    sharedFaults.report(
      'not recording',
      'a measured call was not counted. Register the tracer provider globally, and wrap its sampler in alwaysRecord().',
    );
  }
  return span;
}

function runIn(span: Span, fn: () => unknown): unknown {
  return tracing().context.with(withSpan(tracing().context.active(), span), () =>
    observe(fn, (failure) => end(span, failure)),
  );
}

function end(span: Span, failure?: { error: unknown }): void {
  try {
    if (failure) {
      span.addEvent('exception', describeThrown(failure.error));
      span.setStatus({ code: SpanStatusCode.ERROR });
    }
    span.end();
  } catch (error) {
    sharedFaults.report('end', 'a span processor threw as a span ended.', error);
  }
}
