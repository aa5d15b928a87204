export {
  JsonLinesLogExporter,
  type JsonLinesLogExporterOptions,
} from './json-lines-log-exporter.js';
export type { AppLogger } from './logger/app-logger.js';
export type { LogFields } from './logger/fields.js';
export { LoggerLogExporter, type LoggerLogExporterOptions } from './logger-log-exporter.js';
export { PrettyLogExporter, type PrettyLogExporterOptions } from './pretty-log-exporter.js';
