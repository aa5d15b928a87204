import { type Context, SpanKind, trace } from '@opentelemetry/api';
import { EMERGENCIES } from '../../common/keys.js';
import type { Hot } from '../../common/profile.js';
import { shared } from '../../common/tracing.js';
import { withSpan } from '../../common/with-span.js';
import { Faults } from './base/faults.js';
import { CODE_DURATION, EVENT_NAME, STUCK_EVENT_NAME } from './base/names.js';
import { createClassifier } from './classify/classifier.js';
import type { Party } from './loop/party.js';
import { canWatch } from './loop/runtime.js';
import { LoopWatch } from './loop/watch.js';
import { checkOptions, type RequestEndOptions } from './options.js';
import type { OpenSpan, ReadableSpan } from './otel/sdk.js';
import { tracing } from './otel/tracing.js';
import { durationKey } from './record/build.js';
import { Emitter } from './record/emitter.js';
import { httpFactsOf } from './record/http-facts.js';
import { createPipeline, type Pipeline } from './record/pipeline.js';
import { summarise } from './record/summary.js';
import { hrNow } from './request/clock.js';
import { findParent, isIncoming } from './request/find.js';
import { BetweenPasses, isFirstPass } from './request/nextjs.js';
import { Operations } from './request/operation.js';
import { members, type Owner, Request } from './request/request.js';
import { Shaper } from './shapes/shaper.js';
import { KnownSites } from './sites/known.js';
import { KeyRegistry } from './time/keys.js';
import type { Breakdown } from './time/totals.js';
import { Unfinished } from './unfinished.js';

/**
 * Emits one `request.end` log record for each request, saying where its time went.
 *
 * @example
 * const sdk = new NodeSDK({
 *   spanProcessors: [
 *     new RequestEndSpanProcessor(),
 *     new BatchSpanProcessor({ exporter: traceExporter }),
 *   ],
 *   logRecordProcessors: [new SimpleLogRecordProcessor({ exporter: new JsonLinesLogExporter() })],
 * });
 * sdk.start();
 */
export class RequestEndSpanProcessor {
  readonly #faults = new Faults();
  readonly #betweenPasses = new BetweenPasses<Request>((request) => this.#finishPaused(request));
  readonly #owner: Owner;
  readonly #pipeline: Pipeline;
  readonly #emitter: Emitter;
  readonly #unfinished: Unfinished | undefined;
  readonly #annotates: boolean;
  readonly #onRequestStart: RequestEndOptions['onRequestStart'];

  constructor(options: RequestEndOptions = {}) {
    checkOptions(options);
    shared.processors++;
    this.#owner = {
      classify: createClassifier(options, this.#faults),
      keys: new KeyRegistry(options.limits),
      operations: new Operations(),
      shaper: new Shaper(options.statements ?? false),
      sites: new KnownSites(),
      watch: canWatch() ? new LoopWatch((context) => this.#partyIn(context)) : undefined,
    };
    this.#pipeline = createPipeline(options, this.#faults);
    this.#emitter = new Emitter(options.loggerProvider, this.#faults);
    this.#annotates = options.annotateSpan ?? true;
    this.#onRequestStart = this.#faults.guard('onRequestStart', options.onRequestStart);
    if (options.stuckSeconds || options.endAtExit) {
      this.#unfinished = new Unfinished(options, this.#owner, this.#faults, {
        stuck: (request, held) => this.#emitStuck(request, held),
        paused: () => this.#betweenPasses.giveUpAll(),
      });
      Object.defineProperty(this, EMERGENCIES, { value: this.#unfinished });
    }
  }

  onStart(span: OpenSpan, parentContext: Context): void {
    try {
      const waiting = this.#betweenPasses.claim(span);
      const parent = findParent(span, this.#owner);
      if (waiting && !waiting.ended) waiting.resume(span, parentContext);
      else if (parent) parent.request.spanStarted(span, parent, parentContext);
      else if (isIncoming(span)) this.#begin(span, parentContext);
    } catch (error) {
      this.#faults.report('onStart', 'could not follow a span.', error);
    }
  }

  onEnding(span: OpenSpan): void {
    try {
      if (!this.#annotates || !isIncoming(span) || isFirstPass(span)) return;
      const request = members.of(span.spanContext(), this.#owner)?.request;
      const result = request?.root === span && request.close();
      if (result) annotate(span, result.time);
    } catch (error) {
      this.#faults.report('onEnding', 'could not annotate a root span.', error);
    }
  }

  onEnd(span: ReadableSpan): void {
    try {
      const member = members.of(span.spanContext(), this.#owner);
      if (!member) return;
      const { request, call } = member;
      const pauses = span.kind === SpanKind.SERVER && isFirstPass(span);
      if (pauses) this.#betweenPasses.add(span, request);
      if (call) request.spanEnded(span, member, call);
      else if (pauses) request.pause();
      else this.#finish(request);
    } catch (error) {
      this.#faults.report('onEnd', 'could not account for a span; a record may be lost.', error);
    }
  }

  /** Flushes the logger provider too, for platforms that freeze the process after the response. */
  forceFlush(): Promise<void> {
    this.#betweenPasses.giveUpAll();
    return this.#emitter.flush();
  }

  shutdown(): Promise<void> {
    this.#unfinished?.shutdown();
    this.#owner.watch?.stop();
    return this.forceFlush();
  }

  #begin(span: OpenSpan, parentContext: Context): void {
    const request = Request.begin(span, this.#owner);
    this.#unfinished?.began(request);
    if (!this.#onRequestStart) return;
    // With the span active, the callback can use `requestEnd`.
    tracing().context.with(withSpan(parentContext, span), this.#onRequestStart, undefined, span);
  }

  #partyIn(context: Context): Party | undefined {
    const party = members.of(trace.getSpanContext(context), this.#owner)?.request.party;
    // A pooled connection's events keep the context of the request that opened it.
    return party?.ended ? undefined : party;
  }

  #finishPaused(request: Request): void {
    try {
      if (request.isPaused) this.#finish(request);
    } catch (error) {
      this.#faults.report('onEnd', 'could not account for a span; a record may be lost.', error);
    }
  }

  #finish(request: Request): void {
    this.#unfinished?.ended(request);
    const result = request.finish();
    const record = result && this.#pipeline.end(summarise(request, result));
    if (record) this.#emitter.emit(EVENT_NAME, record, request.root, request.root.endTime);
  }

  #emitStuck(request: Request, held?: Hot): void {
    const { root, hints } = request;
    const route = request.route ?? hints.routeSoFar(root);
    const record = this.#pipeline.stuck({ request, route, http: httpFactsOf(root) }, held);
    if (record) this.#emitter.emit(STUCK_EVENT_NAME, record, root, hrNow());
  }
}

function annotate(span: OpenSpan, { duration, code, aggregates }: Breakdown): void {
  const key = durationKey(httpFactsOf(span).isHttp);
  span.setAttributes({ [key]: duration, [CODE_DURATION]: code, ...aggregates });
}
