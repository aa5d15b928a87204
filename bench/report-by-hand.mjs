// The per-route table from one DuckDB query: node report-by-hand.mjs <declared|detected> FILE
import { createRequire } from 'node:module';
import { SUBTYPES } from './report-traffic.mjs';

const require = createRequire(new URL('../packages/cli/package.json', import.meta.url));
const { DuckDBInstance } = require('@duckdb/node-api');
const [style, file] = process.argv.slice(2);

const measures = new Set(
  SUBTYPES.flatMap(([type, subtype]) =>
    ['calls', 'duration'].flatMap((what) => [
      `${type}.total.${what}`,
      `${type}.${what}.${subtype}`,
    ]),
  ),
).add('code.duration');

const OPTIONS = {
  // The fastest way there is: every key is known beforehand, and nothing else is read.
  declared: `columns = {
    type: 'VARCHAR',
    resource: 'STRUCT("service.name" VARCHAR)',
    attributes: 'STRUCT("http.request.method" VARCHAR, "http.route" VARCHAR, "request.outcome" VARCHAR,
      "http.server.request.duration" DOUBLE, ${[...measures].map((key) => `"${key}" DOUBLE`)})'
  }`,
  // The usual way: DuckDB works out the keys from the first lines.
  detected: 'map_inference_threshold = -1, field_appearance_threshold = 0',
};

const instance = await DuckDBInstance.create(':memory:', { autoinstall_known_extensions: 'false' });
const connection = await instance.connect();
const result = await connection.runAndReadAll(
  `SELECT attributes."http.route" AS route, attributes."http.request.method" AS method,
     resource."service.name" AS service, count(*)::DOUBLE AS requests,
     count_if(attributes."request.outcome" = 'error')::DOUBLE AS errors,
     quantile_disc(attributes."http.server.request.duration", [0.5, 0.95, 0.99]) AS percentiles,
     ${[...measures].map((key) => `sum(attributes."${key}")::DOUBLE AS "${key}"`)}
   FROM read_ndjson($1, ${OPTIONS[style]})
   WHERE type = 'request.end'
   GROUP BY ALL`,
  [file],
);
console.log(JSON.stringify(result.getRowObjectsJS()));
