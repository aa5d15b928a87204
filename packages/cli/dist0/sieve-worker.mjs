import { t as runJob } from "./job-aPkdVYOL.mjs";
import { parentPort, workerData } from "node:worker_threads";
//#region src/duckdb/sieve/worker.ts
parentPort?.postMessage(await runJob(workerData, () => parentPort?.postMessage(void 0)));
//#endregion
export {};
