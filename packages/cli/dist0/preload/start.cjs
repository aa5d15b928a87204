Object.defineProperty(exports, Symbol.toStringTag, { value: "Module" });
const require_api_globals = require("./api-globals-CPxHr8Dk.cjs");
const require_report = require("./report-vEMbaQHn.cjs");
const require_variables = require("./variables-BqoB6qvP.cjs");
const require_catalogue = require("./catalogue-BYt9kzpy.cjs");
const require_progress = require("./progress-DxW-yClD.cjs");
let node_worker_threads = require("node:worker_threads");
let node_module = require("node:module");
let node_path = require("node:path");
let node_fs = require("node:fs");
let node_url = require("node:url");
let node_util = require("node:util");
let node_timers = require("node:timers");
let node_timers_promises = require("node:timers/promises");
let node_os = require("node:os");
let node_process = require("node:process");
//#region src/libraries/preload.ts
const NOT_SHIPPED = [
	"cucumber",
	"host-metrics",
	"runtime-node"
];
function instrumentApp(host) {
	const only = readNames$2("OTEL_NODE_ENABLED_INSTRUMENTATIONS");
	const except = readNames$2("OTEL_NODE_DISABLED_INSTRUMENTATIONS", NOT_SHIPPED);
	const notices = new require_catalogue.Notices({
		isDebugging: require_variables.read("REQUEST_END_DEBUG", require_variables.aBoolean) ?? false,
		namesUncovered: true
	});
	require_catalogue.instrument(require_catalogue.chooseLibraries({
		only,
		except
	}), () => host, notices);
}
function readNames$2(variable, harmless = []) {
	const given = (require_variables.textOf(variable) ?? "").split(",").map((name) => name.trim().toLowerCase()).filter(Boolean);
	const unknown = given.filter((name) => !require_catalogue.NAMES.includes(name) && !harmless.includes(name));
	if (unknown.length > 0) require_report.report(`ignoring ${unknown.map((name) => JSON.stringify(name)).join(", ")} in ${variable}. The names are ${require_catalogue.NAMES.join(", ")}.`);
	const known = given.filter((name) => require_catalogue.NAMES.includes(name));
	return known.length > 0 ? known : void 0;
}
//#endregion
//#region ../../node_modules/.pnpm/@opentelemetry+sdk-trace@2.12.1_@opentelemetry+api@1.9.1/node_modules/@opentelemetry/sdk-trace/build/esm/StackContextManager.js
require_report.init_esm();
//#endregion
//#region ../../node_modules/.pnpm/@opentelemetry+sdk-trace@2.12.1_@opentelemetry+api@1.9.1/node_modules/@opentelemetry/sdk-trace/build/esm/enums.js
const ExceptionEventName = "exception";
//#endregion
//#region ../../node_modules/.pnpm/@opentelemetry+sdk-trace@2.12.1_@opentelemetry+api@1.9.1/node_modules/@opentelemetry/sdk-trace/build/esm/inspect.js
const inspectCustom = Symbol.for("nodejs.util.inspect.custom");
function settledResourceAttributes(resource) {
	const attrs = {};
	for (const [k, v] of resource.getRawAttributes()) {
		if (typeof v?.then === "function") continue;
		if (v != null) attrs[k] ??= v;
	}
	return attrs;
}
function formatInspect(className, payload, depth, options, inspect) {
	if (typeof depth === "number" && depth < 0) {
		const tag = `[${className}]`;
		return options?.stylize ? options.stylize(tag, "special") : tag;
	}
	if (typeof inspect !== "function" || !options) return payload;
	return `${className} ${inspect(payload, {
		...options,
		depth: options.depth == null ? options.depth : options.depth - 1
	})}`;
}
//#endregion
//#region ../../node_modules/.pnpm/@opentelemetry+sdk-trace@2.12.1_@opentelemetry+api@1.9.1/node_modules/@opentelemetry/sdk-trace/build/esm/Span.js
require_report.init_esm();
var SpanImpl = class {
	_spanContext;
	kind;
	parentSpanContext;
	attributes = {};
	links = [];
	events = [];
	startTime;
	resource;
	instrumentationScope;
	_droppedAttributesCount = 0;
	_droppedEventsCount = 0;
	_droppedLinksCount = 0;
	_attributesCount = 0;
	name;
	status = { code: require_report.SpanStatusCode.UNSET };
	endTime = [0, 0];
	_ended = false;
	_duration = [-1, -1];
	_spanProcessor;
	_spanLimits;
	_attributeValueLengthLimit;
	_recordEndMetrics;
	_performanceStartTime;
	_performanceOffset;
	_startTimeProvided;
	constructor(opts) {
		const now = Date.now();
		this._spanContext = opts.spanContext;
		this._performanceStartTime = require_progress.otperformance.now();
		this._performanceOffset = now - (this._performanceStartTime + require_progress.otperformance.timeOrigin);
		this._startTimeProvided = opts.startTime != null;
		this._spanLimits = opts.spanLimits;
		this._attributeValueLengthLimit = this._spanLimits.attributeValueLengthLimit ?? 0;
		this._spanProcessor = opts.spanProcessor;
		this.name = opts.name;
		this.parentSpanContext = opts.parentSpanContext;
		this.kind = opts.kind;
		if (opts.links) for (const link of opts.links) this.addLink(link);
		this.startTime = this._getTime(opts.startTime ?? now);
		this.resource = opts.resource;
		this.instrumentationScope = opts.scope;
		this._recordEndMetrics = opts.recordEndMetrics;
		if (opts.attributes != null) this.setAttributes(opts.attributes);
		this._spanProcessor.onStart(this, opts.context);
	}
	spanContext() {
		return this._spanContext;
	}
	setAttribute(key, value) {
		if (value == null || this._isSpanEnded()) return this;
		if (key.length === 0) {
			require_report.diag.warn(`Invalid attribute key: ${key}`);
			return this;
		}
		if (!require_progress.isAttributeValue(value)) {
			require_report.diag.warn(`Invalid attribute value set for key: ${key}`);
			return this;
		}
		const { attributeCountLimit } = this._spanLimits;
		const isNewKey = !Object.prototype.hasOwnProperty.call(this.attributes, key);
		if (attributeCountLimit !== void 0 && this._attributesCount >= attributeCountLimit && isNewKey) {
			this._droppedAttributesCount++;
			return this;
		}
		this.attributes[key] = this._truncateToSize(value);
		if (isNewKey) this._attributesCount++;
		return this;
	}
	setAttributes(attributes) {
		for (const key in attributes) if (Object.prototype.hasOwnProperty.call(attributes, key)) this.setAttribute(key, attributes[key]);
		return this;
	}
	addEvent(name, attributesOrStartTime, timeStamp) {
		if (this._isSpanEnded()) return this;
		const { eventCountLimit } = this._spanLimits;
		if (eventCountLimit === 0) {
			require_report.diag.warn("No events allowed.");
			this._droppedEventsCount++;
			return this;
		}
		if (eventCountLimit !== void 0 && this.events.length >= eventCountLimit) {
			if (this._droppedEventsCount === 0) require_report.diag.debug("Dropping extra events.");
			this.events.shift();
			this._droppedEventsCount++;
		}
		if (require_progress.isTimeInput(attributesOrStartTime)) {
			if (!require_progress.isTimeInput(timeStamp)) timeStamp = attributesOrStartTime;
			attributesOrStartTime = void 0;
		}
		const sanitized = require_progress.sanitizeAttributes(attributesOrStartTime);
		const { attributePerEventCountLimit } = this._spanLimits;
		const attributes = {};
		let droppedAttributesCount = 0;
		let eventAttributesCount = 0;
		for (const attr in sanitized) {
			if (!Object.prototype.hasOwnProperty.call(sanitized, attr)) continue;
			const attrVal = sanitized[attr];
			if (attributePerEventCountLimit !== void 0 && eventAttributesCount >= attributePerEventCountLimit) {
				droppedAttributesCount++;
				continue;
			}
			attributes[attr] = this._truncateToSize(attrVal);
			eventAttributesCount++;
		}
		this.events.push({
			name,
			attributes,
			time: this._getTime(timeStamp),
			droppedAttributesCount
		});
		return this;
	}
	addLink(link) {
		if (this._isSpanEnded()) return this;
		const { linkCountLimit } = this._spanLimits;
		if (linkCountLimit === 0) {
			this._droppedLinksCount++;
			return this;
		}
		if (linkCountLimit !== void 0 && this.links.length >= linkCountLimit) {
			if (this._droppedLinksCount === 0) require_report.diag.debug("Dropping extra links.");
			this.links.shift();
			this._droppedLinksCount++;
		}
		const { attributePerLinkCountLimit } = this._spanLimits;
		const sanitized = require_progress.sanitizeAttributes(link.attributes);
		const attributes = {};
		let droppedAttributesCount = 0;
		let linkAttributesCount = 0;
		for (const attr in sanitized) {
			if (!Object.prototype.hasOwnProperty.call(sanitized, attr)) continue;
			const attrVal = sanitized[attr];
			if (attributePerLinkCountLimit !== void 0 && linkAttributesCount >= attributePerLinkCountLimit) {
				droppedAttributesCount++;
				continue;
			}
			attributes[attr] = this._truncateToSize(attrVal);
			linkAttributesCount++;
		}
		const processedLink = { context: link.context };
		if (linkAttributesCount > 0) processedLink.attributes = attributes;
		if (droppedAttributesCount > 0) processedLink.droppedAttributesCount = droppedAttributesCount;
		this.links.push(processedLink);
		return this;
	}
	addLinks(links) {
		for (const link of links) this.addLink(link);
		return this;
	}
	setStatus(status) {
		if (this._isSpanEnded()) return this;
		if (status.code === require_report.SpanStatusCode.UNSET) return this;
		if (this.status.code === require_report.SpanStatusCode.OK) return this;
		const newStatus = { code: status.code };
		if (status.code === require_report.SpanStatusCode.ERROR) {
			if (typeof status.message === "string") newStatus.message = status.message;
			else if (status.message != null) require_report.diag.warn(`Dropping invalid status.message of type '${typeof status.message}', expected 'string'`);
		}
		this.status = newStatus;
		return this;
	}
	updateName(name) {
		if (this._isSpanEnded()) return this;
		this.name = name;
		return this;
	}
	end(endTime) {
		if (this._isSpanEnded()) {
			require_report.diag.error(`${this.name} ${this._spanContext.traceId}-${this._spanContext.spanId} - You can only call end() on a span once.`);
			return;
		}
		this.endTime = this._getTime(endTime);
		this._duration = require_progress.hrTimeDuration(this.startTime, this.endTime);
		if (this._duration[0] < 0) {
			require_report.diag.warn("Inconsistent start and end time, startTime > endTime. Setting span duration to 0ms.", this.startTime, this.endTime);
			this.endTime = this.startTime.slice();
			this._duration = [0, 0];
		}
		if (this._droppedEventsCount > 0) require_report.diag.warn(`Dropped ${this._droppedEventsCount} events because eventCountLimit reached`);
		if (this._droppedLinksCount > 0) require_report.diag.warn(`Dropped ${this._droppedLinksCount} links because linkCountLimit reached`);
		if (this._spanProcessor.onEnding) this._spanProcessor.onEnding(this);
		this._recordEndMetrics?.();
		this._ended = true;
		this._spanProcessor.onEnd(this);
	}
	_getTime(inp) {
		if (typeof inp === "number" && inp <= require_progress.otperformance.now()) return require_progress.hrTime(inp + this._performanceOffset);
		if (typeof inp === "number") return require_progress.millisToHrTime(inp);
		if (inp instanceof Date) return require_progress.millisToHrTime(inp.getTime());
		if (require_progress.isTimeInputHrTime(inp)) return inp;
		if (this._startTimeProvided) return require_progress.millisToHrTime(Date.now());
		const msDuration = require_progress.otperformance.now() - this._performanceStartTime;
		return require_progress.addHrTimes(this.startTime, require_progress.millisToHrTime(msDuration));
	}
	isRecording() {
		return this._ended === false;
	}
	recordException(exception, time) {
		const attributes = {};
		if (typeof exception === "string") attributes[require_report.ATTR_EXCEPTION_MESSAGE] = exception;
		else if (exception) {
			if (exception.code) attributes[require_report.ATTR_EXCEPTION_TYPE] = exception.code.toString();
			else if (exception.name) attributes[require_report.ATTR_EXCEPTION_TYPE] = exception.name;
			if (exception.message) attributes[require_report.ATTR_EXCEPTION_MESSAGE] = exception.message;
			if (exception.stack) attributes[require_report.ATTR_EXCEPTION_STACKTRACE] = exception.stack;
		}
		if (attributes["exception.type"] || attributes["exception.message"]) this.addEvent(ExceptionEventName, attributes, time);
		else require_report.diag.warn(`Failed to record an exception ${exception}`);
	}
	get duration() {
		return this._duration;
	}
	get ended() {
		return this._ended;
	}
	get droppedAttributesCount() {
		return this._droppedAttributesCount;
	}
	get droppedEventsCount() {
		return this._droppedEventsCount;
	}
	get droppedLinksCount() {
		return this._droppedLinksCount;
	}
	_isSpanEnded() {
		if (this._ended) {
			const error = /* @__PURE__ */ new Error(`Operation attempted on ended Span {traceId: ${this._spanContext.traceId}, spanId: ${this._spanContext.spanId}}`);
			require_report.diag.warn(`Cannot execute the operation on ended Span {traceId: ${this._spanContext.traceId}, spanId: ${this._spanContext.spanId}}`, error);
		}
		return this._ended;
	}
	_truncateToLimitUtil(value, limit) {
		if (value.length <= limit) return value;
		return value.substring(0, limit);
	}
	_truncateToSize(value) {
		const limit = this._attributeValueLengthLimit;
		if (limit <= 0) {
			require_report.diag.warn(`Attribute value limit must be positive, got ${limit}`);
			return value;
		}
		if (typeof value === "string") return this._truncateToLimitUtil(value, limit);
		if (Array.isArray(value)) return value.map((val) => typeof val === "string" ? this._truncateToLimitUtil(val, limit) : val);
		return value;
	}
	[inspectCustom](depth, options, inspect) {
		return formatInspect("SpanImpl", {
			name: this.name,
			kind: this.kind,
			spanContext: this._spanContext,
			parentSpanContext: this.parentSpanContext,
			status: this.status,
			startTime: this.startTime,
			endTime: this.endTime,
			duration: this._duration,
			ended: this._ended,
			attributes: this.attributes,
			events: this.events,
			links: this.links,
			droppedAttributesCount: this._droppedAttributesCount,
			droppedEventsCount: this._droppedEventsCount,
			droppedLinksCount: this._droppedLinksCount,
			instrumentationScope: this.instrumentationScope,
			resource: { attributes: settledResourceAttributes(this.resource) }
		}, depth, options, inspect);
	}
};
//#endregion
//#region ../../node_modules/.pnpm/@opentelemetry+sdk-trace@2.12.1_@opentelemetry+api@1.9.1/node_modules/@opentelemetry/sdk-trace/build/esm/Sampler.js
var SamplingDecision;
(function(SamplingDecision) {
	SamplingDecision[SamplingDecision["NOT_RECORD"] = 0] = "NOT_RECORD";
	SamplingDecision[SamplingDecision["RECORD"] = 1] = "RECORD";
	SamplingDecision[SamplingDecision["RECORD_AND_SAMPLED"] = 2] = "RECORD_AND_SAMPLED";
})(SamplingDecision || (SamplingDecision = {}));
//#endregion
//#region ../../node_modules/.pnpm/@opentelemetry+sdk-trace@2.12.1_@opentelemetry+api@1.9.1/node_modules/@opentelemetry/sdk-trace/build/esm/semconv.js
const ATTR_OTEL_SPAN_PARENT_ORIGIN = "otel.span.parent.origin";
const ATTR_OTEL_SPAN_SAMPLING_RESULT = "otel.span.sampling_result";
const METRIC_OTEL_SDK_SPAN_LIVE = "otel.sdk.span.live";
const METRIC_OTEL_SDK_SPAN_STARTED = "otel.sdk.span.started";
//#endregion
//#region ../../node_modules/.pnpm/@opentelemetry+sdk-trace@2.12.1_@opentelemetry+api@1.9.1/node_modules/@opentelemetry/sdk-trace/build/esm/TracerMetrics.js
var TracerMetrics = class {
	startedSpans;
	liveSpans;
	constructor(meter) {
		this.startedSpans = meter.createCounter(METRIC_OTEL_SDK_SPAN_STARTED, {
			unit: "{span}",
			description: "The number of created spans."
		});
		this.liveSpans = meter.createUpDownCounter(METRIC_OTEL_SDK_SPAN_LIVE, {
			unit: "{span}",
			description: "The number of currently live spans."
		});
	}
	startSpan(parentSpanCtx, samplingDecision) {
		const samplingDecisionStr = samplingDecisionToString(samplingDecision);
		this.startedSpans.add(1, {
			[ATTR_OTEL_SPAN_PARENT_ORIGIN]: parentOrigin(parentSpanCtx),
			[ATTR_OTEL_SPAN_SAMPLING_RESULT]: samplingDecisionStr
		});
		if (samplingDecision === SamplingDecision.NOT_RECORD) return () => {};
		const liveSpanAttributes = { [ATTR_OTEL_SPAN_SAMPLING_RESULT]: samplingDecisionStr };
		this.liveSpans.add(1, liveSpanAttributes);
		return () => {
			this.liveSpans.add(-1, liveSpanAttributes);
		};
	}
};
function parentOrigin(parentSpanContext) {
	if (!parentSpanContext) return "none";
	if (parentSpanContext.isRemote) return "remote";
	return "local";
}
function samplingDecisionToString(decision) {
	switch (decision) {
		case SamplingDecision.RECORD_AND_SAMPLED: return "RECORD_AND_SAMPLE";
		case SamplingDecision.RECORD: return "RECORD_ONLY";
		case SamplingDecision.NOT_RECORD: return "DROP";
	}
}
//#endregion
//#region ../../node_modules/.pnpm/@opentelemetry+sdk-trace@2.12.1_@opentelemetry+api@1.9.1/node_modules/@opentelemetry/sdk-trace/build/esm/version.js
const VERSION = "2.12.1";
//#endregion
//#region ../../node_modules/.pnpm/@opentelemetry+sdk-trace@2.12.1_@opentelemetry+api@1.9.1/node_modules/@opentelemetry/sdk-trace/build/esm/Tracer.js
require_report.init_esm();
var Tracer = class {
	_sampler;
	_spanLimits;
	_idGenerator;
	instrumentationScope;
	_resource;
	_spanProcessor;
	_tracerMetrics;
	constructor(instrumentationScope, options) {
		this.instrumentationScope = instrumentationScope;
		this._sampler = options.sampler;
		this._spanLimits = options.spanLimits;
		this._resource = options.resource;
		this._idGenerator = options.idGenerator;
		this._spanProcessor = options.spanProcessor;
		const meter = options.meterProvider.getMeter("@opentelemetry/sdk-trace", VERSION);
		this._tracerMetrics = new TracerMetrics(meter);
	}
	startSpan(name, options = {}, context$1 = require_report.context.active()) {
		if (options.root) context$1 = require_report.trace.deleteSpan(context$1);
		const parentSpan = require_report.trace.getSpan(context$1);
		if (require_progress.isTracingSuppressed(context$1)) {
			require_report.diag.debug("Instrumentation suppressed, returning Noop Span");
			return require_report.trace.wrapSpanContext(require_report.INVALID_SPAN_CONTEXT);
		}
		const parentSpanContext = parentSpan?.spanContext();
		const spanId = this._idGenerator.generateSpanId();
		let validParentSpanContext;
		let traceId;
		let traceState;
		if (!parentSpanContext || !require_report.trace.isSpanContextValid(parentSpanContext)) traceId = this._idGenerator.generateTraceId();
		else {
			traceId = parentSpanContext.traceId;
			traceState = parentSpanContext.traceState;
			validParentSpanContext = parentSpanContext;
		}
		const spanKind = options.kind ?? require_report.SpanKind.INTERNAL;
		const links = (options.links ?? []).map((link) => {
			return {
				context: link.context,
				attributes: require_progress.sanitizeAttributes(link.attributes)
			};
		});
		const attributes = require_progress.sanitizeAttributes(options.attributes);
		const samplingResult = this._sampler.shouldSample(context$1, traceId, name, spanKind, attributes, links);
		const recordEndMetrics = this._tracerMetrics.startSpan(parentSpanContext, samplingResult.decision);
		traceState = samplingResult.traceState ?? traceState;
		const traceFlags = samplingResult.decision === require_report.SamplingDecision.RECORD_AND_SAMPLED ? require_report.TraceFlags.SAMPLED : require_report.TraceFlags.NONE;
		const spanContext = {
			traceId,
			spanId,
			traceFlags,
			traceState
		};
		if (samplingResult.decision === require_report.SamplingDecision.NOT_RECORD) {
			require_report.diag.debug("Recording is off, propagating context in a non-recording span");
			return require_report.trace.wrapSpanContext(spanContext);
		}
		const initAttributes = require_progress.sanitizeAttributes(Object.assign(attributes, samplingResult.attributes));
		return new SpanImpl({
			resource: this._resource,
			scope: this.instrumentationScope,
			context: context$1,
			spanContext,
			name,
			kind: spanKind,
			links,
			parentSpanContext: validParentSpanContext,
			attributes: initAttributes,
			startTime: options.startTime,
			spanProcessor: this._spanProcessor,
			spanLimits: this._spanLimits,
			recordEndMetrics
		});
	}
	startActiveSpan(name, arg2, arg3, arg4) {
		let opts;
		let ctx;
		let fn;
		if (arguments.length < 2) return;
		else if (arguments.length === 2) fn = arg2;
		else if (arguments.length === 3) {
			opts = arg2;
			fn = arg3;
		} else {
			opts = arg2;
			ctx = arg3;
			fn = arg4;
		}
		const parentContext = ctx ?? require_report.context.active();
		const span = this.startSpan(name, opts, parentContext);
		const contextWithSpanSet = require_report.trace.setSpan(parentContext, span);
		return require_report.context.with(contextWithSpanSet, fn, void 0, span);
	}
	[inspectCustom](depth, options, inspect) {
		return formatInspect("Tracer", {
			instrumentationScope: this.instrumentationScope,
			resource: { attributes: settledResourceAttributes(this._resource) },
			spanLimits: this._spanLimits
		}, depth, options, inspect);
	}
};
//#endregion
//#region ../../node_modules/.pnpm/@opentelemetry+sdk-trace@2.12.1_@opentelemetry+api@1.9.1/node_modules/@opentelemetry/sdk-trace/build/esm/MultiSpanProcessor.js
var MultiSpanProcessor = class {
	_spanProcessors;
	constructor(spanProcessors) {
		this._spanProcessors = spanProcessors;
	}
	forceFlush() {
		const promises = [];
		for (const spanProcessor of this._spanProcessors) promises.push(spanProcessor.forceFlush());
		return new Promise((resolve) => {
			Promise.all(promises).then(() => {
				resolve();
			}).catch((error) => {
				require_progress.globalErrorHandler(error || /* @__PURE__ */ new Error("MultiSpanProcessor: forceFlush failed"));
				resolve();
			});
		});
	}
	onStart(span, context) {
		for (const spanProcessor of this._spanProcessors) spanProcessor.onStart(span, context);
	}
	onEnding(span) {
		for (const spanProcessor of this._spanProcessors) if (spanProcessor.onEnding) spanProcessor.onEnding(span);
	}
	onEnd(span) {
		for (const spanProcessor of this._spanProcessors) spanProcessor.onEnd(span);
	}
	shutdown() {
		const promises = [];
		for (const spanProcessor of this._spanProcessors) promises.push(spanProcessor.shutdown());
		return new Promise((resolve, reject) => {
			Promise.all(promises).then(() => {
				resolve();
			}, reject);
		});
	}
};
//#endregion
//#region ../../node_modules/.pnpm/@opentelemetry+sdk-trace@2.12.1_@opentelemetry+api@1.9.1/node_modules/@opentelemetry/sdk-trace/build/esm/sampler/AlwaysOffSampler.js
var AlwaysOffSampler = class {
	shouldSample() {
		return { decision: SamplingDecision.NOT_RECORD };
	}
	toString() {
		return "AlwaysOffSampler";
	}
};
//#endregion
//#region ../../node_modules/.pnpm/@opentelemetry+sdk-trace@2.12.1_@opentelemetry+api@1.9.1/node_modules/@opentelemetry/sdk-trace/build/esm/sampler/AlwaysOnSampler.js
var AlwaysOnSampler = class {
	shouldSample() {
		return { decision: SamplingDecision.RECORD_AND_SAMPLED };
	}
	toString() {
		return "AlwaysOnSampler";
	}
};
//#endregion
//#region ../../node_modules/.pnpm/@opentelemetry+sdk-trace@2.12.1_@opentelemetry+api@1.9.1/node_modules/@opentelemetry/sdk-trace/build/esm/sampler/ParentBasedSampler.js
require_report.init_esm();
var ParentBasedSampler = class {
	_root;
	_remoteParentSampled;
	_remoteParentNotSampled;
	_localParentSampled;
	_localParentNotSampled;
	constructor(config) {
		this._root = config.root;
		if (!this._root) {
			require_progress.globalErrorHandler(/* @__PURE__ */ new Error("ParentBasedSampler must have a root sampler configured"));
			this._root = new AlwaysOnSampler();
		}
		this._remoteParentSampled = config.remoteParentSampled ?? new AlwaysOnSampler();
		this._remoteParentNotSampled = config.remoteParentNotSampled ?? new AlwaysOffSampler();
		this._localParentSampled = config.localParentSampled ?? new AlwaysOnSampler();
		this._localParentNotSampled = config.localParentNotSampled ?? new AlwaysOffSampler();
	}
	shouldSample(context, traceId, spanName, spanKind, attributes, links) {
		const parentContext = require_report.trace.getSpanContext(context);
		if (!parentContext || !require_report.isSpanContextValid(parentContext)) return this._root.shouldSample(context, traceId, spanName, spanKind, attributes, links);
		if (parentContext.isRemote) {
			if (parentContext.traceFlags & require_report.TraceFlags.SAMPLED) return this._remoteParentSampled.shouldSample(context, traceId, spanName, spanKind, attributes, links);
			return this._remoteParentNotSampled.shouldSample(context, traceId, spanName, spanKind, attributes, links);
		}
		if (parentContext.traceFlags & require_report.TraceFlags.SAMPLED) return this._localParentSampled.shouldSample(context, traceId, spanName, spanKind, attributes, links);
		return this._localParentNotSampled.shouldSample(context, traceId, spanName, spanKind, attributes, links);
	}
	toString() {
		return `ParentBased{root=${this._root.toString()}, remoteParentSampled=${this._remoteParentSampled.toString()}, remoteParentNotSampled=${this._remoteParentNotSampled.toString()}, localParentSampled=${this._localParentSampled.toString()}, localParentNotSampled=${this._localParentNotSampled.toString()}}`;
	}
};
//#endregion
//#region ../../node_modules/.pnpm/@opentelemetry+sdk-trace@2.12.1_@opentelemetry+api@1.9.1/node_modules/@opentelemetry/sdk-trace/build/esm/export/BatchSpanProcessorBase.js
require_report.init_esm();
//#endregion
//#region ../../node_modules/.pnpm/@opentelemetry+sdk-trace@2.12.1_@opentelemetry+api@1.9.1/node_modules/@opentelemetry/sdk-trace/build/esm/platform/node/RandomIdGenerator.js
const SPAN_ID_BYTES = 8;
const TRACE_ID_BYTES = 16;
var RandomIdGenerator = class {
	generateTraceId = getIdGenerator(TRACE_ID_BYTES);
	generateSpanId = getIdGenerator(SPAN_ID_BYTES);
};
const SHARED_BUFFER = Buffer.allocUnsafe(TRACE_ID_BYTES);
function getIdGenerator(bytes) {
	return function generateId() {
		for (let i = 0; i < bytes / 4; i++) SHARED_BUFFER.writeUInt32BE(Math.random() * 2 ** 32 >>> 0, i * 4);
		for (let i = 0; i < bytes; i++) if (SHARED_BUFFER[i] > 0) break;
		else if (i === bytes - 1) SHARED_BUFFER[bytes - 1] = 1;
		return SHARED_BUFFER.toString("hex", 0, bytes);
	};
}
//#endregion
//#region ../../node_modules/.pnpm/@opentelemetry+sdk-trace@2.12.1_@opentelemetry+api@1.9.1/node_modules/@opentelemetry/sdk-trace/build/esm/TracerProvider.js
require_report.init_esm();
var ForceFlushState;
(function(ForceFlushState) {
	ForceFlushState[ForceFlushState["resolved"] = 0] = "resolved";
	ForceFlushState[ForceFlushState["timeout"] = 1] = "timeout";
	ForceFlushState[ForceFlushState["error"] = 2] = "error";
	ForceFlushState[ForceFlushState["unresolved"] = 3] = "unresolved";
})(ForceFlushState || (ForceFlushState = {}));
var TracerProvider = class {
	_resource;
	_activeSpanProcessor;
	_forceFlushTimeoutMillis;
	_tracerOptions;
	_tracers = /* @__PURE__ */ new Map();
	constructor(options = {}) {
		this._forceFlushTimeoutMillis = options.forceFlushTimeoutMillis ?? 3e4;
		this._resource = options.resource ?? require_progress.defaultResource();
		const spanProcessors = options.spanProcessors ?? [];
		this._activeSpanProcessor = new MultiSpanProcessor(spanProcessors);
		this._tracerOptions = {
			resource: this._resource,
			sampler: options.sampler ?? new ParentBasedSampler({ root: new AlwaysOnSampler() }),
			spanLimits: {
				attributeCountLimit: options.spanLimits?.attributeCountLimit ?? 128,
				attributeValueLengthLimit: options.spanLimits?.attributeValueLengthLimit ?? Infinity,
				eventCountLimit: options.spanLimits?.eventCountLimit ?? 128,
				linkCountLimit: options.spanLimits?.linkCountLimit ?? 128,
				attributePerEventCountLimit: options.spanLimits?.attributePerEventCountLimit ?? 128,
				attributePerLinkCountLimit: options.spanLimits?.attributePerLinkCountLimit ?? 128
			},
			idGenerator: options.idGenerator || new RandomIdGenerator(),
			spanProcessor: this._activeSpanProcessor,
			meterProvider: options.meterProvider ?? { getMeter() {
				return require_report.createNoopMeter();
			} }
		};
	}
	getTracer(name, version, options) {
		const key = `${name}@${version || ""}:${options?.schemaUrl || ""}`;
		if (!this._tracers.has(key)) this._tracers.set(key, new Tracer({
			name,
			version,
			schemaUrl: options?.schemaUrl
		}, this._tracerOptions));
		return this._tracers.get(key);
	}
	forceFlush(options) {
		const timeout = options?.timeoutMillis ?? this._forceFlushTimeoutMillis;
		const promises = this._activeSpanProcessor["_spanProcessors"].map((spanProcessor) => {
			return new Promise((resolve) => {
				let state;
				const timeoutInterval = setTimeout(() => {
					resolve(/* @__PURE__ */ new Error(`Span processor did not completed within timeout period of ${timeout} ms`));
					state = ForceFlushState.timeout;
				}, timeout);
				spanProcessor.forceFlush().then(() => {
					clearTimeout(timeoutInterval);
					if (state !== ForceFlushState.timeout) {
						state = ForceFlushState.resolved;
						resolve(state);
					}
				}).catch((error) => {
					clearTimeout(timeoutInterval);
					state = ForceFlushState.error;
					resolve(error);
				});
			});
		});
		return new Promise((resolve, reject) => {
			Promise.all(promises).then((results) => {
				const errors = results.filter((result) => result !== ForceFlushState.resolved);
				if (errors.length > 0) reject(errors);
				else resolve();
			}).catch((error) => reject([error]));
		});
	}
	shutdown() {
		return this._activeSpanProcessor.shutdown();
	}
	[inspectCustom](depth, options, inspect) {
		const processors = this._activeSpanProcessor["_spanProcessors"];
		return formatInspect("TracerProvider", {
			resource: { attributes: settledResourceAttributes(this._resource) },
			tracers: Array.from(this._tracers.keys()),
			spanProcessors: processors.map((p) => p.constructor?.name ?? "SpanProcessor")
		}, depth, options, inspect);
	}
};
//#endregion
//#region ../../node_modules/.pnpm/@opentelemetry+sdk-trace@2.12.1_@opentelemetry+api@1.9.1/node_modules/@opentelemetry/sdk-trace/build/esm/export/ConsoleSpanExporter.js
var ConsoleSpanExporter = class {
	export(spans, resultCallback) {
		return this._sendSpans(spans, resultCallback);
	}
	shutdown() {
		this._sendSpans([]);
		return this.forceFlush();
	}
	forceFlush() {
		return Promise.resolve();
	}
	_exportInfo(span) {
		return {
			resource: { attributes: span.resource.attributes },
			instrumentationScope: span.instrumentationScope,
			traceId: span.spanContext().traceId,
			parentSpanContext: span.parentSpanContext,
			traceState: span.spanContext().traceState?.serialize(),
			name: span.name,
			id: span.spanContext().spanId,
			kind: span.kind,
			timestamp: require_progress.hrTimeToMicroseconds(span.startTime),
			duration: require_progress.hrTimeToMicroseconds(span.duration),
			attributes: span.attributes,
			status: span.status,
			events: span.events,
			links: span.links
		};
	}
	_sendSpans(spans, done) {
		for (const span of spans) console.dir(this._exportInfo(span), { depth: 3 });
		if (done) return done({ code: require_progress.ExportResultCode.SUCCESS });
	}
};
//#endregion
//#region ../../node_modules/.pnpm/@opentelemetry+sdk-trace@2.12.1_@opentelemetry+api@1.9.1/node_modules/@opentelemetry/sdk-trace/build/esm/export/SimpleSpanProcessor.js
require_report.init_esm();
//#endregion
//#region ../../node_modules/.pnpm/@opentelemetry+sdk-trace@2.12.1_@opentelemetry+api@1.9.1/node_modules/@opentelemetry/sdk-trace/build/esm/sampler/TraceIdRatioBasedSampler.js
require_report.init_esm();
var TraceIdRatioBasedSampler = class {
	_ratio;
	_upperBound;
	constructor(ratio = 0) {
		this._ratio = this._normalize(ratio);
		this._upperBound = this._ratio === 1 ? 4294967296 : Math.floor(this._ratio * 4294967295);
	}
	shouldSample(context, traceId) {
		return { decision: require_report.isValidTraceId(traceId) && this._accumulate(traceId) < this._upperBound ? SamplingDecision.RECORD_AND_SAMPLED : SamplingDecision.NOT_RECORD };
	}
	toString() {
		return `TraceIdRatioBased{${this._ratio}}`;
	}
	_normalize(ratio) {
		if (typeof ratio !== "number" || isNaN(ratio)) return 0;
		return ratio >= 1 ? 1 : ratio <= 0 ? 0 : ratio;
	}
	_accumulate(traceId) {
		let accumulation = 0;
		for (let i = 0; i < 32; i += 8) {
			let part = 0;
			for (let j = 0; j < 8; j++) {
				const c = traceId.charCodeAt(i + j);
				const v = c < 58 ? c - 48 : c < 71 ? c - 55 : c - 87;
				part = part << 4 | v;
			}
			accumulation = (accumulation ^ part) >>> 0;
		}
		return accumulation;
	}
};
//#endregion
//#region ../exporter/dist/index.mjs
require_report.init_esm();
const UNPRINTABLE = /[\p{Cc}\p{Bidi_Control}\p{Zl}\p{Zp}]/gu;
const SHORT_ESCAPES = {
	"\n": "\\n",
	"\r": "\\r",
	"	": "\\t"
};
function printable(text) {
	return text.replace(UNPRINTABLE, (char) => SHORT_ESCAPES[char] ?? `\\u${char.charCodeAt(0).toString(16).padStart(4, "0")}`);
}
function warning(message) {
	return `request-end: ${printable(message)}`;
}
var Warnings = class {
	#kinds = /* @__PURE__ */ new Set();
	constructor(write) {
		this.write = write;
	}
	report(kind, message, cause) {
		if (this.#kinds.has(kind)) return false;
		this.#kinds.add(kind);
		this.write(warning(message), cause);
		return true;
	}
};
function must(be, test) {
	return (value, name) => {
		if (!test(value)) throw badOption(name, be, value);
	};
}
function badOption(name, be, value) {
	return new TypeError(warning(`${name || "the options"} must be ${be}, not ${show(value)}`));
}
function checkOptionNames(options, known, name = "") {
	if (typeof options !== "object" || options === null) throw badOption(name, `an object such as { ${known[0]} }`, options);
	const key = Object.keys(options).find((each) => !known.includes(each));
	if (key === void 0) return;
	throw new TypeError(warning(`${pathOf(name, key)} is not an option; the choices are ${known.join(", ")}`));
}
must("true or false", (value) => typeof value === "boolean");
must("a function", (value) => typeof value === "function");
must("a plain object", (value) => Object.prototype.toString.call(value) === "[object Object]");
function pathOf(name, key) {
	return name ? `${name}.${key}` : key;
}
function show(value) {
	if (typeof value === "string") return JSON.stringify(value);
	if (typeof value === "function") return "a function";
	if (Array.isArray(value)) return `[${value.slice(0, 5).map(show).join(", ")}]`;
	return typeof value === "object" && value !== null ? "this object" : String(value);
}
const MAX_DEPTH = 32;
const LONE_SURROGATE = /\p{Surrogate}/gu;
function toJson(value) {
	return printable(JSON.stringify(toJsonValue(value)) ?? "null");
}
function attributesToJson(attributes) {
	try {
		if (isPlain(attributes)) {
			const json = JSON.stringify(attributes);
			if (!json.includes("\\ud")) return isPrintableAscii(json) ? json : printable(json);
		}
	} catch {}
	return toJson(attributes);
}
function isPlain(attributes) {
	return Object.values(attributes).every((value) => isScalar(value) || Array.isArray(value) && value.every(isScalar));
}
function isPrintableAscii(json) {
	return Buffer.byteLength(json) === json.length && !json.includes("");
}
function isScalar(value) {
	return typeof value === "string" || Number.isFinite(value) || typeof value === "boolean";
}
function toJsonValue(value, ancestors = []) {
	switch (typeof value) {
		case "string": return wellFormed(value);
		case "number": return Number.isFinite(value) ? value : String(value);
		case "bigint":
		case "symbol": return String(value);
		case "function": return "[Function]";
		case "object":
			if (value === null) return null;
			if (ancestors.includes(value)) return "[Circular]";
			if (ancestors.length >= MAX_DEPTH) return "[Too deep]";
			return attempt(() => copyObject(value, [...ancestors, value]));
		default: return value;
	}
}
function copyObject(object, ancestors) {
	const copy = (value) => toJsonValue(value, ancestors);
	if (node_util.types.isUint8Array(object)) return Buffer.from(object).toString("base64");
	if ("toJSON" in object && typeof object.toJSON === "function") return copy(object.toJSON());
	if (Array.isArray(object) || node_util.types.isSet(object)) return Array.from(object, copy);
	if (node_util.types.isMap(object)) return copy(Object.fromEntries(object));
	const keys = Object.keys(object);
	if (node_util.types.isNativeError(object)) keys.unshift("name", "message", "stack", "cause");
	return Object.fromEntries(keys.map((key) => [wellFormed(key), attempt(() => copy(Reflect.get(object, key)))]));
}
function attempt(read) {
	try {
		return read();
	} catch {
		return "[Unreadable]";
	}
}
function wellFormed(text) {
	return text.replace(LONE_SURROGATE, "�");
}
const REQUEST_END = "request.end";
function typeOf(record) {
	if (record.eventName) return record.eventName;
	return hasRequestEndBody(record) && "code.duration" in record.attributes ? REQUEST_END : void 0;
}
function hasRequestEndBody({ body }) {
	return typeof body === "string" && (body === "request.end" || body.startsWith(`request.end `));
}
const LATEST_DATE_MILLIS = 864e13;
function epochMillis({ hrTime }) {
	const millis = hrTime[0] * 1e3 + Math.floor(hrTime[1] / 1e6);
	return Math.abs(millis) <= LATEST_DATE_MILLIS ? millis : Date.now();
}
let cachedSecond = NaN;
let cachedPrefix = "";
function timestampOf(record) {
	const millis = epochMillis(record);
	const second = Math.floor(millis / 1e3);
	if (second !== cachedSecond) {
		cachedSecond = second;
		cachedPrefix = (/* @__PURE__ */ new Date(second * 1e3)).toISOString().slice(0, -4);
	}
	return `${cachedPrefix}${String(Math.floor(millis - second * 1e3)).padStart(3, "0")}+00:00`;
}
function jsonLine(record, resourceJson, platformJson = "") {
	const { spanContext, severityText, severityNumber, body } = record;
	const type = typeOf(record);
	let line = `{"timestamp":"${timestampOf(record)}"`;
	if (spanContext) line += `,"traceId":"${spanContext.traceId}","spanId":"${spanContext.spanId}"`;
	if (type !== void 0) line += `,"type":${nameToJson(type)}`;
	if (severityText !== void 0) line += `,"severityText":${nameToJson(severityText)}`;
	if (Number.isInteger(severityNumber)) line += `,"severityNumber":${severityNumber}`;
	if (type !== "request.end" && body !== void 0) line += `,"body":${toJson(body)}`;
	return `${line},"attributes":${attributesToJson(record.attributes)},"resource":${resourceJson}${platformJson}}\n`;
}
const PLAIN_NAME = /^[\w.]*$/;
function nameToJson(name) {
	return typeof name === "string" && PLAIN_NAME.test(name) ? `"${name}"` : toJson(name);
}
const LEVELS$1 = [
	"trace",
	"debug",
	"info",
	"warn",
	"error",
	"fatal"
];
function levelOf(severityNumber = 0) {
	return LEVELS$1[Math.ceil(severityNumber / 4) - 1] ?? "info";
}
const MAX_TEXT_LENGTH = 200;
const GOOGLE_SEVERITIES = {
	trace: "DEBUG",
	debug: "DEBUG",
	info: "INFO",
	warn: "WARNING",
	error: "ERROR",
	fatal: "CRITICAL"
};
function platformSerializer(platform) {
	if (platform === void 0) return () => "";
	if (platform !== "google-cloud" && platform !== "datadog") throw badOption("platform", "\"google-cloud\" or \"datadog\"", platform);
	const keys = platform === "datadog" ? datadogKeys : googleKeys(process.env.GOOGLE_CLOUD_PROJECT);
	return (record) => `,${toJson(keys(record)).slice(1, -1)}`;
}
function googleKeys(project) {
	const prefix = project?.trim() ? `projects/${project.trim()}/traces/` : "";
	return ({ severityNumber, body, spanContext }) => ({
		severity: GOOGLE_SEVERITIES[levelOf(severityNumber)],
		message: shortText(body),
		...spanContext && {
			"logging.googleapis.com/trace": prefix + spanContext.traceId,
			"logging.googleapis.com/spanId": spanContext.spanId,
			"logging.googleapis.com/trace_sampled": Boolean(spanContext.traceFlags & require_report.TraceFlags.SAMPLED)
		}
	});
}
const datadogKeys = ({ severityNumber, body, spanContext, resource }) => ({
	status: levelOf(severityNumber),
	message: shortText(body),
	service: shortText(resource.attributes["service.name"]),
	...spanContext && {
		"dd.trace_id": datadogId(spanContext.traceId),
		"dd.span_id": datadogId(spanContext.spanId)
	}
});
function datadogId(hex) {
	return BigInt(`0x${hex.slice(-16)}`).toString();
}
function shortText(value) {
	return typeof value === "string" ? value.slice(0, MAX_TEXT_LENGTH) : void 0;
}
var Faults = class extends Warnings {
	constructor() {
		super((line) => writeToStderr(`${line}\n`));
	}
};
function writeToStderr(text) {
	try {
		(0, node_fs.writeSync)(process.stderr.fd ?? 2, text);
	} catch (error) {
		if (codeOf(error) === "EAGAIN") (0, node_timers.setTimeout)(writeToStderr, 100, text).unref();
	}
}
function codeOf(error) {
	return error?.code;
}
function toError(thrown) {
	if (typeof thrown?.message === "string") return thrown;
	return new Error(typeof thrown === "string" ? thrown : "unknown error", { cause: thrown });
}
function defaultFilter(key) {
	return key === "process.pid" || !/^(process|os|telemetry)\./.test(key);
}
function resourceSerializer(filter = defaultFilter) {
	if (typeof filter !== "function") throw badOption("resourceFilter", "a function", filter);
	const faults = new Faults();
	const cache = /* @__PURE__ */ new WeakMap();
	function isKept(key) {
		try {
			return filter(key);
		} catch (thrown) {
			const { message } = toError(thrown);
			faults.report("filter", `resourceFilter threw (${message}), so "${key}" is left out.`);
			return false;
		}
	}
	return ({ resource: { attributes } }) => {
		let json = cache.get(attributes);
		if (json === void 0) {
			json = toJson(Object.fromEntries(Object.entries(attributes).filter(([key]) => isKept(key))));
			cache.set(attributes, json);
		}
		return json;
	};
}
function resultOf(error) {
	return error ? {
		code: 1,
		error
	} : { code: 0 };
}
const REACTION_MICROTASKS = 4;
const MAX_ROUNDS = 100;
const MAX_MESSAGES = 16;
const recentMessages = /* @__PURE__ */ new Set();
let openReactions = 0;
var FeedbackGuard = class {
	#rounds = 0;
	around(records, done) {
		const isReaction = openReactions > 0;
		const round = this.#rounds;
		return (result) => {
			if (!result.error) {
				this.#rounds = 0;
				return done(result);
			}
			const isEcho = (record) => typeOf(record) !== "request.end" && (isReaction || round >= MAX_ROUNDS || quotesFailure(record));
			if (records.every(isEcho)) return done(resultOf());
			queueMicrotask(() => {
				this.#rounds = Math.max(this.#rounds, round + 1);
			});
			watchReaction(result.error);
			done(result);
		};
	}
};
async function watchReaction({ message }) {
	if (recentMessages.size >= MAX_MESSAGES) recentMessages.clear();
	if (message) recentMessages.add(message);
	await void 0;
	openReactions++;
	for (let i = 0; i < REACTION_MICROTASKS; i++) await void 0;
	openReactions--;
}
function quotesFailure({ body, attributes }) {
	const texts = [body, ...Object.values(attributes)].map((value) => typeof value === "object" ? toJson(value) : String(value));
	return [...recentMessages].some((message) => texts.some((text) => text.includes(message)));
}
const MAX_EXIT_MILLIS = 3e4;
const hooks = /* @__PURE__ */ new Set();
let isListening = false;
let hasExitBegun = false;
let deadline;
function addExitHook(hook) {
	hooks.add(hook);
	if (isListening) return;
	isListening = true;
	process.prependListener("exit", () => {
		hasExitBegun = true;
		for (const run of [...hooks]) run();
	});
}
function removeExitHook(hook) {
	hooks.delete(hook);
}
function isExiting() {
	return hasExitBegun || process._exiting === true;
}
function pauseDuringExit() {
	deadline ??= performance.now() + MAX_EXIT_MILLIS;
	if (performance.now() > deadline) return false;
	Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 1);
	return true;
}
const USUAL_CAPACITY = 128 * 1024;
const MAX_BYTES_PER_CHAR = 3;
var LineBuffer = class {
	consumed = 0;
	#memory = Buffer.allocUnsafe(USUAL_CAPACITY);
	#start = 0;
	#end = 0;
	get size() {
		return this.#end - this.#start;
	}
	peek() {
		return this.#memory.subarray(this.#start, this.#end);
	}
	hasRoomFor(text, maxBytes) {
		const room = maxBytes - this.size;
		if (this.size === 0 || text.length * MAX_BYTES_PER_CHAR <= room) return true;
		return Buffer.byteLength(text) <= room;
	}
	append(text) {
		const mostBytes = text.length * MAX_BYTES_PER_CHAR;
		if (this.#end + mostBytes > this.#memory.length) this.#moveTo(Buffer.allocUnsafe(Math.max(this.size * 2 + mostBytes, USUAL_CAPACITY)));
		this.#end += this.#memory.write(text, this.#end);
	}
	consume(bytes) {
		this.consumed += bytes;
		this.#start += bytes;
		if (this.size > 0) return;
		this.#start = this.#end = 0;
		if (this.#memory.length > USUAL_CAPACITY) this.#moveTo(Buffer.allocUnsafe(USUAL_CAPACITY));
	}
	discard() {
		const lines = countLines(this.peek());
		this.consume(this.size);
		return lines;
	}
	#moveTo(memory) {
		this.#end = this.peek().copy(memory);
		this.#start = 0;
		this.#memory = memory;
	}
};
function countLines(text) {
	let lines = 0;
	for (let at = text.indexOf("\n"); at !== -1; at = text.indexOf("\n", at + 1)) lines += 1;
	return lines;
}
var Losses = class {
	count = 0;
	#name;
	#faults = new Faults();
	#hasUntoldDrops = false;
	#overflowError;
	constructor(name) {
		this.#name = name;
	}
	get hasUntoldDrops() {
		return this.#hasUntoldDrops;
	}
	writeFailed(lines, thrown) {
		this.count += lines;
		const error = toError(thrown);
		this.#faults.report(`write ${codeOf(error)}`, `cannot write to ${this.#name} (${error.message}). Lines are lost while this lasts.`);
		return error;
	}
	formatFailed(thrown) {
		this.count += 1;
		const error = toError(thrown);
		this.#faults.report("format", `a record that cannot be read was lost (${error.message}).`);
		return error;
	}
	reopenFailed(thrown) {
		this.#faults.report("reopen", `cannot reopen ${this.#name} (${toError(thrown).message}). Lines still go to the old file.`);
	}
	overflowed(lines, maxBufferBytes) {
		this.count += lines;
		this.#hasUntoldDrops = true;
		this.#overflowError ??= /* @__PURE__ */ new Error(`${this.#name} is not keeping up and the buffer is full (maxBufferBytes: ${maxBufferBytes}). New lines are dropped until there is room.`);
		this.#faults.report("overflow", this.#overflowError.message);
		return this.#overflowError;
	}
	caughtUp() {
		if (!this.#hasUntoldDrops) return;
		const message = `${this.#name} has caught up. Lines lost so far: ${this.count}.`;
		if (this.#faults.report("caught up", message)) this.#hasUntoldDrops = false;
	}
	shutDown(waitingLines) {
		if (waitingLines === 0 && !this.#hasUntoldDrops) return;
		const message = `at shutdown, ${this.#name} had not taken everything. Lines still waiting: ${waitingLines}. Lines lost so far: ${this.count}.`;
		if (this.#faults.report("shutdown", message)) this.#hasUntoldDrops = false;
	}
	exited(unwrittenLines) {
		if (unwrittenLines === 0 && !this.#hasUntoldDrops) return;
		this.count += unwrittenLines;
		this.#faults.report("exit", `at exit, ${this.#name} had not taken everything. Lines lost so far: ${this.count}.`);
	}
};
const STALL_MILLIS = 2e3;
const resolved = Promise.resolve();
var TurnScheduler = class {
	#write;
	#mayFreeze = Boolean(process.env.AWS_LAMBDA_FUNCTION_NAME);
	#isTurnOpen = false;
	#isDue = false;
	constructor(write) {
		this.#write = write;
	}
	request() {
		if (this.#isDue) return;
		this.#isDue = true;
		if (this.#isTurnOpen) return;
		resolved.then(this.#run);
		if (this.#mayFreeze) return;
		this.#isTurnOpen = true;
		(0, node_timers.setImmediate)(this.#endTurn);
	}
	#run = () => {
		this.#isDue = false;
		this.#write();
	};
	#endTurn = () => {
		this.#isTurnOpen = false;
		if (this.#isDue) this.#run();
	};
};
const BURST_BYTES = 64 * 1024;
var BufferedOutput = class {
	losses;
	#sink;
	#buffer = new LineBuffer();
	#scheduler = new TurnScheduler(() => this.#send());
	#callbacks = [];
	#backlogBytes = 0;
	#progressAt = 0;
	#isRetryDue = false;
	#hasGivenUp = false;
	constructor(sink) {
		this.#sink = sink;
		this.losses = new Losses(sink.name);
	}
	write(texts, maxBufferBytes, done) {
		const buffer = this.#buffer;
		let error;
		for (const text of texts) {
			if (buffer.size - this.#backlogBytes >= BURST_BYTES || !buffer.hasRoomFor(text, maxBufferBytes)) error = this.#send() ?? error;
			if (buffer.hasRoomFor(text, maxBufferBytes)) buffer.append(text);
			else error = this.losses.overflowed(countLines(text), maxBufferBytes);
		}
		if (error) done(resultOf(error));
		else this.#callbacks.push(done);
		if (isExiting()) this.#drainAtExit();
		else {
			addExitHook(this.#drainAtExit);
			this.#scheduler.request();
		}
	}
	async flush() {
		const goal = this.#buffer.consumed + this.#buffer.size;
		this.#send();
		while (this.#buffer.consumed < goal && !this.#isStalled()) {
			await (0, node_timers_promises.setTimeout)(this.#retryMillis());
			this.#send();
		}
	}
	async close() {
		await this.flush();
		const isStuck = this.#backlogBytes > 0 && this.#isStalled();
		this.losses.shutDown(isStuck ? countLines(this.#buffer.peek()) : 0);
		try {
			if (this.#buffer.size === 0) this.#sink.close?.();
		} catch (thrown) {
			this.losses.writeFailed(0, thrown);
		}
	}
	reopen() {
		this.#send();
		try {
			this.#sink.reopen?.();
		} catch (thrown) {
			this.losses.reopenFailed(thrown);
		}
	}
	#send() {
		const consumedBefore = this.#buffer.consumed;
		const error = this.#writeBuffer();
		const wasBehind = this.#backlogBytes > 0;
		this.#backlogBytes = this.#buffer.size;
		if (this.#backlogBytes > 0) {
			if (!wasBehind || this.#buffer.consumed > consumedBefore) this.#progressAt = performance.now();
			this.#retryLater();
		} else {
			if (wasBehind && !error) this.losses.caughtUp();
			if (!this.losses.hasUntoldDrops) removeExitHook(this.#drainAtExit);
		}
		const callbacks = this.#callbacks;
		this.#callbacks = [];
		const result = resultOf(error);
		for (const done of callbacks) done(result);
		return error;
	}
	#writeBuffer() {
		try {
			while (this.#buffer.size > 0) {
				const written = this.#sink.write(this.#buffer.peek());
				if (written === 0) break;
				this.#buffer.consume(written);
			}
			return;
		} catch (thrown) {
			this.#sink.abandonLine();
			return this.losses.writeFailed(this.#buffer.discard(), thrown);
		}
	}
	#retryLater() {
		if (this.#isRetryDue) return;
		this.#isRetryDue = true;
		const timer = (0, node_timers.setTimeout)(() => {
			this.#isRetryDue = false;
			this.#send();
		}, this.#retryMillis());
		if (this.#isStalled() && !this.#sink.isHoldingUpApp) timer.unref();
	}
	#retryMillis() {
		return Math.min(1 + Math.floor((performance.now() - this.#progressAt) / 4), 50);
	}
	#isStalled() {
		return performance.now() - this.#progressAt > STALL_MILLIS;
	}
	#drainAtExit = () => {
		this.#send();
		this.#progressAt = Math.max(this.#progressAt, performance.now() - STALL_MILLIS / 2);
		while (this.#buffer.size > 0 && !this.#hasGivenUp) {
			this.#hasGivenUp = this.#isStalled() || !pauseDuringExit();
			this.#send();
		}
		this.#sink.abandonLine();
		this.#backlogBytes = 0;
		this.losses.exited(this.#buffer.discard());
	};
};
const ATOMIC_PIPE_BYTES = process.platform === "linux" ? 4096 : 512;
function statsOf(fd) {
	return (0, node_fs.fstatSync)(fd, { bigint: true });
}
var Descriptor = class {
	fd;
	isMidLine = false;
	isTorn = false;
	#maxWriteBytes;
	constructor(fd) {
		this.fd = fd;
		const stats = statsOf(fd);
		this.#maxWriteBytes = stats.isFIFO() || stats.isSocket() ? ATOMIC_PIPE_BYTES : Infinity;
	}
	write(lines) {
		try {
			if (this.isTorn) {
				(0, node_fs.writeSync)(this.fd, "\n");
				this.isTorn = false;
			}
			const written = (0, node_fs.writeSync)(this.fd, lines, 0, this.#nextWriteSize(lines));
			if (written > 0) this.isMidLine = lines[written - 1] !== 10;
			return written;
		} catch (error) {
			if (codeOf(error) === "EAGAIN") return 0;
			throw error;
		}
	}
	abandonLine() {
		this.isTorn ||= this.isMidLine;
		this.isMidLine = false;
	}
	#nextWriteSize(lines) {
		if (lines.length <= this.#maxWriteBytes) return lines.length;
		const wholeLines = lines.lastIndexOf(10, this.#maxWriteBytes - 1) + 1;
		return wholeLines > 0 ? wholeLines : lines.indexOf(10) + 1;
	}
};
const FLAGS = node_fs.constants.O_WRONLY | node_fs.constants.O_CREAT | node_fs.constants.O_APPEND | node_fs.constants.O_NONBLOCK;
var FileSink = class {
	name;
	#descriptor;
	constructor(path) {
		this.name = (0, node_path.resolve)(path);
		this.#descriptor = this.#open();
	}
	write(lines) {
		this.#descriptor ??= this.#open();
		return this.#descriptor.write(lines);
	}
	abandonLine() {
		this.#descriptor?.abandonLine();
	}
	reopen() {
		const old = this.#descriptor;
		if (!old) return;
		const next = this.#open();
		next.isTorn = old.isTorn && statsOf(next.fd).size > 0;
		this.#descriptor = next;
		(0, node_fs.closeSync)(old.fd);
	}
	close() {
		const old = this.#descriptor;
		this.#descriptor = void 0;
		if (old) (0, node_fs.closeSync)(old.fd);
	}
	#open() {
		createFolder((0, node_path.dirname)(this.name));
		return new Descriptor((0, node_fs.openSync)(this.name, FLAGS));
	}
};
function createFolder(path) {
	if ((0, node_fs.existsSync)(path) || path === (0, node_path.dirname)(path)) return;
	createFolder((0, node_path.dirname)(path));
	try {
		(0, node_fs.mkdirSync)(path);
	} catch (error) {
		if (codeOf(error) !== "EEXIST") throw error;
	}
}
var StdioSink = class {
	name;
	#descriptor;
	#appStream;
	#hasCorked = false;
	constructor(stream, fd, name) {
		this.name = name;
		this.#descriptor = new Descriptor(nonBlocking(fd));
		this.#appStream = node_worker_threads.isMainThread ? stream : void 0;
	}
	get isHoldingUpApp() {
		return this.#hasCorked && Boolean(this.#appStream?.writableLength);
	}
	write(lines) {
		if (this.#mayAppBeMidLine()) {
			if (!isExiting()) return 0;
			this.#appStream = void 0;
			this.#descriptor.isTorn = true;
		}
		const written = this.#descriptor.write(lines);
		this.#corkWhileMidLine();
		return written;
	}
	abandonLine() {
		this.#descriptor.abandonLine();
		this.#corkWhileMidLine();
	}
	#mayAppBeMidLine() {
		if (this.#hasCorked || !this.#appStream) return false;
		return this.#appStream.writableLength > 0 || this.#appStream.writableCorked > 0;
	}
	#corkWhileMidLine() {
		if (this.#hasCorked === this.#descriptor.isMidLine) return;
		this.#hasCorked = this.#descriptor.isMidLine;
		if (this.#hasCorked) this.#appStream?.cork();
		else this.#appStream?.uncork();
	}
};
function nonBlocking(fd) {
	if (process.platform !== "linux" || !statsOf(fd).isFIFO()) return fd;
	try {
		return (0, node_fs.openSync)(`/proc/self/fd/${fd}`, node_fs.constants.O_WRONLY | node_fs.constants.O_NONBLOCK);
	} catch {
		return fd;
	}
}
var StreamOutput = class {
	losses;
	#stream;
	#waits = /* @__PURE__ */ new Set();
	#lastWrite = Promise.resolve();
	#unwrittenBytes = 0;
	#unwrittenLines = 0;
	#stallTimer;
	#isStalled = false;
	#failure;
	constructor(stream, name) {
		this.#stream = stream;
		this.losses = new Losses(name);
		stream.on("error", (error) => {
			this.#failure = this.losses.writeFailed(0, error);
		});
	}
	write(texts, maxBufferBytes, done) {
		addExitHook(this.#reportAtExit);
		Promise.all(texts.map((text) => this.#writeText(text, maxBufferBytes))).then((errors) => done(resultOf(errors.find(Boolean))));
		if (isExiting()) this.#reportAtExit();
	}
	async flush() {
		await this.#lastWrite;
	}
	async close() {
		await this.flush();
		this.losses.shutDown(this.#isStalled ? this.#heldLines() : 0);
	}
	#writeText(text, maxBufferBytes) {
		const lines = countLines(text);
		const bytes = Buffer.byteLength(text);
		if (!this.#stream.writable) {
			const cause = this.#stream.errored ?? this.#failure ?? "it has been closed";
			return this.losses.writeFailed(lines, cause);
		}
		if (this.#heldLines() > 0 && this.#unwrittenBytes + bytes > maxBufferBytes) return this.losses.overflowed(lines, maxBufferBytes);
		this.#unwrittenLines += lines;
		this.#unwrittenBytes += bytes;
		const write = new Promise((endWait) => {
			const onWritten = (thrown) => {
				this.#unwrittenLines -= lines;
				this.#unwrittenBytes -= bytes;
				this.#waits.delete(endWait);
				endWait(thrown ? this.losses.writeFailed(lines, this.#stream.errored ?? thrown) : void 0);
				this.#noteProgress(!thrown);
			};
			this.#waitUnlessStalled(endWait);
			try {
				this.#stream.write(text, onWritten);
			} catch (thrown) {
				onWritten(thrown);
			}
		});
		this.#lastWrite = write;
		return write;
	}
	#waitUnlessStalled(endWait) {
		if (this.#isStalled) {
			endWait();
			return;
		}
		this.#waits.add(endWait);
		this.#stallTimer ??= (0, node_timers.setTimeout)(() => {
			this.#isStalled = true;
			this.#stallTimer = void 0;
			for (const end of this.#waits) end();
			this.#waits.clear();
		}, STALL_MILLIS);
	}
	#noteProgress(succeeded) {
		this.#isStalled = false;
		if (this.#waits.size > 0) this.#stallTimer?.refresh();
		else {
			(0, node_timers.clearTimeout)(this.#stallTimer);
			this.#stallTimer = void 0;
		}
		if (this.#unwrittenLines > 0) return;
		if (succeeded) this.losses.caughtUp();
		if (!this.losses.hasUntoldDrops) removeExitHook(this.#reportAtExit);
	}
	#heldLines() {
		return this.#stream.writableLength > 0 ? this.#unwrittenLines : 0;
	}
	#reportAtExit = () => this.losses.exited(this.#heldLines());
};
const STDIO_NAMES = {
	1: "stdout",
	2: "stderr"
};
const directOutputs = /* @__PURE__ */ new WeakMap();
const streamOutputs = /* @__PURE__ */ new WeakMap();
function openOutput(destination = process.stdout) {
	if (destination === "/dev/stdout") return openStream(process.stdout);
	if (destination === "/dev/stderr") return openStream(process.stderr);
	if (typeof destination === "string" && destination !== "") return openFile$1(destination);
	if (isWritable(destination)) return openStream(destination);
	throw badOption("destination", "a file path or a Writable stream", destination);
}
function isTerminal(destination = process.stdout) {
	return destination?.isTTY === true;
}
function openFile$1(path) {
	try {
		return new BufferedOutput(new FileSink(path));
	} catch (cause) {
		const { message } = toError(cause);
		throw new Error(`request-end: cannot write to destination "${path}" (${message}).`, { cause });
	}
}
function openStream(stream) {
	const fd = stream === process.stdout ? 1 : stream === process.stderr ? 2 : void 0;
	const name = fd ? STDIO_NAMES[fd] : "the destination stream";
	if (fd && !isTerminal(stream) && !hasReplacedWrite(stream)) return shared$1(directOutputs, stream, () => new BufferedOutput(new StdioSink(stream, fd, name)));
	return shared$1(streamOutputs, stream, () => new StreamOutput(stream, name));
}
function shared$1(outputs, stream, open) {
	const output = outputs.get(stream) ?? open();
	outputs.set(stream, output);
	return output;
}
function hasReplacedWrite(stream) {
	return !process.versions.bun && stream.write !== Object.getPrototypeOf(stream).write;
}
function isWritable(value) {
	const stream = value;
	return typeof stream?.write === "function" && typeof stream.on === "function" && typeof stream.writableLength === "number";
}
var LineWriter = class {
	output;
	#format;
	#maxBufferBytes;
	#feedback = new FeedbackGuard();
	#isShutDown = false;
	constructor({ destination, maxBufferBytes = 16 * 1024 * 1024 }, format) {
		if (!Number.isSafeInteger(maxBufferBytes) || maxBufferBytes <= 0) throw badOption("maxBufferBytes", "a whole number above 0", maxBufferBytes);
		this.#maxBufferBytes = maxBufferBytes;
		this.#format = format;
		this.output = openOutput(destination);
	}
	write(records, callback) {
		const done = this.#feedback.around(records, callback);
		const texts = [];
		let error;
		for (const record of records) try {
			texts.push(this.#format(record));
		} catch (thrown) {
			error = this.output.losses.formatFailed(thrown);
		}
		this.output.write(texts, this.#maxBufferBytes, error ? () => done(resultOf(error)) : done);
		if (this.#isShutDown) this.output.close();
	}
	shutdown() {
		this.#isShutDown = true;
		return this.output.close();
	}
};
var JsonLinesLogExporter = class {
	#writer;
	constructor(options = {}) {
		checkOptionNames(options, [
			"destination",
			"maxBufferBytes",
			"resourceFilter",
			"platform"
		]);
		const resourceJson = resourceSerializer(options.resourceFilter);
		const platformJson = platformSerializer(options.platform);
		this.#writer = new LineWriter(options, (record) => jsonLine(record, resourceJson(record), platformJson(record)));
	}
	get lostLines() {
		return this.#writer.output.losses.count;
	}
	export(records, done) {
		this.#writer.write(records, done);
	}
	reopen() {
		this.#writer.output.reopen?.();
	}
	forceFlush() {
		return this.#writer.output.flush();
	}
	shutdown() {
		return this.#writer.shutdown();
	}
};
const CODES = {
	bold: 1,
	dim: 2,
	red: 31,
	green: 32,
	yellow: 33,
	magenta: 35,
	cyan: 36
};
function painterFor(isTerminal) {
	if (!wantsColor(isTerminal)) return (_style, text) => text;
	return (style, text) => text && `\x1b[${CODES[style]}m${text}\x1b[0m`;
}
function wantsColor(isTerminal) {
	const { NO_COLOR, FORCE_COLOR, TERM } = process.env;
	if (NO_COLOR) return false;
	if (FORCE_COLOR !== void 0) return FORCE_COLOR !== "0" && FORCE_COLOR !== "false";
	return isTerminal && TERM !== "dumb";
}
const BAR_WIDTH = 20;
const MAX_SUBTYPES = 4;
function callTypes(attributes) {
	return Object.keys(attributes).flatMap((key) => /^([^.]+)\.total\.calls$/.exec(key)?.[1] ?? []);
}
function timeRows(attributes, requestSeconds, paint) {
	const parts = callTypes(attributes).map((type) => ({
		name: printable(type),
		seconds: numberAt(attributes, `${type}.total.duration`),
		calls: describeCalls(attributes, type, paint)
	}));
	if ("code.duration" in attributes) parts.push({
		name: "code",
		seconds: numberAt(attributes, "code.duration"),
		calls: ""
	});
	parts.sort((a, b) => Number(isDetailed(a.name)) - Number(isDetailed(b.name)) || b.seconds - a.seconds);
	const nameWidth = Math.max(...parts.map(({ name }) => name.length));
	return parts.map(({ name, seconds, calls }) => {
		const share = isDetailed(name) ? paint("dim", "sum, not a share".padEnd(BAR_WIDTH + 5)) : bar(requestSeconds > 0 ? seconds / requestSeconds : 0, name === "code", paint);
		const duration = formatDuration(seconds).padStart(8);
		return `${name.padEnd(nameWidth)}  ${share}  ${duration}  ${calls}`.trimEnd();
	});
}
function formatDuration(seconds) {
	const millis = seconds * 1e3;
	if (millis >= 999.95) return `${seconds.toFixed(2)} s`;
	return `${millis.toFixed(millis < 1 ? 2 : 1)} ms`;
}
function isDetailed(type) {
	return type.endsWith("_detailed");
}
function bar(share, isCode, paint) {
	const width = Math.min(Math.max(Math.round(share * BAR_WIDTH), 0), BAR_WIDTH);
	const filled = paint(isCode ? "magenta" : "cyan", "█".repeat(width));
	const percent = `${Math.round(share * 100)}%`.padStart(4);
	return `${filled}${paint("dim", "·".repeat(BAR_WIDTH - width))} ${percent}`;
}
function describeCalls(attributes, type, paint) {
	const calls = numberAt(attributes, `${type}.total.calls`);
	const errors = numberAt(attributes, `${type}.total.errors`);
	const prefix = `${type}.calls.`;
	const secondsOf = (subtype) => numberAt(attributes, `${type}.duration.${subtype}`);
	const subtypes = Object.keys(attributes).filter((key) => key.startsWith(prefix)).map((key) => key.slice(prefix.length)).sort((a, b) => secondsOf(b) - secondsOf(a)).map((subtype) => `${printable(subtype)} ×${numberAt(attributes, prefix + subtype)}`);
	if (subtypes.length > MAX_SUBTYPES) subtypes.splice(MAX_SUBTYPES, Infinity, `${subtypes.length - MAX_SUBTYPES} more`);
	let text = calls === 1 ? "1 call" : `${calls} calls`;
	if (errors > 0) text += `, ${paint("red", `${errors} failed`)}`;
	return subtypes.length > 0 ? `${text} ${paint("dim", `(${subtypes.join(", ")})`)}` : text;
}
function numberAt(attributes, key) {
	const value = attributes[key];
	return typeof value === "number" && Number.isFinite(value) ? value : 0;
}
const CAUSE_KEY = /^request\.(repeated|slowest|loop)\./;
const LABEL_WIDTH = 8;
function causeRows(attributes, paint) {
	const text = (key) => printable(String(attributes[`request.${key}`] ?? ""));
	const time = (key) => {
		const seconds = attributes[`request.${key}`];
		return typeof seconds === "number" ? formatDuration(seconds) : "";
	};
	const rows = [];
	const add = (label, ...parts) => {
		rows.push(`${paint("yellow", label.padEnd(LABEL_WIDTH))}  ${parts.filter(Boolean).join(" ")}`);
	};
	for (const label of ["repeated", "slowest"]) {
		const summary = text(`${label}.summary`);
		if (!summary) continue;
		const [calls, took] = [text(`${label}.calls`), time(`${label}.duration`)];
		const [site, statement] = [text(`${label}.site`), text(`${label}.statement`)];
		add(label, summary, calls && `×${calls}`, took && `in ${took}`, site && `at ${site}`);
		if (statement && statement !== summary) rows.push(`${" ".repeat(LABEL_WIDTH)}  ${paint("dim", statement)}`);
	}
	const [held, waited, idle] = [
		time("loop.held"),
		time("loop.waited"),
		time("loop.idle")
	];
	if (held) add("blocked", `the event loop for ${held}`);
	if (waited) add("delayed", `up to ${waited} by ${text("loop.blocker") || "unknown code"}`);
	if (idle) add("idle", `${idle} of code was a wait that has no span`);
	return rows;
}
const LEVEL_STYLES = {
	trace: "dim",
	debug: "dim",
	info: "green",
	warn: "yellow",
	error: "red",
	fatal: "red"
};
const EXCEPTION_KEY = /^exception\.(type|message|stacktrace)$/;
const HEADLINE_KEY = /^(code\.duration|request\.(duration|name|outcome)|http\.(route|request\.method|response\.status_code|server\.request\.duration)|url\.path)$/;
const CONNECTION_KEY = /^(network\.|(client|server)\.(address|port)$|url\.(scheme|full)$|user_agent\.)/;
function prettyBlock(record, paint) {
	const level = levelOf(record.severityNumber);
	const [headline, ...details] = typeOf(record) === "request.end" ? requestLines(record, paint) : otherLines(record, paint);
	const heading = words(paint("dim", localTime(record)), paint(LEVEL_STYLES[level], level.toUpperCase().padEnd(5)), headline, record.spanContext && paint("dim", `trace=${record.spanContext.traceId}`));
	const exception = exceptionLines(record.attributes).map((line) => paint("red", line));
	return `${[
		heading,
		...details.filter(Boolean),
		...exception
	].join("\n  ")}\n`;
}
function requestLines({ attributes, spanContext }, paint) {
	const path = text(attributes["url.path"]);
	const target = text(attributes["http.route"] ?? attributes["request.name"]) || path;
	const outcome = text(attributes["request.outcome"]);
	const seconds = Number(attributes["http.server.request.duration"] ?? attributes["request.duration"]);
	const headline = words(paint("bold", words(text(attributes["http.request.method"]), target)), path && path !== target ? paint("dim", `(${path})`) : "", text(attributes["http.response.status_code"]), outcome === "success" ? "" : outcome, Number.isFinite(seconds) ? `in ${paint("bold", formatDuration(seconds))}` : "");
	const aggregatePrefixes = callTypes(attributes).flatMap((type) => [
		"total",
		"calls",
		"duration"
	].map((part) => `${type}.${part}.`));
	const isNews = (key) => !HEADLINE_KEY.test(key) && !CONNECTION_KEY.test(key) && !CAUSE_KEY.test(key) && !aggregatePrefixes.some((prefix) => key.startsWith(prefix)) && !(key === "request.id" && attributes[key] === spanContext?.spanId);
	const keys = Object.keys(attributes).filter(isNews);
	return [
		headline,
		...timeRows(attributes, seconds, paint),
		...causeRows(attributes, paint),
		fields(attributes, keys, paint)
	];
}
function otherLines({ eventName, body, attributes }, paint) {
	return [words(text(eventName), text(body), fields(attributes, Object.keys(attributes), paint))];
}
function fields(attributes, keys, paint) {
	return keys.filter((key) => !EXCEPTION_KEY.test(key) && attributes[key] !== void 0).map((key) => {
		const value = attributes[key];
		const isWord = typeof value === "string" && /^[^\s"]+$/.test(value);
		return paint("dim", `${printable(key)}=`) + (isWord ? printable(value) : toJson(value));
	}).join(" ");
}
function exceptionLines(attributes) {
	const { "exception.type": type, "exception.message": message } = attributes;
	const stack = attributes["exception.stacktrace"];
	const summary = [text(type), text(message)].filter(Boolean).join(": ");
	const lines = typeof stack === "string" ? stack.split(/\r?\n/).map(printable) : [];
	if (!lines.join("\\n").includes(summary)) lines.unshift(summary);
	return lines.map((line) => `│ ${line}`);
}
function localTime(record) {
	const date = new Date(epochMillis(record));
	return `${date.toTimeString().slice(0, 8)}.${String(date.getMilliseconds()).padStart(3, "0")}`;
}
function text(value) {
	if (value === void 0) return "";
	return typeof value === "string" ? printable(value) : toJson(value);
}
function words(...parts) {
	return parts.filter(Boolean).join(" ");
}
var PrettyLogExporter = class {
	#writer;
	constructor(options = {}) {
		checkOptionNames(options, ["destination", "maxBufferBytes"]);
		const paint = painterFor(isTerminal(options.destination));
		this.#writer = new LineWriter(options, (record) => prettyBlock(record, paint));
	}
	get lostLines() {
		return this.#writer.output.losses.count;
	}
	export(records, done) {
		this.#writer.write(records, done);
	}
	reopen() {
		this.#writer.output.reopen?.();
	}
	forceFlush() {
		return this.#writer.output.flush();
	}
	shutdown() {
		return this.#writer.shutdown();
	}
};
//#endregion
//#region src/lines.ts
var Lines = class {
	#exporters = [];
	#openStdout;
	constructor({ file, format, platform, exporters }) {
		const open = (destination) => format === "pretty" ? new PrettyLogExporter({ destination }) : new JsonLinesLogExporter({
			destination,
			platform
		});
		if (format !== "none" && file !== void 0) this.#exporters.push(openFile(file, open));
		if (exporters.console.logs || format !== "none" && file === void 0) this.#openStdout = open;
	}
	write(record) {
		if (this.#openStdout) {
			const open = this.#openStdout;
			this.#openStdout = void 0;
			this.#exporters.push(open());
		}
		for (const exporter of this.#exporters) exporter.export([record], ignore);
	}
	async flush() {
		await Promise.all(this.#exporters.map((exporter) => exporter.forceFlush()));
	}
	async close() {
		await Promise.all(this.#exporters.map((exporter) => exporter.shutdown()));
	}
};
function ignore() {}
function openFile(file, open) {
	try {
		return open(file);
	} catch (error) {
		const { message } = error.cause ?? error;
		throw new require_variables.BadVariable(`REQUEST_END_FILE takes the path of a file to append to, but got "${file}" (${message}).`);
	}
}
//#endregion
//#region src/otlp/shipper.ts
const BATCH_ITEMS = 512;
const BATCH_MILLIS = 1e3;
var Shipper = class {
	#progress = new require_progress.Progress();
	#data;
	#flushMillis;
	#env = {
		...trimmed(process.env),
		NODE_OPTIONS: ""
	};
	#batch = {
		records: [],
		spans: []
	};
	#timer;
	#thread;
	#hasFailed = false;
	#exitDeadline;
	constructor(collectors, resource, flushMillis) {
		this.#data = {
			collectors,
			resource: resource.attributes,
			memory: this.#progress.memory,
			reportFile: require_report.reportFile()
		};
		this.#flushMillis = flushMillis;
		process.on("exit", () => {
			this.#exitDeadline = performance.now() + flushMillis;
			this.flush();
		});
	}
	addRecord(record) {
		this.#batch.records.push(require_progress.packRecord(record));
		this.#added();
	}
	addSpan(span) {
		this.#batch.spans.push(require_progress.packSpan(span));
		this.#added();
	}
	flush() {
		this.#post();
		if (this.#hasFailed) return;
		const unsent = this.#progress.wait(this.#exitDeadline ?? performance.now() + this.#flushMillis);
		if (unsent === 0) return;
		this.#progress.reportOnce(`it had not taken ${unsent} records or spans after ${this.#flushMillis / 1e3} s`);
	}
	get #size() {
		return this.#batch.records.length + this.#batch.spans.length;
	}
	#added() {
		if (this.#exitDeadline !== void 0) this.flush();
		else if (this.#size >= BATCH_ITEMS || !this.#thread) this.#post();
		else this.#timer ??= (0, node_timers.setTimeout)(() => this.#post(), BATCH_MILLIS).unref();
	}
	#post() {
		const batch = this.#batch;
		const size = this.#size;
		this.#batch = {
			records: [],
			spans: []
		};
		(0, node_timers.clearTimeout)(this.#timer);
		this.#timer = void 0;
		if (size === 0 || this.#hasFailed) return;
		this.#progress.begin(size);
		try {
			this.#thread ??= this.#startThread();
			this.#thread.postMessage(batch);
		} catch (error) {
			this.#progress.settle(size);
			this.#progress.reportOnce(error);
			this.#hasFailed = !this.#thread;
		}
	}
	#startThread() {
		const options = {
			workerData: this.#data,
			env: this.#env,
			execArgv: []
		};
		const thread = new node_worker_threads.Worker(new URL("./otlp-thread.cjs", require("url").pathToFileURL(__filename).href), options);
		thread.on("error", (error) => {
			this.#hasFailed = true;
			this.#progress.reportOnce(error);
		});
		thread.unref();
		return thread;
	}
};
function trimmed(env) {
	return Object.fromEntries(Object.entries(env).map(([name, value]) => [name, value?.trim()]));
}
//#endregion
//#region src/manifest.ts
require_api_globals.init_api_globals();
function findManifest(folder) {
	try {
		const { name, version } = JSON.parse((0, node_fs.readFileSync)((0, node_path.join)(folder, "package.json"), "utf8"));
		if (typeof name === "string" && name) return {
			name,
			version: typeof version === "string" ? version : void 0
		};
	} catch {}
	const parent = (0, node_path.dirname)(folder);
	return parent === folder ? void 0 : findManifest(parent);
}
//#endregion
//#region src/sdk/api-version.ts
const API = "@opentelemetry/api";
function apiVersionOfCaller(callee) {
	const file = callerOf(callee);
	return (file && (versionOfPackage(file) ?? versionInBundle(file))) ?? installedVersion();
}
function callerOf(callee) {
	const { prepareStackTrace, stackTraceLimit } = Error;
	try {
		Error.prepareStackTrace = (_, frames) => frames[0]?.getFileName();
		Error.stackTraceLimit = 1;
		const holder = {};
		Error.captureStackTrace(holder, callee);
		const name = holder.stack ?? "";
		if (name.startsWith("file:")) return (0, node_url.fileURLToPath)(name);
		return (0, node_path.isAbsolute)(name) ? name : void 0;
	} finally {
		Object.assign(Error, {
			prepareStackTrace,
			stackTraceLimit
		});
	}
}
function versionOfPackage(file) {
	const manifest = findManifest((0, node_path.dirname)(file));
	return manifest?.name === API ? manifest.version : void 0;
}
function versionInBundle(file) {
	try {
		const source = (0, node_fs.readFileSync)(file, "latin1");
		const key = source.indexOf("opentelemetry.js.api.");
		if (key < 0) return void 0;
		return [...source.matchAll(/["'`](1\.\d+\.\d+)\\?["'`]/g)].sort((a, b) => Math.abs(a.index - key) - Math.abs(b.index - key))[0]?.[1];
	} catch {
		return;
	}
}
function installedVersion() {
	try {
		return versionOfPackage((0, node_module.createRequire)((0, node_path.join)(process.cwd(), "app.js")).resolve(API));
	} catch {
		return;
	}
}
//#endregion
//#region src/sdk/shared-api.ts
const READ_BY_ALL = "1.999.0";
let offered;
function hasYieldedApi() {
	return offered === void 0 || require_api_globals.globals[require_api_globals.REGISTRY_KEY] !== offered;
}
function offerApi(ours) {
	let theirs = { ...require_api_globals.globals[require_api_globals.REGISTRY_KEY] };
	if (isSdk(theirs)) return;
	let shown;
	const registry = {};
	function fill(parts) {
		for (const part of Object.keys(registry)) delete registry[part];
		return Object.assign(registry, parts);
	}
	function offer() {
		offered = fill({
			...ours,
			...theirs,
			version: READ_BY_ALL
		});
	}
	function leave(value) {
		offered = void 0;
		shown = void 0;
		delete require_api_globals.globals[require_api_globals.REGISTRY_KEY];
		if (value) require_api_globals.globals[require_api_globals.REGISTRY_KEY] = value;
	}
	function set(value) {
		if (value !== registry) {
			leave(value);
			return;
		}
		const stillThere = ([part, held]) => part === "version" || registry[part] === held;
		theirs = Object.fromEntries(Object.entries(theirs).filter(stillThere));
		shown = fill({
			...theirs,
			version: theirs.version ?? apiVersionOfCaller(set)
		});
	}
	function get() {
		if (!shown) return registry;
		const hasFailed = theirs.version === void 0 && Object.keys(shown).length === 1;
		theirs = { ...shown };
		shown = void 0;
		if (hasFailed) require_report.report(REFUSED);
		if (hasFailed || isSdk(theirs)) leave(hasFailed ? void 0 : theirs);
		else offer();
		return require_api_globals.globals[require_api_globals.REGISTRY_KEY] ?? theirs;
	}
	offer();
	Object.defineProperty(require_api_globals.globals, require_api_globals.REGISTRY_KEY, {
		get,
		set,
		configurable: true,
		enumerable: true
	});
}
function isSdk({ trace, context }) {
	return Boolean(trace || context);
}
const REFUSED = `the app's own OpenTelemetry set-up may not work, as its copy of @opentelemetry/api \
could not be identified. Start it before the preload, or run it without the preload and add \
RequestEndSpanProcessor to it, as request-end's docs/setup.md shows.`;
//#endregion
//#region src/sdk/other-tracers.ts
require_report.init_esm();
require_api_globals.init_api_globals();
const NO_PROVIDER = new require_report.ProxyTracerProvider();
const agents = globalThis;
function anotherTracerRuns() {
	return hasYieldedApi() || agents._ddtrace !== void 0;
}
function anotherTracerExports() {
	return agents._ddtrace !== void 0 || hasYieldedApi() && agents.__SENTRY__ === void 0;
}
function registeredProvider() {
	return require_api_globals.globals[require_api_globals.REGISTRY_KEY]?.trace ?? NO_PROVIDER;
}
function registeredContextManager() {
	return require_api_globals.globals[require_api_globals.REGISTRY_KEY]?.context;
}
function registeredContext() {
	return registeredContextManager()?.active() ?? require_report.ROOT_CONTEXT;
}
//#endregion
//#region src/sdk/processor-copies.ts
const SHARED = Symbol.for("request-end.tracing.v1");
const globals = globalThis;
globals[SHARED] ??= { processors: 0 };
const shared = globals[SHARED];
function appHasOwnProcessor() {
	return shared.processors > 1 && hasYieldedApi();
}
function serveRequestEnd(ours) {
	const get = () => {
		const context = appHasOwnProcessor() && registeredContextManager();
		return context ? {
			context,
			trace: registeredProvider()
		} : ours;
	};
	Object.defineProperty(shared, "tracing", {
		get,
		configurable: true
	});
}
//#endregion
//#region src/outputs.ts
const NO_LINES = `the app's own SDK has a RequestEndSpanProcessor, so the preload writes no lines. \
Run the app without @request-end/auto.`;
const NO_SPANS = `the app has a tracer of its own, so the preload leaves OTEL_TRACES_EXPORTER to it, \
and exports no spans.`;
var Outputs = class {
	exportsSpans;
	#lines;
	#shipper;
	#console;
	#settings;
	#reported = /* @__PURE__ */ new Set();
	constructor(settings, resource) {
		const { otlp, console } = settings.exporters;
		this.#settings = settings;
		this.#lines = new Lines(settings);
		if (otlp.logs || otlp.traces) this.#shipper = new Shipper(otlp, resource, settings.flushMillis);
		if (console.traces) this.#console = new ConsoleSpanExporter();
		this.exportsSpans = console.traces || otlp.traces !== void 0;
	}
	write(record) {
		const { file, exporters } = this.#settings;
		if (appHasOwnProcessor()) {
			if (file === void 0) this.#reportOnce(NO_LINES);
			else this.#lines.write(record);
			return;
		}
		this.#lines.write(record);
		if (exporters.otlp.logs) this.#shipper?.addRecord(record);
	}
	exportSpan(span) {
		if (anotherTracerExports()) {
			this.#reportOnce(NO_SPANS);
			return;
		}
		this.#console?.export([span], () => {});
		if (this.#settings.exporters.otlp.traces) this.#shipper?.addSpan(span);
	}
	async flush() {
		const written = this.#lines.flush();
		this.ship();
		await written;
	}
	writeLines() {
		return this.#lines.close();
	}
	ship() {
		this.#shipper?.flush();
	}
	#reportOnce(message) {
		if (!this.#reported.has(message)) require_report.report(message);
		this.#reported.add(message);
	}
};
//#endregion
//#region src/process/signals.ts
const SIGNALS = ["SIGTERM", "SIGINT"];
function flushBeforeFatalSignals(pending, flushMillis) {
	const kill = process.kill.bind(process);
	let isEnding = false;
	const appListens = (signal) => process.listeners(signal).some((listener) => listener !== onSignal);
	function updateListeners() {
		for (const signal of SIGNALS) if (isEnding || appListens(signal)) process.off(signal, onSignal);
		else if (process.listenerCount(signal) === 0) process.on(signal, onSignal);
	}
	function setEnding(value) {
		isEnding = value;
		updateListeners();
	}
	function flush() {
		const written = pending.writeLines();
		setEnding(true);
		pending.ship();
		return written;
	}
	function die(signal) {
		kill(process.pid, signal);
		setEnding(false);
		return true;
	}
	async function onSignal(signal, number) {
		if (number === void 0) return;
		const timeIsUp = (0, node_timers_promises.setTimeout)(flushMillis, "late");
		if (await Promise.race([flush(), timeIsUp]) === "late") require_report.report(`lines that their reader had not taken in time were lost at ${signal}.`);
		die(signal);
	}
	process.kill = (pid, given = "SIGTERM") => {
		const signal = SIGNALS.find((name) => name === given || node_os.constants.signals[name] === given);
		if (pid !== process.pid || !signal || appListens(signal)) return kill(pid, given);
		flush();
		return die(signal);
	};
	for (const change of ["newListener", "removeListener"]) process.on(change, (event) => SIGNALS.includes(event) && (0, node_process.nextTick)(updateListeners));
	process.prependListener("exit", () => setEnding(true));
	updateListeners();
}
//#endregion
//#region src/resource.ts
function describeService({ script, folder }) {
	const manifest = findManifest(script ? ownerOf(script) : folder) ?? findManifest(folder);
	const found = require_progress.resourceFromAttributes({
		"service.name": manifest?.name,
		"service.version": manifest?.version,
		"host.name": (0, node_os.hostname)(),
		"process.pid": process.pid
	});
	return require_progress.defaultResource().merge(found).merge(require_progress.detectResources({ detectors: [require_progress.envDetector] }));
}
function ownerOf(script) {
	const [outside = script] = followLinks(script).split(`${node_path.sep}node_modules${node_path.sep}`);
	return outside;
}
function followLinks(path) {
	try {
		return (0, node_fs.realpathSync)(path);
	} catch {
		return path;
	}
}
//#endregion
//#region src/sdk/limits.ts
const OUTCOME = /^(http\.(route|response\.status_code)|rpc\..*status_code|error\.type)$/;
function readLimits() {
	const limit = (name) => require_variables.read(`OTEL_${name}_LIMIT`, require_variables.aCount);
	const count = limit("SPAN_ATTRIBUTE_COUNT") ?? limit("ATTRIBUTE_COUNT") ?? 128;
	return {
		recorded: {
			attributeCountLimit: Number.POSITIVE_INFINITY,
			attributeValueLengthLimit: limit("SPAN_ATTRIBUTE_VALUE_LENGTH") ?? limit("ATTRIBUTE_VALUE_LENGTH"),
			eventCountLimit: limit("SPAN_EVENT_COUNT"),
			linkCountLimit: limit("SPAN_LINK_COUNT"),
			attributePerEventCountLimit: limit("SPAN_ATTRIBUTE_PER_EVENT_COUNT"),
			attributePerLinkCountLimit: limit("SPAN_ATTRIBUTE_PER_LINK_COUNT")
		},
		forExport: (span) => Object.keys(span.attributes).length > count ? cut(span, count) : span
	};
}
function cut(span, count) {
	const entries = Object.entries(span.attributes);
	entries.sort(([a], [b]) => Number(OUTCOME.test(b)) - Number(OUTCOME.test(a)));
	return Object.create(span, {
		attributes: { value: Object.fromEntries(entries.slice(0, count)) },
		droppedAttributesCount: { value: entries.length - count }
	});
}
//#endregion
//#region src/sdk/records.ts
require_report.init_esm();
function createLoggerProvider(resource, output, own) {
	if (own !== void 0 && typeof own?.getLogger !== "function") throw new TypeError("loggerProvider must be a LoggerProvider");
	return {
		getLogger(name) {
			const instrumentationScope = { name };
			const ownLogger = own?.getLogger(name);
			return { emit(emitted) {
				output.write({
					hrTime: emitted.timestamp,
					eventName: emitted.eventName,
					spanContext: require_report.trace.getSpanContext(emitted.context),
					severityNumber: emitted.severityNumber,
					severityText: emitted.severityText,
					body: emitted.body,
					attributes: emitted.attributes,
					resource,
					instrumentationScope
				});
				ownLogger?.emit(emitted);
			} };
		},
		async forceFlush() {
			await Promise.all([output.flush(), own?.forceFlush?.()]);
		}
	};
}
//#endregion
//#region src/sdk/relay.ts
require_report.init_esm();
var Relay = class {
	#options;
	#processor;
	#held = [];
	#hasSeenRequest = false;
	constructor(options) {
		this.#options = options;
	}
	get isHolding() {
		return this.#held.length > 0;
	}
	connect(processor) {
		this.#processor = processor;
		for (const pass of this.#held.splice(0)) pass();
	}
	onStart(span, parent) {
		if (!this.#hasSeenRequest && (span.kind === require_report.SpanKind.SERVER || span.kind === require_report.SpanKind.CONSUMER)) {
			this.#hasSeenRequest = true;
			this.#options.onFirstRequest();
		}
		if (this.#processor) this.#processor.onStart(span, parent);
		else this.#held.push(() => this.onStart(span, parent));
	}
	onEnding(span) {
		this.#processor?.onEnding(span);
	}
	onEnd(span) {
		if (!this.#processor) {
			this.#held.push(() => this.onEnd(span));
			return;
		}
		this.#processor.onEnd(span);
		if (span.spanContext().traceFlags & require_report.TraceFlags.SAMPLED) this.#options.exportSpan?.(span);
	}
	async forceFlush() {
		await this.#processor?.forceFlush();
		if (this.#options.exportSpan) this.#options.ship();
	}
	shutdown() {
		return this.forceFlush();
	}
};
//#endregion
//#region ../../node_modules/.pnpm/@opentelemetry+context-async-hooks@2.12.1_@opentelemetry+api@1.9.1/node_modules/@opentelemetry/context-async-hooks/build/src/AbstractAsyncHooksContextManager.js
var require_AbstractAsyncHooksContextManager = /* @__PURE__ */ require_api_globals.__commonJSMin(((exports) => {
	Object.defineProperty(exports, "__esModule", { value: true });
	exports.AbstractAsyncHooksContextManager = void 0;
	const events_1 = require("events");
	const ADD_LISTENER_METHODS = [
		"addListener",
		"on",
		"once",
		"prependListener",
		"prependOnceListener"
	];
	var AbstractAsyncHooksContextManager = class {
		bind(context, target) {
			if (target instanceof events_1.EventEmitter) return this._bindEventEmitter(context, target);
			if (typeof target === "function") return this._bindFunction(context, target);
			return target;
		}
		_bindFunction(context, target) {
			const manager = this;
			const contextWrapper = function(...args) {
				return manager.with(context, () => target.apply(this, args));
			};
			Object.defineProperty(contextWrapper, "length", {
				enumerable: false,
				configurable: true,
				writable: false,
				value: target.length
			});
			return contextWrapper;
		}
		_bindEventEmitter(context, ee) {
			if (this._getPatchMap(ee) !== void 0) return ee;
			this._createPatchMap(ee);
			ADD_LISTENER_METHODS.forEach((methodName) => {
				if (ee[methodName] === void 0) return;
				ee[methodName] = this._patchAddListener(ee, ee[methodName], context);
			});
			if (typeof ee.removeListener === "function") ee.removeListener = this._patchRemoveListener(ee, ee.removeListener);
			if (typeof ee.off === "function") ee.off = this._patchRemoveListener(ee, ee.off);
			if (typeof ee.removeAllListeners === "function") ee.removeAllListeners = this._patchRemoveAllListeners(ee, ee.removeAllListeners);
			return ee;
		}
		_patchRemoveListener(ee, original) {
			const contextManager = this;
			return function(event, listener) {
				const events = contextManager._getPatchMap(ee)?.[event];
				if (events === void 0) return original.call(this, event, listener);
				const patchedListener = events.get(listener);
				return original.call(this, event, patchedListener || listener);
			};
		}
		_patchRemoveAllListeners(ee, original) {
			const contextManager = this;
			return function(event) {
				const map = contextManager._getPatchMap(ee);
				if (map !== void 0) {
					if (arguments.length === 0) contextManager._createPatchMap(ee);
					else if (map[event] !== void 0) delete map[event];
				}
				return original.apply(this, arguments);
			};
		}
		_patchAddListener(ee, original, context) {
			const contextManager = this;
			return function(event, listener) {
				if (contextManager._wrapped) return original.call(this, event, listener);
				let map = contextManager._getPatchMap(ee);
				if (map === void 0) map = contextManager._createPatchMap(ee);
				let listeners = map[event];
				if (listeners === void 0) {
					listeners = /* @__PURE__ */ new WeakMap();
					map[event] = listeners;
				}
				const patchedListener = contextManager.bind(context, listener);
				listeners.set(listener, patchedListener);
				contextManager._wrapped = true;
				try {
					return original.call(this, event, patchedListener);
				} finally {
					contextManager._wrapped = false;
				}
			};
		}
		_createPatchMap(ee) {
			const map = Object.create(null);
			ee[this._kOtListeners] = map;
			return map;
		}
		_getPatchMap(ee) {
			return ee[this._kOtListeners];
		}
		_kOtListeners = Symbol("OtListeners");
		_wrapped = false;
	};
	exports.AbstractAsyncHooksContextManager = AbstractAsyncHooksContextManager;
}));
//#endregion
//#region ../../node_modules/.pnpm/@opentelemetry+context-async-hooks@2.12.1_@opentelemetry+api@1.9.1/node_modules/@opentelemetry/context-async-hooks/build/src/AsyncHooksContextManager.js
var require_AsyncHooksContextManager = /* @__PURE__ */ require_api_globals.__commonJSMin(((exports) => {
	Object.defineProperty(exports, "__esModule", { value: true });
	exports.AsyncHooksContextManager = void 0;
	const api_1 = (require_report.init_esm(), require_api_globals.__toCommonJS(require_report.esm_exports));
	const asyncHooks = require("async_hooks");
	const AbstractAsyncHooksContextManager_1 = require_AbstractAsyncHooksContextManager();
	var AsyncHooksContextManager = class extends AbstractAsyncHooksContextManager_1.AbstractAsyncHooksContextManager {
		_asyncHook;
		_contexts = /* @__PURE__ */ new Map();
		_stack = [];
		constructor() {
			super();
			this._asyncHook = asyncHooks.createHook({
				init: this._init.bind(this),
				before: this._before.bind(this),
				after: this._after.bind(this),
				destroy: this._destroy.bind(this),
				promiseResolve: this._destroy.bind(this)
			});
		}
		active() {
			return this._stack[this._stack.length - 1] ?? api_1.ROOT_CONTEXT;
		}
		with(context, fn, thisArg, ...args) {
			this._enterContext(context);
			try {
				return fn.call(thisArg, ...args);
			} finally {
				this._exitContext();
			}
		}
		enable() {
			this._asyncHook.enable();
			return this;
		}
		disable() {
			this._asyncHook.disable();
			this._contexts.clear();
			this._stack = [];
			return this;
		}
		_init(uid, type) {
			if (type === "TIMERWRAP") return;
			const context = this._stack[this._stack.length - 1];
			if (context !== void 0) this._contexts.set(uid, context);
		}
		_destroy(uid) {
			this._contexts.delete(uid);
		}
		_before(uid) {
			const context = this._contexts.get(uid);
			if (context !== void 0) this._enterContext(context);
		}
		_after() {
			this._exitContext();
		}
		_enterContext(context) {
			this._stack.push(context);
		}
		_exitContext() {
			this._stack.pop();
		}
	};
	exports.AsyncHooksContextManager = AsyncHooksContextManager;
}));
//#endregion
//#region ../../node_modules/.pnpm/@opentelemetry+context-async-hooks@2.12.1_@opentelemetry+api@1.9.1/node_modules/@opentelemetry/context-async-hooks/build/src/AsyncLocalStorageContextManager.js
var require_AsyncLocalStorageContextManager = /* @__PURE__ */ require_api_globals.__commonJSMin(((exports) => {
	Object.defineProperty(exports, "__esModule", { value: true });
	exports.AsyncLocalStorageContextManager = void 0;
	const api_1 = (require_report.init_esm(), require_api_globals.__toCommonJS(require_report.esm_exports));
	const async_hooks_1 = require("async_hooks");
	const AbstractAsyncHooksContextManager_1 = require_AbstractAsyncHooksContextManager();
	var DisposeOnceToken = class {
		_isDisposed = false;
		_previousContext;
		_asyncLocalStorage;
		constructor(previousContext, asyncLocalStorage) {
			this._previousContext = previousContext;
			this._asyncLocalStorage = asyncLocalStorage;
		}
		dispose() {
			if (this._isDisposed) return;
			this._asyncLocalStorage.enterWith(this._previousContext);
			this._isDisposed = true;
		}
	};
	var AsyncLocalStorageContextManager = class extends AbstractAsyncHooksContextManager_1.AbstractAsyncHooksContextManager {
		_asyncLocalStorage;
		constructor() {
			super();
			this._asyncLocalStorage = new async_hooks_1.AsyncLocalStorage();
		}
		active() {
			return this._asyncLocalStorage.getStore() ?? api_1.ROOT_CONTEXT;
		}
		with(context, fn, thisArg, ...args) {
			const cb = thisArg == null ? fn : fn.bind(thisArg);
			return this._asyncLocalStorage.run(context, cb, ...args);
		}
		enable() {
			return this;
		}
		disable() {
			this._asyncLocalStorage.disable();
			return this;
		}
		attach(context) {
			const withScope = this._asyncLocalStorage.withScope;
			if (withScope) return withScope.call(this._asyncLocalStorage, context);
			const previousContext = this.active();
			this._asyncLocalStorage.enterWith(context);
			return new DisposeOnceToken(previousContext, this._asyncLocalStorage);
		}
	};
	exports.AsyncLocalStorageContextManager = AsyncLocalStorageContextManager;
}));
//#endregion
//#region src/sdk/diagnostics.ts
var import_src = (/* @__PURE__ */ require_api_globals.__commonJSMin(((exports) => {
	Object.defineProperty(exports, "__esModule", { value: true });
	exports.AsyncLocalStorageContextManager = exports.AsyncHooksContextManager = void 0;
	var AsyncHooksContextManager_1 = require_AsyncHooksContextManager();
	Object.defineProperty(exports, "AsyncHooksContextManager", {
		enumerable: true,
		get: function() {
			return AsyncHooksContextManager_1.AsyncHooksContextManager;
		}
	});
	var AsyncLocalStorageContextManager_1 = require_AsyncLocalStorageContextManager();
	Object.defineProperty(exports, "AsyncLocalStorageContextManager", {
		enumerable: true,
		get: function() {
			return AsyncLocalStorageContextManager_1.AsyncLocalStorageContextManager;
		}
	});
})))();
require_report.init_esm();
const LEVELS = [
	"error",
	"warn",
	"info",
	"debug",
	"verbose"
];
function createDiagLogger() {
	const level = require_variables.read("OTEL_LOG_LEVEL", require_variables.oneOf([
		"none",
		...LEVELS,
		"all"
	]));
	if (level === void 0 || level === "none") return void 0;
	const logger = new require_report.DiagConsoleLogger();
	if (level === "all") return logger;
	for (const quieter of LEVELS.slice(LEVELS.indexOf(level) + 1)) logger[quieter] = () => {};
	return logger;
}
//#endregion
//#region src/sdk/direct-attributes.ts
var DirectAttributes = class {
	#pending;
	around(tracer) {
		return {
			startActiveSpan: tracer.startActiveSpan.bind(tracer),
			startSpan: (name, { attributes, kind, startTime, links, root } = {}, parent = void 0) => {
				this.#pending = attributes;
				try {
					return tracer.startSpan(name, {
						kind,
						startTime,
						links,
						root
					}, parent);
				} finally {
					this.#pending = void 0;
				}
			}
		};
	}
	onStart(span) {
		const attributes = this.#pending;
		this.#pending = void 0;
		if (!attributes) return;
		for (const key of Object.keys(attributes)) {
			const value = attributes[key];
			if (typeof value === "string" || typeof value === "number") span.attributes[key] = value;
			else if (value !== void 0) span.setAttribute(key, value);
		}
	}
	onEnd() {}
	async forceFlush() {}
	async shutdown() {}
};
//#endregion
//#region src/sdk/ids.ts
const POOL_BYTES = 1024;
function createIdGenerator() {
	const words = new Uint32Array(POOL_BYTES / 4);
	const bytes = Buffer.from(words.buffer);
	let digits = "";
	let used = 0;
	function take(length) {
		if (used + length > digits.length) {
			for (let i = 0; i < words.length; i++) words[i] = Math.random() * 2 ** 32 >>> 0 || 1;
			digits = bytes.toString("hex");
			used = 0;
		}
		used += length;
		return digits.slice(used - length, used);
	}
	return {
		generateTraceId: () => take(32),
		generateSpanId: () => take(16)
	};
}
//#endregion
//#region src/sdk/light-span.ts
require_report.init_esm();
const UNSET = { code: require_report.SpanStatusCode.UNSET };
const NO_TIME = [0, 0];
function withLightCalls(tracer, source) {
	return {
		startActiveSpan: tracer.startActiveSpan.bind(tracer),
		startSpan(name, options, context) {
			const { kind, attributes, startTime, links, root } = options ?? {};
			const parent = kind === require_report.SpanKind.CLIENT && startTime === void 0 && !links && !root && context && recordingParent(context);
			if (!parent) return tracer.startSpan(name, options, context);
			const span = new LightSpan(name, { ...attributes }, parent.spanContext(), source);
			source.processor.onStart(span, context);
			return span;
		}
	};
}
function recordingParent(context) {
	const parent = require_report.trace.getSpan(context);
	return parent?.isRecording() && !require_progress.isTracingSuppressed(context) && !hasYieldedApi() ? parent : void 0;
}
var LightSpan = class {
	kind = require_report.SpanKind.CLIENT;
	events = [];
	status = UNSET;
	duration = NO_TIME;
	_performanceStartTime = performance.now();
	_startTimeProvided = false;
	#context;
	#source;
	constructor(name, attributes, parentSpanContext, source) {
		this.name = name;
		this.attributes = attributes;
		this.parentSpanContext = parentSpanContext;
		const { traceId, traceFlags, traceState } = parentSpanContext;
		this.#context = {
			traceId,
			spanId: source.ids.generateSpanId(),
			traceFlags,
			traceState
		};
		this.#source = source;
	}
	get instrumentationScope() {
		return this.#source.scope;
	}
	get startTime() {
		return require_progress.hrTime(this._performanceStartTime);
	}
	get endTime() {
		return require_progress.hrTime(this._performanceStartTime + this.duration[0] * 1e3 + this.duration[1] / 1e6);
	}
	spanContext() {
		return this.#context;
	}
	isRecording() {
		return this.duration === NO_TIME;
	}
	setAttribute(key, value) {
		if (value !== void 0 && this.isRecording()) this.attributes[key] = value;
		return this;
	}
	setAttributes(attributes) {
		for (const key in attributes) this.setAttribute(key, attributes[key]);
		return this;
	}
	setStatus(status) {
		if (this.isRecording()) this.status = status;
		return this;
	}
	updateName(name) {
		if (this.isRecording()) this.name = name;
		return this;
	}
	addEvent(name, attributes) {
		if (name === "exception" && this.isRecording()) this.events[0] = {
			name,
			attributes
		};
		return this;
	}
	recordException(exception) {
		const { code, name, message, stack } = typeof exception === "string" ? { message: exception } : Object(exception);
		this.addEvent("exception", {
			"exception.type": code ? String(code) : name,
			"exception.message": message,
			"exception.stacktrace": stack
		});
	}
	addLink() {
		return this;
	}
	addLinks() {
		return this;
	}
	end(time) {
		if (!this.isRecording()) return;
		const now = time === void 0 ? performance.now() : sinceOrigin(time);
		this.duration = require_progress.millisToHrTime(Math.max(0, now - this._performanceStartTime));
		this.#source.processor.onEnd(this);
	}
};
function sinceOrigin(time) {
	const [seconds, nanos] = require_progress.timeInputToHrTime(time);
	return seconds * 1e3 - performance.timeOrigin + nanos / 1e6;
}
//#endregion
//#region src/sdk/offered-parts.ts
function offeredProvider(ours) {
	return {
		getTracer(...scope) {
			const own = ours.getTracer(...scope);
			const current = () => hasYieldedApi() ? registeredProvider().getTracer(...scope) : own;
			return {
				startSpan: (name, options, parent) => current().startSpan(name, options, parent),
				startActiveSpan(...args) {
					const tracer = current();
					return Reflect.apply(tracer.startActiveSpan, tracer, args);
				}
			};
		},
		getDelegate() {
			if (!hasYieldedApi()) return ours;
			const theirs = registeredProvider();
			return theirs.getDelegate?.() ?? theirs;
		}
	};
}
function offeredContext(ours) {
	const manager = {
		active: ours.active.bind(ours),
		with: ours.with.bind(ours),
		bind: ours.bind.bind(ours),
		attach: ours.attach.bind(ours),
		enable: () => manager,
		disable: () => manager
	};
	return manager;
}
//#endregion
//#region src/sdk/propagator.ts
const b3 = () => require_report.load("@opentelemetry/propagator-b3");
const jaeger = () => require_report.load("@opentelemetry/propagator-jaeger");
const PROPAGATORS = {
	tracecontext: () => new require_progress.W3CTraceContextPropagator(),
	baggage: () => new require_progress.W3CBaggagePropagator(),
	b3: () => new (b3()).B3Propagator(),
	b3multi: () => new (b3()).B3Propagator({ injectEncoding: b3().B3InjectEncoding.MULTI_HEADER }),
	jaeger: () => new (jaeger()).JaegerPropagator()
};
function createPropagator() {
	const all = new require_progress.CompositePropagator({ propagators: readNames$1().map((name) => PROPAGATORS[name]()) });
	return {
		inject(context, carrier, setter) {
			if (!anotherTracerRuns()) all.inject(context, carrier, setter);
		},
		extract: (context, carrier, getter) => all.extract(context, carrier, getter),
		fields: () => all.fields()
	};
}
function readNames$1() {
	const known = [...Object.keys(PROPAGATORS), "none"];
	const names = new Set(require_variables.readList("OTEL_PROPAGATORS", require_variables.oneOf(known)));
	if (names.has("none")) return [];
	return require_variables.textOf("OTEL_PROPAGATORS") ? [...names] : ["tracecontext", "baggage"];
}
//#endregion
//#region src/sdk/sampler.ts
require_report.init_esm();
const ROOT_SAMPLERS = [
	"always_on",
	"always_off",
	"traceidratio"
];
const aSampler = require_variables.oneOf([...ROOT_SAMPLERS, ...ROOT_SAMPLERS.map((name) => `parentbased_${name}`)]);
const SAMPLED = { decision: SamplingDecision.RECORD_AND_SAMPLED };
const UNSAMPLED = { decision: SamplingDecision.RECORD };
const IGNORED = { decision: SamplingDecision.NOT_RECORD };
function createSampler() {
	const name = require_variables.read("OTEL_TRACES_SAMPLER", aSampler) ?? "parentbased_always_on";
	const followsParent = name.startsWith("parentbased");
	const root = rootSampler(name);
	return {
		shouldSample(context, traceId, spanName, kind, attributes, links) {
			if (kind === require_report.SpanKind.CLIENT && isAnotherSdkExporting()) return IGNORED;
			const parent = followsParent ? require_report.trace.getSpanContext(context) : void 0;
			return (parent?.traceId === traceId ? parent.traceFlags & require_report.TraceFlags.SAMPLED : root.shouldSample(context, traceId, spanName, kind, attributes, links).decision === SAMPLED.decision) ? SAMPLED : UNSAMPLED;
		},
		toString: () => name
	};
}
function isAnotherSdkExporting() {
	return hasYieldedApi() && require_progress.isTracingSuppressed(registeredContext());
}
function rootSampler(name) {
	if (name.endsWith("always_on")) return new AlwaysOnSampler();
	if (name.endsWith("always_off")) return new AlwaysOffSampler();
	return new TraceIdRatioBasedSampler(require_variables.read("OTEL_TRACES_SAMPLER_ARG", require_variables.aShare) ?? 1);
}
//#endregion
//#region src/sdk/tracing.ts
require_report.init_esm();
require_api_globals.init_api_globals();
function startTracing(resource, spanLimits, processor, exportsSpans) {
	const sampler = createSampler();
	const ids = createIdGenerator();
	const direct = new DirectAttributes();
	const provider = new TracerProvider({
		resource,
		sampler,
		idGenerator: ids,
		spanLimits,
		spanProcessors: [direct, processor]
	});
	const context = new import_src.AsyncLocalStorageContextManager();
	const propagation = createPropagator();
	const diag = createDiagLogger();
	require_api_globals.useOwnRegistry({
		trace: provider,
		context,
		propagation,
		diag
	});
	offerApi({
		trace: offeredProvider(provider),
		context: offeredContext(context),
		propagation,
		diag
	});
	serveRequestEnd({
		trace: provider,
		context
	});
	const scope = { name: "@request-end/auto" };
	let tracer = provider.getTracer(scope.name);
	if (!spanLimits.attributeValueLengthLimit) {
		tracer = direct.around(tracer);
		if (!exportsSpans) tracer = withLightCalls(tracer, {
			scope,
			ids,
			processor
		});
	}
	return {
		provider,
		context,
		tracer,
		inject: (active, headers) => propagation.inject(active, headers, require_report.defaultTextMapSetter),
		extract: (headers) => propagation.extract(require_report.ROOT_CONTEXT, headers, require_report.defaultTextMapGetter)
	};
}
//#endregion
//#region src/settings/config.ts
const NEEDS_IMPORT = /^ERR_REQUIRE_(ESM|ASYNC_MODULE|CYCLE_MODULE)$/;
function loadConfig(path) {
	const fail = (error) => {
		throw badConfig(path, error);
	};
	try {
		return optionsOf(require_report.load(path));
	} catch (error) {
		if (!NEEDS_IMPORT.test(Object(error).code)) fail(error);
		return import((0, node_url.pathToFileURL)(path).href).then(optionsOf).catch(fail);
	}
}
function badConfig(path, error) {
	const [reason] = String(Object(error).message ?? error).replace(/^request-end: /, "").split("\n");
	return new require_variables.BadVariable(`REQUEST_END_CONFIG takes a module that exports the processor's options, but got "${path}" (${reason}).`);
}
function optionsOf(exports) {
	const { default: main, __esModule, ...named } = Object(exports);
	const options = main ?? (node_util.types.isModuleNamespaceObject(exports) || __esModule ? named : exports);
	if (typeof options !== "object" || !options || Array.isArray(options) || node_util.types.isPromise(options)) throw new TypeError("its export is not an object of options");
	return options;
}
function withVariables(config, { rate, slowerThanSeconds, services, redact, statements }) {
	const options = {
		...config,
		...defined({ statements })
	};
	if (config.sampling || rate !== void 0) options.sampling = {
		...config.sampling,
		...defined({
			rate,
			slowerThanSeconds
		})
	};
	if (Object.keys(services).length > 0) options.services = {
		...config.services,
		...services
	};
	if (redact.length > 0) options.redact = redact.concat(config.redact ?? []);
	return options;
}
function defined(fields) {
	const entries = Object.entries(fields).filter(([, value]) => value !== void 0);
	return Object.fromEntries(entries);
}
//#endregion
//#region src/settings/exporters.ts
const anExporter = require_variables.oneOf([
	"otlp",
	"console",
	"none"
]);
const aProtocol = require_variables.oneOf([
	"http/protobuf",
	"http/json",
	"grpc"
]);
function readExporters() {
	const hasLogsEndpoint = require_variables.textOf(variableFor("LOGS", "ENDPOINT")) !== void 0;
	const logs = readNames("LOGS") ?? (hasLogsEndpoint ? ["otlp"] : []);
	const traces = readNames("TRACES") ?? [];
	return {
		otlp: {
			logs: logs.includes("otlp") ? readCollector("LOGS") : void 0,
			traces: traces.includes("otlp") ? readCollector("TRACES") : void 0
		},
		console: {
			logs: logs.includes("console"),
			traces: traces.includes("console")
		}
	};
}
function readNames(data) {
	const names = require_variables.readList(`OTEL_${data}_EXPORTER`, anExporter);
	if (names.includes("none")) return [];
	return names.length > 0 ? names : void 0;
}
function readCollector(data) {
	const protocol = require_variables.read(variableFor(data, "PROTOCOL"), aProtocol) ?? "http/protobuf";
	const variable = variableFor(data, "ENDPOINT");
	const standard = `http://localhost:${protocol === "grpc" ? 4317 : 4318}`;
	const endpoint = require_variables.textOf(variable) ? require_variables.read(variable, anEndpoint(protocol)) : standard;
	if (endpoint === void 0) return void 0;
	if (protocol === "grpc" || variable.includes(data)) return {
		protocol,
		url: endpoint
	};
	const url = new URL(endpoint);
	url.pathname = `${url.pathname.replace(/\/$/, "")}/v1/${data.toLowerCase()}`;
	return {
		protocol,
		url: url.href
	};
}
function variableFor(data, setting) {
	const specific = `OTEL_EXPORTER_OTLP_${data}_${setting}`;
	return require_variables.textOf(specific) ? specific : `OTEL_EXPORTER_OTLP_${setting}`;
}
function anEndpoint(protocol) {
	return {
		takes: "a URL that starts with http:// or https://",
		parse(text) {
			const url = protocol === "grpc" && !text.includes("://") ? `https://${text}` : text;
			return /^https?:\/\//i.test(url) && URL.canParse(url) ? text : void 0;
		}
	};
}
//#endregion
//#region src/settings/paths.ts
const paths = {
	takes: "paths without a query, such as /health, /static/*",
	parse: (text) => /^[/*][^\s?]*$/.test(text) ? testFor(text) : void 0
};
function testFor(pattern) {
	const [first = "", ...middle] = pattern.split("*");
	const last = middle.pop();
	if (last === void 0) return (path) => path === first;
	return (path) => {
		if (!path.startsWith(first) || !path.endsWith(last)) return false;
		let from = first.length;
		for (const part of middle) {
			const found = path.indexOf(part, from);
			if (found < 0) return false;
			from = found + part.length;
		}
		return from <= path.length - last.length;
	};
}
//#endregion
//#region src/settings/settings.ts
const VARIABLES = {
	file: "REQUEST_END_FILE",
	format: "REQUEST_END_FORMAT",
	platform: "REQUEST_END_PLATFORM",
	rate: "REQUEST_END_SAMPLE_RATE",
	slow: "REQUEST_END_SLOW_SECONDS",
	ignore: "REQUEST_END_IGNORE_PATHS",
	services: "REQUEST_END_SERVICES",
	redact: "REQUEST_END_REDACT",
	flush: "REQUEST_END_FLUSH_SECONDS",
	statements: "REQUEST_END_STATEMENTS",
	config: "REQUEST_END_CONFIG",
	debug: "REQUEST_END_DEBUG"
};
const services = {
	takes: "host=name or host:port=name, such as api.stripe.com=stripe (never code or request)",
	parse(text) {
		const [, host, name] = /^([^/\s=]+)\s*=\s*([\w.-]+)$/.exec(text) ?? [];
		return host && name && !/^(code|request)(_detailed)?$/i.test(name) ? [host, name] : void 0;
	}
};
const names = {
	takes: "names, such as ssn, card_number",
	parse: (text) => /\s/.test(text) ? void 0 : text
};
function readSettings() {
	reportUnknownVariables();
	return {
		file: require_variables.textOf(VARIABLES.file),
		format: require_variables.read(VARIABLES.format, require_variables.oneOf([
			"json",
			"pretty",
			"none"
		])) ?? "json",
		platform: require_variables.read(VARIABLES.platform, require_variables.oneOf(["google-cloud", "datadog"])),
		ignoredPaths: require_variables.readList(VARIABLES.ignore, paths),
		flushMillis: (require_variables.read(VARIABLES.flush, require_variables.secondsUpTo(3600)) ?? 2) * 1e3,
		config: require_variables.textOf(VARIABLES.config),
		processor: {
			rate: require_variables.read(VARIABLES.rate, require_variables.aShare),
			slowerThanSeconds: require_variables.read(VARIABLES.slow, require_variables.secondsUpTo(3600)),
			statements: require_variables.read(VARIABLES.statements, require_variables.aBoolean),
			services: Object.fromEntries(require_variables.readList(VARIABLES.services, services)),
			redact: require_variables.readList(VARIABLES.redact, names)
		},
		exporters: readExporters()
	};
}
function reportUnknownVariables() {
	const known = Object.values(VARIABLES);
	const unknown = Object.keys(process.env).filter((name) => name.startsWith("REQUEST_END_") && !known.includes(name));
	if (unknown.length === 0) return;
	require_report.report(`ignoring ${unknown.join(", ")}. The variables are ${known.join(", ")}.`);
}
//#endregion
//#region src/start.ts
function start(app) {
	const settings = readSettings();
	const { config, flushMillis, ignoredPaths } = settings;
	const resource = describeService(app);
	const outputs = new Outputs(settings, resource);
	const limits = readLimits();
	const relay = new Relay({
		onFirstRequest: () => flushMillis > 0 && flushBeforeFatalSignals(outputs, flushMillis),
		ship: () => outputs.ship(),
		exportSpan: outputs.exportsSpans ? (span) => outputs.exportSpan(limits.forExport(span)) : void 0
	});
	instrumentApp({
		...startTracing(resource, limits.recorded, relay, outputs.exportsSpans),
		ignoresPath: (path) => ignoredPaths.some((matches) => matches(path)),
		flush: () => relay.forceFlush()
	});
	function connect(given) {
		try {
			const processor = new require_variables.RequestEndSpanProcessor({
				annotateSpan: outputs.exportsSpans,
				...withVariables(given, settings.processor),
				loggerProvider: createLoggerProvider(resource, outputs, given.loggerProvider)
			});
			relay.connect(processor);
		} catch (error) {
			throw config ? badConfig(config, error) : error;
		}
	}
	const options = config ? loadConfig(config) : {};
	if (!(options instanceof Promise)) return connect(options);
	process.on("exit", () => {
		if (relay.isHolding) require_report.report(`the app ended before ${config} had loaded, so lines may be lost.`);
	});
	return options.then(connect);
}
//#endregion
exports.start = start;
