const require_api_globals = require("./api-globals-CPxHr8Dk.cjs");
const require_report = require("./report-vEMbaQHn.cjs");
const require_progress = require("./progress-DxW-yClD.cjs");
let node_worker_threads = require("node:worker_threads");
//#region src/otlp/queue.ts
require_api_globals.init_api_globals();
const MAX_UNDER_WAY = 16;
const MAX_WAITING = {
	healthy: 2e5,
	failing: 8192
};
var Queue = class {
	#batches = [];
	#waiting = 0;
	#underWay = 0;
	#health = "healthy";
	constructor(exporter, progress) {
		this.exporter = exporter;
		this.progress = progress;
	}
	add(items) {
		if (items.length === 0) return;
		this.#batches.push(items);
		this.#waiting += items.length;
		this.#advance();
	}
	#advance() {
		while (this.#waiting > MAX_WAITING[this.#health]) {
			this.progress.reportOnce("it takes data more slowly than the app makes it");
			this.progress.settle(this.#take().length);
		}
		while (this.#waiting > 0 && this.#underWay < MAX_UNDER_WAY) this.#send(this.#take());
	}
	#take() {
		const items = this.#batches.shift() ?? [];
		this.#waiting -= items.length;
		return items;
	}
	#send(items) {
		this.#underWay++;
		this.exporter.export(items, ({ code, error }) => {
			const hasFailed = code !== require_progress.ExportResultCode.SUCCESS;
			if (hasFailed) this.progress.reportOnce(error);
			this.#health = hasFailed ? "failing" : "healthy";
			setImmediate(() => {
				this.#underWay--;
				this.progress.settle(items.length);
				this.#advance();
			});
		});
	}
};
//#endregion
//#region src/otlp/thread.ts
const SUFFIXES = {
	"http/protobuf": "proto",
	"http/json": "http",
	grpc: "grpc"
};
const data = node_worker_threads.workerData;
const progress = new require_progress.Progress(data.memory);
const resource = require_progress.resourceFromAttributes(data.resource);
require_report.reportToFile(data.reportFile);
require_api_globals.useOwnRegistry({ diag: rejectionWatcher() });
const logs = createQueue("logs", "OTLPLogExporter", data.collectors.logs);
const traces = createQueue("trace", "OTLPTraceExporter", data.collectors.traces);
node_worker_threads.parentPort?.on("message", (batch) => {
	logs?.add(batch.records.map((record) => require_progress.unpackRecord(record, resource)));
	traces?.add(batch.spans.map((span) => require_progress.unpackSpan(span, resource)));
});
function createQueue(kind, className, collector) {
	if (!collector) return void 0;
	return new Queue(new (require_report.load(`@opentelemetry/exporter-${kind}-otlp-${SUFFIXES[collector.protocol]}`))[className]({ url: collector.url }), progress);
}
function rejectionWatcher() {
	const ignore = () => {};
	const warn = (message, details) => {
		if (!message.startsWith("Received Partial Success")) return;
		const { rejectedLogRecords, rejectedSpans, errorMessage } = JSON.parse(String(details));
		const rejected = Number(rejectedLogRecords ?? rejectedSpans ?? 0);
		if (rejected === 0) return;
		const reason = errorMessage ? `: ${JSON.stringify(errorMessage)}` : "";
		progress.reportOnce(`it rejected ${rejected} ${rejectedSpans ? "spans" : "records"}${reason}`);
	};
	return {
		warn,
		error: ignore,
		info: ignore,
		debug: ignore,
		verbose: ignore
	};
}
//#endregion
