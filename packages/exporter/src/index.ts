export {
  JsonLinesLogExporter,
  type JsonLinesLogExporterOptions,
} from './json-lines-log-exporter.js';
