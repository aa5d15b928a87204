let node_fs = require("node:fs");
let node_worker_threads = require("node:worker_threads");
//#region src/run/sign-in.ts
const { _REQUEST_END_ROSTER, REQUEST_END_FILE, REQUEST_END_FORMAT } = process.env;
if (node_worker_threads.isMainThread && _REQUEST_END_ROSTER) {
	const member = {
		pid: process.pid,
		script: process.argv[1],
		file: REQUEST_END_FILE,
		format: REQUEST_END_FORMAT
	};
	try {
		(0, node_fs.appendFileSync)(_REQUEST_END_ROSTER, `${JSON.stringify(member)}\n`);
	} catch {}
}
//#endregion
