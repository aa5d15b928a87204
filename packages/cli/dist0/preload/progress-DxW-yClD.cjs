const require_api_globals = require("./api-globals-CPxHr8Dk.cjs");
const require_report = require("./report-vEMbaQHn.cjs");
let os = require("os");
os = require_api_globals.__toESM(os);
let process$1 = require("process");
process$1 = require_api_globals.__toESM(process$1);
let crypto = require("crypto");
//#region ../../node_modules/.pnpm/@opentelemetry+core@2.12.1_@opentelemetry+api@1.9.1/node_modules/@opentelemetry/core/build/esm/trace/suppress-tracing.js
require_report.init_esm();
const SUPPRESS_TRACING_KEY = require_report.createContextKey("OpenTelemetry SDK Context Key SUPPRESS_TRACING");
function isTracingSuppressed(context) {
	return context.getValue(SUPPRESS_TRACING_KEY) === true;
}
//#endregion
//#region ../../node_modules/.pnpm/@opentelemetry+core@2.12.1_@opentelemetry+api@1.9.1/node_modules/@opentelemetry/core/build/esm/baggage/constants.js
const BAGGAGE_HEADER = "baggage";
const BAGGAGE_MAX_PER_NAME_VALUE_PAIRS = 4096;
//#endregion
//#region ../../node_modules/.pnpm/@opentelemetry+core@2.12.1_@opentelemetry+api@1.9.1/node_modules/@opentelemetry/core/build/esm/baggage/utils.js
require_report.init_esm();
function serializeKeyPairs(keyPairs) {
	return keyPairs.reduce((hValue, current) => {
		const value = `${hValue}${hValue !== "" ? "," : ""}${current}`;
		return value.length > 8192 ? hValue : value;
	}, "");
}
function getKeyPairs(baggage) {
	return baggage.getAllEntries().map(([key, value]) => {
		let entry = `${encodeURIComponent(key)}=${encodeURIComponent(value.value)}`;
		if (value.metadata !== void 0) entry += ";" + value.metadata.toString();
		return entry;
	});
}
function parsePairKeyValue(entry) {
	if (!entry) return;
	const metadataSeparatorIndex = entry.indexOf(";");
	const keyPairPart = metadataSeparatorIndex === -1 ? entry : entry.substring(0, metadataSeparatorIndex);
	const separatorIndex = keyPairPart.indexOf("=");
	if (separatorIndex <= 0) return;
	const rawKey = keyPairPart.substring(0, separatorIndex).trim();
	const rawValue = keyPairPart.substring(separatorIndex + 1).trim();
	if (!rawKey || !rawValue) return;
	let key;
	let value;
	try {
		key = decodeURIComponent(rawKey);
		value = decodeURIComponent(rawValue);
	} catch {
		return;
	}
	let metadata;
	if (metadataSeparatorIndex !== -1 && metadataSeparatorIndex < entry.length - 1) metadata = require_report.baggageEntryMetadataFromString(entry.substring(metadataSeparatorIndex + 1));
	return {
		key,
		value,
		metadata
	};
}
function parseBaggageHeaderString(value, baggage, count, totalSize) {
	let start = 0;
	while (start < value.length && count < 180) {
		const end = value.indexOf(",", start);
		const entryEnd = end === -1 ? value.length : end;
		const entryLength = entryEnd - start;
		if (entryLength <= 4096) {
			const keyPair = parsePairKeyValue(value.substring(start, entryEnd));
			if (keyPair) {
				const entrySize = (count === 0 ? 0 : 1) + entryLength;
				if (totalSize + entrySize > 8192) break;
				baggage[keyPair.key] = keyPair.metadata ? {
					value: keyPair.value,
					metadata: keyPair.metadata
				} : { value: keyPair.value };
				count++;
				totalSize += entrySize;
			}
		}
		if (end === -1) break;
		start = end + 1;
	}
	return [count, totalSize];
}
//#endregion
//#region ../../node_modules/.pnpm/@opentelemetry+core@2.12.1_@opentelemetry+api@1.9.1/node_modules/@opentelemetry/core/build/esm/baggage/propagation/W3CBaggagePropagator.js
require_report.init_esm();
var W3CBaggagePropagator = class {
	inject(context, carrier, setter) {
		const baggage = require_report.propagation.getBaggage(context);
		if (!baggage || isTracingSuppressed(context)) return;
		const headerValue = serializeKeyPairs(getKeyPairs(baggage).filter((pair) => {
			return pair.length <= BAGGAGE_MAX_PER_NAME_VALUE_PAIRS;
		}).slice(0, 180));
		if (headerValue.length > 0) setter.set(carrier, BAGGAGE_HEADER, headerValue);
	}
	extract(context, carrier, getter) {
		const headerValue = getter.get(carrier, BAGGAGE_HEADER);
		if (!headerValue) return context;
		const baggage = {};
		let count = 0;
		let totalSize = 0;
		if (Array.isArray(headerValue)) for (let i = 0; i < headerValue.length; i++) [count, totalSize] = parseBaggageHeaderString(headerValue[i], baggage, count, totalSize);
		else [count] = parseBaggageHeaderString(headerValue, baggage, count, totalSize);
		if (count === 0) return context;
		return require_report.propagation.setBaggage(context, require_report.propagation.createBaggage(baggage));
	}
	fields() {
		return [BAGGAGE_HEADER];
	}
};
//#endregion
//#region ../../node_modules/.pnpm/@opentelemetry+core@2.12.1_@opentelemetry+api@1.9.1/node_modules/@opentelemetry/core/build/esm/common/attributes.js
require_report.init_esm();
function sanitizeAttributes(attributes) {
	const out = {};
	if (typeof attributes !== "object" || attributes == null) return out;
	for (const key in attributes) {
		if (!Object.prototype.hasOwnProperty.call(attributes, key)) continue;
		if (!isAttributeKey(key)) {
			require_report.diag.warn(`Invalid attribute key: ${key}`);
			continue;
		}
		const val = attributes[key];
		if (!isAttributeValue(val)) {
			require_report.diag.warn(`Invalid attribute value set for key: ${key}`);
			continue;
		}
		if (Array.isArray(val)) out[key] = val.slice();
		else out[key] = val;
	}
	return out;
}
function isAttributeKey(key) {
	return typeof key === "string" && key !== "";
}
function isAttributeValue(val) {
	if (val == null) return true;
	if (Array.isArray(val)) return isHomogeneousAttributeValueArray(val);
	return isValidPrimitiveAttributeValueType(typeof val);
}
function isHomogeneousAttributeValueArray(arr) {
	let type;
	for (const element of arr) {
		if (element == null) continue;
		const elementType = typeof element;
		if (elementType === type) continue;
		if (!type) {
			if (isValidPrimitiveAttributeValueType(elementType)) {
				type = elementType;
				continue;
			}
			return false;
		}
		return false;
	}
	return true;
}
function isValidPrimitiveAttributeValueType(valType) {
	switch (valType) {
		case "number":
		case "boolean":
		case "string": return true;
	}
	return false;
}
//#endregion
//#region ../../node_modules/.pnpm/@opentelemetry+core@2.12.1_@opentelemetry+api@1.9.1/node_modules/@opentelemetry/core/build/esm/common/logging-error-handler.js
require_report.init_esm();
function loggingErrorHandler() {
	return (ex) => {
		require_report.diag.error(stringifyException(ex));
	};
}
function stringifyException(ex) {
	if (typeof ex === "string") return ex;
	else return JSON.stringify(flattenException(ex));
}
function flattenException(ex) {
	const result = {};
	let current = ex;
	while (current !== null) {
		Object.getOwnPropertyNames(current).forEach((propertyName) => {
			if (result[propertyName]) return;
			const value = current[propertyName];
			if (value) result[propertyName] = String(value);
		});
		current = Object.getPrototypeOf(current);
	}
	return result;
}
//#endregion
//#region ../../node_modules/.pnpm/@opentelemetry+core@2.12.1_@opentelemetry+api@1.9.1/node_modules/@opentelemetry/core/build/esm/common/global-error-handler.js
let delegateHandler = loggingErrorHandler();
function globalErrorHandler(ex) {
	try {
		delegateHandler(ex);
	} catch {}
}
//#endregion
//#region ../../node_modules/.pnpm/@opentelemetry+core@2.12.1_@opentelemetry+api@1.9.1/node_modules/@opentelemetry/core/build/esm/platform/node/environment.js
require_report.init_esm();
function getStringFromEnv(key) {
	const raw = process.env[key];
	if (raw == null || raw.trim() === "") return;
	return raw;
}
//#endregion
//#region ../../node_modules/.pnpm/@opentelemetry+core@2.12.1_@opentelemetry+api@1.9.1/node_modules/@opentelemetry/core/build/esm/version.js
const VERSION$1 = "2.12.1";
//#endregion
//#region ../../node_modules/.pnpm/@opentelemetry+core@2.12.1_@opentelemetry+api@1.9.1/node_modules/@opentelemetry/core/build/esm/semconv.js
const ATTR_PROCESS_RUNTIME_NAME$1 = "process.runtime.name";
//#endregion
//#region ../../node_modules/.pnpm/@opentelemetry+core@2.12.1_@opentelemetry+api@1.9.1/node_modules/@opentelemetry/core/build/esm/platform/node/sdk-info.js
const SDK_INFO = {
	[require_report.ATTR_TELEMETRY_SDK_NAME]: "opentelemetry",
	[ATTR_PROCESS_RUNTIME_NAME$1]: "node",
	[require_report.ATTR_TELEMETRY_SDK_LANGUAGE]: require_report.TELEMETRY_SDK_LANGUAGE_VALUE_NODEJS,
	[require_report.ATTR_TELEMETRY_SDK_VERSION]: VERSION$1
};
//#endregion
//#region ../../node_modules/.pnpm/@opentelemetry+core@2.12.1_@opentelemetry+api@1.9.1/node_modules/@opentelemetry/core/build/esm/platform/node/index.js
const otperformance = performance;
//#endregion
//#region ../../node_modules/.pnpm/@opentelemetry+core@2.12.1_@opentelemetry+api@1.9.1/node_modules/@opentelemetry/core/build/esm/common/time.js
const NANOSECOND_DIGITS = 9;
const MILLISECONDS_TO_NANOSECONDS = Math.pow(10, 6);
const SECOND_TO_NANOSECONDS = Math.pow(10, NANOSECOND_DIGITS);
function millisToHrTime(epochMillis) {
	const epochSeconds = epochMillis / 1e3;
	return [Math.trunc(epochSeconds), Math.round(epochMillis % 1e3 * MILLISECONDS_TO_NANOSECONDS)];
}
function hrTime(performanceNow) {
	return addHrTimes(millisToHrTime(otperformance.timeOrigin), millisToHrTime(typeof performanceNow === "number" ? performanceNow : otperformance.now()));
}
function timeInputToHrTime(time) {
	if (isTimeInputHrTime(time)) return time;
	else if (typeof time === "number") if (time < otperformance.timeOrigin / 2) return hrTime(time);
	else return millisToHrTime(time);
	else if (time instanceof Date) return millisToHrTime(time.getTime());
	else throw TypeError("Invalid input type");
}
function hrTimeDuration(startTime, endTime) {
	let seconds = endTime[0] - startTime[0];
	let nanos = endTime[1] - startTime[1];
	if (nanos < 0) {
		seconds -= 1;
		nanos += SECOND_TO_NANOSECONDS;
	}
	return [seconds, nanos];
}
function hrTimeToMicroseconds(time) {
	return time[0] * 1e6 + time[1] / 1e3;
}
function isTimeInputHrTime(value) {
	return Array.isArray(value) && value.length === 2 && typeof value[0] === "number" && typeof value[1] === "number";
}
function isTimeInput(value) {
	return isTimeInputHrTime(value) || typeof value === "number" || value instanceof Date;
}
function addHrTimes(time1, time2) {
	const out = [time1[0] + time2[0], time1[1] + time2[1]];
	if (out[1] >= SECOND_TO_NANOSECONDS) {
		out[1] -= SECOND_TO_NANOSECONDS;
		out[0] += 1;
	}
	return out;
}
//#endregion
//#region ../../node_modules/.pnpm/@opentelemetry+core@2.12.1_@opentelemetry+api@1.9.1/node_modules/@opentelemetry/core/build/esm/ExportResult.js
var ExportResultCode;
(function(ExportResultCode) {
	ExportResultCode[ExportResultCode["SUCCESS"] = 0] = "SUCCESS";
	ExportResultCode[ExportResultCode["FAILED"] = 1] = "FAILED";
})(ExportResultCode || (ExportResultCode = {}));
//#endregion
//#region ../../node_modules/.pnpm/@opentelemetry+core@2.12.1_@opentelemetry+api@1.9.1/node_modules/@opentelemetry/core/build/esm/propagation/composite.js
require_report.init_esm();
var CompositePropagator = class {
	_propagators;
	_fields;
	constructor(config = {}) {
		this._propagators = config.propagators ?? [];
		const fields = /* @__PURE__ */ new Set();
		for (const propagator of this._propagators) {
			const propagatorFields = typeof propagator.fields === "function" ? propagator.fields() : [];
			for (const field of propagatorFields) fields.add(field);
		}
		this._fields = Array.from(fields);
	}
	inject(context, carrier, setter) {
		for (const propagator of this._propagators) try {
			propagator.inject(context, carrier, setter);
		} catch (err) {
			require_report.diag.warn(`Failed to inject with ${propagator.constructor.name}. Err: ${err.message}`);
		}
	}
	extract(context, carrier, getter) {
		return this._propagators.reduce((ctx, propagator) => {
			try {
				return propagator.extract(ctx, carrier, getter);
			} catch (err) {
				require_report.diag.warn(`Failed to extract with ${propagator.constructor.name}. Err: ${err.message}`);
			}
			return ctx;
		}, context);
	}
	fields() {
		return this._fields.slice();
	}
};
//#endregion
//#region ../../node_modules/.pnpm/@opentelemetry+core@2.12.1_@opentelemetry+api@1.9.1/node_modules/@opentelemetry/core/build/esm/internal/validators.js
const VALID_KEY_CHAR_RANGE = "[_0-9a-z-*/]";
const VALID_KEY = `[a-z]${VALID_KEY_CHAR_RANGE}{0,255}`;
const VALID_VENDOR_KEY = `[a-z0-9]${VALID_KEY_CHAR_RANGE}{0,240}@[a-z]${VALID_KEY_CHAR_RANGE}{0,13}`;
const VALID_KEY_REGEX = new RegExp(`^(?:${VALID_KEY}|${VALID_VENDOR_KEY})$`);
const VALID_VALUE_BASE_REGEX = /^[ -~]{0,255}[!-~]$/;
const INVALID_VALUE_COMMA_EQUAL_REGEX = /,|=/;
function validateKey(key) {
	return VALID_KEY_REGEX.test(key);
}
function validateValue(value) {
	return VALID_VALUE_BASE_REGEX.test(value) && !INVALID_VALUE_COMMA_EQUAL_REGEX.test(value);
}
//#endregion
//#region ../../node_modules/.pnpm/@opentelemetry+core@2.12.1_@opentelemetry+api@1.9.1/node_modules/@opentelemetry/core/build/esm/trace/TraceState.js
const MAX_TRACE_STATE_ITEMS = 32;
const MAX_TRACE_STATE_LEN = 512;
const LIST_MEMBERS_SEPARATOR = ",";
const LIST_MEMBER_KEY_VALUE_SPLITTER = "=";
var TraceState = class TraceState {
	_length;
	_rawTraceState;
	_internalState;
	constructor(rawTraceState) {
		this._rawTraceState = typeof rawTraceState === "string" ? rawTraceState : "";
		this._length = this._rawTraceState.length;
	}
	set(key, value) {
		if (!validateKey(key) || !validateValue(value)) return this;
		const currState = this._getState();
		const currValue = currState.get(key);
		let newLength = this._length;
		if (typeof currValue === "string") newLength += value.length - currValue.length;
		else newLength += key.length + value.length + (currState.size > 0 ? 2 : 1);
		if (newLength > MAX_TRACE_STATE_LEN) return this;
		const newState = new Map(currState);
		newState.delete(key);
		newState.set(key, value);
		return this._fromState(newState, newLength);
	}
	unset(key) {
		const currState = this._getState();
		const currValue = currState.get(key);
		if (typeof currValue !== "string") return this;
		let newLength = this._length - (key.length + currValue.length + 1);
		if (currState.size > 1) newLength = newLength - 1;
		const newState = new Map(currState);
		newState.delete(key);
		return this._fromState(newState, newLength);
	}
	get(key) {
		return this._getState().get(key);
	}
	serialize() {
		let serialized = "";
		let index = 0;
		for (const entry of this._getState()) {
			if (index > 0) serialized = LIST_MEMBERS_SEPARATOR + serialized;
			serialized = `${entry[0]}${LIST_MEMBER_KEY_VALUE_SPLITTER}${entry[1]}` + serialized;
			index++;
		}
		return serialized;
	}
	_getState() {
		if (this._internalState) return this._internalState;
		const vendorMembers = this._rawTraceState.split(LIST_MEMBERS_SEPARATOR);
		const vendorEntries = /* @__PURE__ */ new Map();
		let currentLength = 0;
		for (const member of vendorMembers) {
			const m = member.trim();
			const idx = m.indexOf(LIST_MEMBER_KEY_VALUE_SPLITTER);
			if (idx === -1) continue;
			const key = m.slice(0, idx);
			const value = m.slice(idx + 1);
			if (!validateKey(key) || !validateValue(value)) continue;
			const futureLength = currentLength + m.length + (vendorEntries.size > 0 ? 1 : 0);
			if (futureLength > MAX_TRACE_STATE_LEN) continue;
			vendorEntries.set(key, value);
			currentLength = futureLength;
			if (vendorEntries.size >= MAX_TRACE_STATE_ITEMS) break;
		}
		this._length = currentLength;
		this._internalState = new Map(Array.from(vendorEntries.entries()).reverse());
		return this._internalState;
	}
	_fromState(state, length) {
		const traceState = Object.create(TraceState.prototype);
		traceState._internalState = state;
		traceState._length = length;
		return traceState;
	}
};
//#endregion
//#region ../../node_modules/.pnpm/@opentelemetry+core@2.12.1_@opentelemetry+api@1.9.1/node_modules/@opentelemetry/core/build/esm/trace/W3CTraceContextPropagator.js
require_report.init_esm();
const TRACE_PARENT_HEADER = "traceparent";
const TRACE_STATE_HEADER = "tracestate";
const VERSION = "00";
const TRACE_PARENT_REGEX = new RegExp(`^\\s?((?!ff)[\\da-f]{2})-((?![0]{32})[\\da-f]{32})-((?![0]{16})[\\da-f]{16})-([\\da-f]{2})(-.*)?\\s?$`);
function parseTraceParent(traceParent) {
	const match = TRACE_PARENT_REGEX.exec(traceParent);
	if (!match) return null;
	if (match[1] === "00" && match[5]) return null;
	return {
		traceId: match[2],
		spanId: match[3],
		traceFlags: parseInt(match[4], 16)
	};
}
var W3CTraceContextPropagator = class {
	inject(context, carrier, setter) {
		const spanContext = require_report.trace.getSpanContext(context);
		if (!spanContext || isTracingSuppressed(context) || !require_report.isSpanContextValid(spanContext)) return;
		const traceParent = `${VERSION}-${spanContext.traceId}-${spanContext.spanId}-0${Number(spanContext.traceFlags || require_report.TraceFlags.NONE).toString(16)}`;
		setter.set(carrier, TRACE_PARENT_HEADER, traceParent);
		if (spanContext.traceState) setter.set(carrier, TRACE_STATE_HEADER, spanContext.traceState.serialize());
	}
	extract(context, carrier, getter) {
		const traceParentHeader = getter.get(carrier, TRACE_PARENT_HEADER);
		if (!traceParentHeader) return context;
		const traceParent = Array.isArray(traceParentHeader) ? traceParentHeader[0] : traceParentHeader;
		if (typeof traceParent !== "string") return context;
		const spanContext = parseTraceParent(traceParent);
		if (!spanContext) return context;
		spanContext.isRemote = true;
		const traceStateHeader = getter.get(carrier, TRACE_STATE_HEADER);
		if (traceStateHeader) {
			const state = Array.isArray(traceStateHeader) ? traceStateHeader.join(",") : traceStateHeader;
			spanContext.traceState = new TraceState(typeof state === "string" ? state : void 0);
		}
		return require_report.trace.setSpanContext(context, spanContext);
	}
	fields() {
		return [TRACE_PARENT_HEADER, TRACE_STATE_HEADER];
	}
};
//#endregion
//#region ../../node_modules/.pnpm/@opentelemetry+core@2.12.1_@opentelemetry+api@1.9.1/node_modules/@opentelemetry/core/build/esm/trace/rpc-metadata.js
require_report.init_esm();
require_report.createContextKey("OpenTelemetry SDK Context Key RPC_METADATA");
var RPCType;
(function(RPCType) {
	RPCType["HTTP"] = "http";
})(RPCType || (RPCType = {}));
Function.prototype.toString.call(Object);
const objectProto = Object.prototype;
objectProto.hasOwnProperty;
objectProto.toString;
//#endregion
//#region ../../node_modules/.pnpm/@opentelemetry+core@2.12.1_@opentelemetry+api@1.9.1/node_modules/@opentelemetry/core/build/esm/utils/configuration.js
require_report.init_esm();
require_report.DiagLogLevel.ALL, require_report.DiagLogLevel.VERBOSE, require_report.DiagLogLevel.DEBUG, require_report.DiagLogLevel.INFO, require_report.DiagLogLevel.WARN, require_report.DiagLogLevel.ERROR, require_report.DiagLogLevel.NONE;
//#endregion
//#region ../../node_modules/.pnpm/@opentelemetry+core@2.12.1_@opentelemetry+api@1.9.1/node_modules/@opentelemetry/core/build/esm/internal/exporter.js
require_report.init_esm();
//#endregion
//#region ../../node_modules/.pnpm/@opentelemetry+resources@2.12.1_@opentelemetry+api@1.9.1/node_modules/@opentelemetry/resources/build/esm/default-service-name.js
let serviceName;
function defaultServiceName() {
	if (serviceName === void 0) try {
		const argv0 = globalThis.process.argv0;
		serviceName = argv0 ? `unknown_service:${argv0}` : "unknown_service";
	} catch {
		serviceName = "unknown_service";
	}
	return serviceName;
}
//#endregion
//#region ../../node_modules/.pnpm/@opentelemetry+resources@2.12.1_@opentelemetry+api@1.9.1/node_modules/@opentelemetry/resources/build/esm/utils.js
const isPromiseLike = (val) => {
	return val !== null && typeof val === "object" && typeof val.then === "function";
};
//#endregion
//#region ../../node_modules/.pnpm/@opentelemetry+resources@2.12.1_@opentelemetry+api@1.9.1/node_modules/@opentelemetry/resources/build/esm/ResourceImpl.js
require_report.init_esm();
var ResourceImpl = class ResourceImpl {
	_rawAttributes;
	_asyncAttributesPending = false;
	_schemaUrl;
	_memoizedAttributes;
	static FromAttributeList(attributes, options) {
		const res = new ResourceImpl({}, options);
		res._rawAttributes = guardedRawAttributes(attributes);
		res._asyncAttributesPending = attributes.filter(([_, val]) => isPromiseLike(val)).length > 0;
		return res;
	}
	constructor(resource, options) {
		const attributes = resource.attributes ?? {};
		this._rawAttributes = Object.entries(attributes).map(([k, v]) => {
			if (isPromiseLike(v)) this._asyncAttributesPending = true;
			return [k, v];
		});
		this._rawAttributes = guardedRawAttributes(this._rawAttributes);
		this._schemaUrl = validateSchemaUrl(options?.schemaUrl);
	}
	get asyncAttributesPending() {
		return this._asyncAttributesPending;
	}
	async waitForAsyncAttributes() {
		if (!this.asyncAttributesPending) return;
		for (let i = 0; i < this._rawAttributes.length; i++) {
			const [k, v] = this._rawAttributes[i];
			this._rawAttributes[i] = [k, isPromiseLike(v) ? await v : v];
		}
		this._asyncAttributesPending = false;
	}
	get attributes() {
		if (this.asyncAttributesPending) require_report.diag.error("Accessing resource attributes before async attributes settled");
		if (this._memoizedAttributes) return this._memoizedAttributes;
		const attrs = {};
		for (const [k, v] of this._rawAttributes) {
			if (isPromiseLike(v)) {
				require_report.diag.debug(`Unsettled resource attribute ${k} skipped`);
				continue;
			}
			if (v != null) attrs[k] ??= v;
		}
		if (!this._asyncAttributesPending) this._memoizedAttributes = attrs;
		return attrs;
	}
	getRawAttributes() {
		return this._rawAttributes;
	}
	get schemaUrl() {
		return this._schemaUrl;
	}
	merge(resource) {
		if (resource == null) return this;
		const mergedSchemaUrl = mergeSchemaUrl(this, resource);
		const mergedOptions = mergedSchemaUrl ? { schemaUrl: mergedSchemaUrl } : void 0;
		return ResourceImpl.FromAttributeList([...resource.getRawAttributes(), ...this.getRawAttributes()], mergedOptions);
	}
};
function resourceFromAttributes(attributes, options) {
	return ResourceImpl.FromAttributeList(Object.entries(attributes), options);
}
function resourceFromDetectedResource(detectedResource, options) {
	return new ResourceImpl(detectedResource, options);
}
function emptyResource() {
	return resourceFromAttributes({});
}
function defaultResource() {
	return resourceFromAttributes({
		[require_report.ATTR_SERVICE_NAME]: defaultServiceName(),
		[require_report.ATTR_TELEMETRY_SDK_LANGUAGE]: SDK_INFO[require_report.ATTR_TELEMETRY_SDK_LANGUAGE],
		[require_report.ATTR_TELEMETRY_SDK_NAME]: SDK_INFO[require_report.ATTR_TELEMETRY_SDK_NAME],
		[require_report.ATTR_TELEMETRY_SDK_VERSION]: SDK_INFO[require_report.ATTR_TELEMETRY_SDK_VERSION]
	});
}
function guardedRawAttributes(attributes) {
	return attributes.map(([k, v]) => {
		if (isPromiseLike(v)) return [k, v.catch((err) => {
			require_report.diag.debug("promise rejection for resource attribute: %s - %s", k, err);
		})];
		return [k, v];
	});
}
function validateSchemaUrl(schemaUrl) {
	if (typeof schemaUrl === "string" || schemaUrl === void 0) return schemaUrl;
	require_report.diag.warn("Schema URL must be string or undefined, got %s. Schema URL will be ignored.", schemaUrl);
}
function mergeSchemaUrl(old, updating) {
	const oldSchemaUrl = old?.schemaUrl;
	const updatingSchemaUrl = updating?.schemaUrl;
	const isOldEmpty = oldSchemaUrl === void 0 || oldSchemaUrl === "";
	const isUpdatingEmpty = updatingSchemaUrl === void 0 || updatingSchemaUrl === "";
	if (isOldEmpty) return updatingSchemaUrl;
	if (isUpdatingEmpty) return oldSchemaUrl;
	if (oldSchemaUrl === updatingSchemaUrl) return oldSchemaUrl;
	require_report.diag.warn("Schema URL merge conflict: old resource has \"%s\", updating resource has \"%s\". Resulting resource will have undefined Schema URL.", oldSchemaUrl, updatingSchemaUrl);
}
//#endregion
//#region ../../node_modules/.pnpm/@opentelemetry+resources@2.12.1_@opentelemetry+api@1.9.1/node_modules/@opentelemetry/resources/build/esm/detect-resources.js
require_report.init_esm();
const detectResources = (config = {}) => {
	return (config.detectors || []).map((d) => {
		try {
			const resource = resourceFromDetectedResource(d.detect(config));
			require_report.diag.debug(`${d.constructor.name} found resource.`, resource);
			return resource;
		} catch (e) {
			require_report.diag.debug(`${d.constructor.name} failed: ${e.message}`);
			return emptyResource();
		}
	}).reduce((acc, resource) => acc.merge(resource), emptyResource());
};
//#endregion
//#region ../../node_modules/.pnpm/@opentelemetry+resources@2.12.1_@opentelemetry+api@1.9.1/node_modules/@opentelemetry/resources/build/esm/detectors/EnvDetector.js
require_report.init_esm();
var EnvDetector = class {
	_MAX_LENGTH = 255;
	_COMMA_SEPARATOR = ",";
	_LABEL_KEY_VALUE_SPLITTER = "=";
	detect(_config) {
		const attributes = {};
		const rawAttributes = getStringFromEnv("OTEL_RESOURCE_ATTRIBUTES");
		const serviceName = getStringFromEnv("OTEL_SERVICE_NAME");
		if (rawAttributes) try {
			const parsedAttributes = this._parseResourceAttributes(rawAttributes);
			Object.assign(attributes, parsedAttributes);
		} catch (e) {
			require_report.diag.debug(`EnvDetector failed: ${e instanceof Error ? e.message : e}`);
		}
		if (serviceName) attributes[require_report.ATTR_SERVICE_NAME] = serviceName;
		return { attributes };
	}
	_parseResourceAttributes(rawEnvAttributes) {
		if (!rawEnvAttributes) return {};
		const attributes = {};
		const rawAttributes = rawEnvAttributes.split(this._COMMA_SEPARATOR).filter((attr) => attr.trim() !== "");
		for (const rawAttribute of rawAttributes) {
			const keyValuePair = rawAttribute.split(this._LABEL_KEY_VALUE_SPLITTER);
			if (keyValuePair.length !== 2) throw new Error(`Invalid format for OTEL_RESOURCE_ATTRIBUTES: "${rawAttribute}". Expected format: key=value. The ',' and '=' characters must be percent-encoded in keys and values.`);
			const [rawKey, rawValue] = keyValuePair;
			const key = rawKey.trim();
			const value = rawValue.trim();
			if (key.length === 0) throw new Error(`Invalid OTEL_RESOURCE_ATTRIBUTES: empty attribute key in "${rawAttribute}".`);
			let decodedKey;
			let decodedValue;
			try {
				decodedKey = decodeURIComponent(key);
				decodedValue = decodeURIComponent(value);
			} catch (e) {
				throw new Error(`Failed to percent-decode OTEL_RESOURCE_ATTRIBUTES entry "${rawAttribute}": ${e instanceof Error ? e.message : e}`, { cause: e });
			}
			if (decodedKey.length > this._MAX_LENGTH) throw new Error(`Attribute key exceeds the maximum length of ${this._MAX_LENGTH} characters: "${decodedKey}".`);
			if (decodedValue.length > this._MAX_LENGTH) throw new Error(`Attribute value exceeds the maximum length of ${this._MAX_LENGTH} characters for key "${decodedKey}".`);
			attributes[decodedKey] = decodedValue;
		}
		return attributes;
	}
};
const envDetector = new EnvDetector();
//#endregion
//#region ../../node_modules/.pnpm/@opentelemetry+resources@2.12.1_@opentelemetry+api@1.9.1/node_modules/@opentelemetry/resources/build/esm/semconv.js
const ATTR_HOST_ARCH = "host.arch";
const ATTR_HOST_ID = "host.id";
const ATTR_HOST_NAME = "host.name";
const ATTR_OS_TYPE = "os.type";
const ATTR_OS_VERSION = "os.version";
const ATTR_PROCESS_COMMAND = "process.command";
const ATTR_PROCESS_COMMAND_ARGS = "process.command_args";
const ATTR_PROCESS_EXECUTABLE_NAME = "process.executable.name";
const ATTR_PROCESS_EXECUTABLE_PATH = "process.executable.path";
const ATTR_PROCESS_OWNER = "process.owner";
const ATTR_PROCESS_PID = "process.pid";
const ATTR_PROCESS_RUNTIME_DESCRIPTION = "process.runtime.description";
const ATTR_PROCESS_RUNTIME_NAME = "process.runtime.name";
const ATTR_PROCESS_RUNTIME_VERSION = "process.runtime.version";
const ATTR_SERVICE_INSTANCE_ID = "service.instance.id";
//#endregion
//#region ../../node_modules/.pnpm/@opentelemetry+resources@2.12.1_@opentelemetry+api@1.9.1/node_modules/@opentelemetry/resources/build/esm/detectors/platform/node/machine-id/getMachineId.js
let getMachineIdImpl;
async function getMachineId() {
	if (!getMachineIdImpl) switch (process$1.platform) {
		case "darwin":
			getMachineIdImpl = (await import("../../../node_modules/.pnpm/@opentelemetry+resources@2.12.1_@opentelemetry+api@1.9.1/node_modules/@opentelemetry/resources/build/esm/detectors/platform/node/machine-id/getMachineId-darwin.js")).getMachineId;
			break;
		case "linux":
			getMachineIdImpl = (await import("../../../node_modules/.pnpm/@opentelemetry+resources@2.12.1_@opentelemetry+api@1.9.1/node_modules/@opentelemetry/resources/build/esm/detectors/platform/node/machine-id/getMachineId-linux.js")).getMachineId;
			break;
		case "freebsd":
			getMachineIdImpl = (await import("../../../node_modules/.pnpm/@opentelemetry+resources@2.12.1_@opentelemetry+api@1.9.1/node_modules/@opentelemetry/resources/build/esm/detectors/platform/node/machine-id/getMachineId-bsd.js")).getMachineId;
			break;
		case "win32":
			getMachineIdImpl = (await import("../../../node_modules/.pnpm/@opentelemetry+resources@2.12.1_@opentelemetry+api@1.9.1/node_modules/@opentelemetry/resources/build/esm/detectors/platform/node/machine-id/getMachineId-win.js")).getMachineId;
			break;
		default:
			getMachineIdImpl = (await import("../../../node_modules/.pnpm/@opentelemetry+resources@2.12.1_@opentelemetry+api@1.9.1/node_modules/@opentelemetry/resources/build/esm/detectors/platform/node/machine-id/getMachineId-unsupported.js")).getMachineId;
			break;
	}
	return getMachineIdImpl();
}
//#endregion
//#region ../../node_modules/.pnpm/@opentelemetry+resources@2.12.1_@opentelemetry+api@1.9.1/node_modules/@opentelemetry/resources/build/esm/detectors/platform/node/utils.js
const normalizeArch = (nodeArchString) => {
	switch (nodeArchString) {
		case "arm": return "arm32";
		case "ppc": return "ppc32";
		case "x64": return "amd64";
		default: return nodeArchString;
	}
};
const normalizeType = (nodePlatform) => {
	switch (nodePlatform) {
		case "sunos": return "solaris";
		case "win32": return "windows";
		default: return nodePlatform;
	}
};
//#endregion
//#region ../../node_modules/.pnpm/@opentelemetry+resources@2.12.1_@opentelemetry+api@1.9.1/node_modules/@opentelemetry/resources/build/esm/detectors/platform/node/HostDetector.js
var HostDetector = class {
	detect(_config) {
		return { attributes: {
			[ATTR_HOST_NAME]: (0, os.hostname)(),
			[ATTR_HOST_ARCH]: normalizeArch((0, os.arch)()),
			[ATTR_HOST_ID]: getMachineId()
		} };
	}
};
new HostDetector();
//#endregion
//#region ../../node_modules/.pnpm/@opentelemetry+resources@2.12.1_@opentelemetry+api@1.9.1/node_modules/@opentelemetry/resources/build/esm/detectors/platform/node/OSDetector.js
var OSDetector = class {
	detect(_config) {
		return { attributes: {
			[ATTR_OS_TYPE]: normalizeType((0, os.platform)()),
			[ATTR_OS_VERSION]: (0, os.release)()
		} };
	}
};
new OSDetector();
//#endregion
//#region ../../node_modules/.pnpm/@opentelemetry+resources@2.12.1_@opentelemetry+api@1.9.1/node_modules/@opentelemetry/resources/build/esm/detectors/platform/node/ProcessDetector.js
require_report.init_esm();
var ProcessDetector = class {
	detect(_config) {
		const attributes = {
			[ATTR_PROCESS_PID]: process.pid,
			[ATTR_PROCESS_EXECUTABLE_NAME]: process.title,
			[ATTR_PROCESS_EXECUTABLE_PATH]: process.execPath,
			[ATTR_PROCESS_COMMAND_ARGS]: [
				process.argv[0],
				...process.execArgv,
				...process.argv.slice(1)
			],
			[ATTR_PROCESS_RUNTIME_VERSION]: process.versions.node,
			[ATTR_PROCESS_RUNTIME_NAME]: "nodejs",
			[ATTR_PROCESS_RUNTIME_DESCRIPTION]: "Node.js"
		};
		if (process.argv.length > 1) attributes[ATTR_PROCESS_COMMAND] = process.argv[1];
		try {
			attributes[ATTR_PROCESS_OWNER] = os.userInfo().username;
		} catch (e) {
			require_report.diag.debug(`error obtaining process owner: ${e}`);
		}
		return { attributes };
	}
};
new ProcessDetector();
//#endregion
//#region ../../node_modules/.pnpm/@opentelemetry+resources@2.12.1_@opentelemetry+api@1.9.1/node_modules/@opentelemetry/resources/build/esm/detectors/platform/node/ServiceInstanceIdDetector.js
var ServiceInstanceIdDetector = class {
	_serviceInstanceId;
	detect(_config) {
		if (!this._serviceInstanceId) this._serviceInstanceId = (0, crypto.randomUUID)();
		return { attributes: { [ATTR_SERVICE_INSTANCE_ID]: this._serviceInstanceId } };
	}
};
new ServiceInstanceIdDetector();
//#endregion
//#region ../../node_modules/.pnpm/@opentelemetry+resources@2.12.1_@opentelemetry+api@1.9.1/node_modules/@opentelemetry/resources/build/esm/detectors/NoopDetector.js
var NoopDetector = class {
	detect() {
		return { attributes: {} };
	}
};
new NoopDetector();
//#endregion
//#region src/otlp/batch.ts
function packRecord({ resource, spanContext, ...rest }) {
	return {
		...rest,
		context: spanContext && packContext(spanContext)
	};
}
function unpackRecord(record, resource) {
	const spanContext = record.context && unpackContext(record.context);
	return {
		...record,
		resource,
		spanContext,
		hrTimeObserved: record.hrTime,
		droppedAttributesCount: 0
	};
}
function packSpan(span) {
	return {
		name: span.name,
		kind: span.kind,
		context: packContext(span.spanContext()),
		parent: span.parentSpanContext && packContext(span.parentSpanContext),
		startTime: span.startTime,
		endTime: span.endTime,
		duration: span.duration,
		ended: span.ended,
		status: span.status,
		attributes: span.attributes,
		links: span.links.map((link) => ({
			...link,
			context: packContext(link.context)
		})),
		events: span.events,
		instrumentationScope: span.instrumentationScope,
		droppedAttributesCount: span.droppedAttributesCount,
		droppedEventsCount: span.droppedEventsCount,
		droppedLinksCount: span.droppedLinksCount
	};
}
function unpackSpan(span, resource) {
	return {
		...span,
		resource,
		spanContext: () => unpackContext(span.context),
		parentSpanContext: span.parent && unpackContext(span.parent),
		links: span.links.map((link) => ({
			...link,
			context: unpackContext(link.context)
		}))
	};
}
function packContext(context) {
	return {
		...context,
		traceState: context.traceState?.serialize()
	};
}
function unpackContext({ traceState, ...ids }) {
	return traceState ? {
		...ids,
		traceState: new TraceState(traceState)
	} : ids;
}
//#endregion
//#region src/otlp/progress.ts
const UNSENT = 0;
const HAS_REPORTED = 1;
var Progress = class {
	memory;
	#slots;
	constructor(memory = new SharedArrayBuffer(8)) {
		this.memory = memory;
		this.#slots = new Int32Array(memory);
	}
	begin(items) {
		Atomics.add(this.#slots, UNSENT, items);
	}
	settle(items) {
		Atomics.sub(this.#slots, UNSENT, items);
		Atomics.notify(this.#slots, UNSENT);
	}
	wait(deadline) {
		for (;;) {
			const unsent = Atomics.load(this.#slots, UNSENT);
			const millis = deadline - performance.now();
			if (unsent === 0 || millis <= 0) return unsent;
			Atomics.wait(this.#slots, UNSENT, unsent, millis);
		}
	}
	reportOnce(cause) {
		if (Atomics.exchange(this.#slots, HAS_REPORTED, 1) === 1) return;
		const { message, code } = Object(cause);
		require_report.report(`data for the OTLP collector is being lost (${message || code || String(cause)}). This is reported only once.`);
	}
};
//#endregion
Object.defineProperty(exports, "CompositePropagator", {
	enumerable: true,
	get: function() {
		return CompositePropagator;
	}
});
Object.defineProperty(exports, "ExportResultCode", {
	enumerable: true,
	get: function() {
		return ExportResultCode;
	}
});
Object.defineProperty(exports, "Progress", {
	enumerable: true,
	get: function() {
		return Progress;
	}
});
Object.defineProperty(exports, "W3CBaggagePropagator", {
	enumerable: true,
	get: function() {
		return W3CBaggagePropagator;
	}
});
Object.defineProperty(exports, "W3CTraceContextPropagator", {
	enumerable: true,
	get: function() {
		return W3CTraceContextPropagator;
	}
});
Object.defineProperty(exports, "addHrTimes", {
	enumerable: true,
	get: function() {
		return addHrTimes;
	}
});
Object.defineProperty(exports, "defaultResource", {
	enumerable: true,
	get: function() {
		return defaultResource;
	}
});
Object.defineProperty(exports, "detectResources", {
	enumerable: true,
	get: function() {
		return detectResources;
	}
});
Object.defineProperty(exports, "envDetector", {
	enumerable: true,
	get: function() {
		return envDetector;
	}
});
Object.defineProperty(exports, "globalErrorHandler", {
	enumerable: true,
	get: function() {
		return globalErrorHandler;
	}
});
Object.defineProperty(exports, "hrTime", {
	enumerable: true,
	get: function() {
		return hrTime;
	}
});
Object.defineProperty(exports, "hrTimeDuration", {
	enumerable: true,
	get: function() {
		return hrTimeDuration;
	}
});
Object.defineProperty(exports, "hrTimeToMicroseconds", {
	enumerable: true,
	get: function() {
		return hrTimeToMicroseconds;
	}
});
Object.defineProperty(exports, "isAttributeValue", {
	enumerable: true,
	get: function() {
		return isAttributeValue;
	}
});
Object.defineProperty(exports, "isTimeInput", {
	enumerable: true,
	get: function() {
		return isTimeInput;
	}
});
Object.defineProperty(exports, "isTimeInputHrTime", {
	enumerable: true,
	get: function() {
		return isTimeInputHrTime;
	}
});
Object.defineProperty(exports, "isTracingSuppressed", {
	enumerable: true,
	get: function() {
		return isTracingSuppressed;
	}
});
Object.defineProperty(exports, "millisToHrTime", {
	enumerable: true,
	get: function() {
		return millisToHrTime;
	}
});
Object.defineProperty(exports, "otperformance", {
	enumerable: true,
	get: function() {
		return otperformance;
	}
});
Object.defineProperty(exports, "packRecord", {
	enumerable: true,
	get: function() {
		return packRecord;
	}
});
Object.defineProperty(exports, "packSpan", {
	enumerable: true,
	get: function() {
		return packSpan;
	}
});
Object.defineProperty(exports, "resourceFromAttributes", {
	enumerable: true,
	get: function() {
		return resourceFromAttributes;
	}
});
Object.defineProperty(exports, "sanitizeAttributes", {
	enumerable: true,
	get: function() {
		return sanitizeAttributes;
	}
});
Object.defineProperty(exports, "timeInputToHrTime", {
	enumerable: true,
	get: function() {
		return timeInputToHrTime;
	}
});
Object.defineProperty(exports, "unpackRecord", {
	enumerable: true,
	get: function() {
		return unpackRecord;
	}
});
Object.defineProperty(exports, "unpackSpan", {
	enumerable: true,
	get: function() {
		return unpackSpan;
	}
});
