import { checkOptionNames } from '../../common/check.js';
import { jsonLine } from './format/json-line.js';
import { type Platform, platformSerializer } from './format/platform.js';
import { type ResourceFilter, resourceSerializer } from './format/resource.js';
import { type DestinationOptions, LineExporter } from './line-exporter.js';

/**
 * @example
 * const options: JsonLinesLogExporterOptions = {
 *   destination: 'logs/requests.jsonl',
 *   resourceFilter: (key) => key.startsWith('service.'),
 * };
 */
export interface JsonLinesLogExporterOptions extends DestinationOptions {
  /**
   * Says which resource attributes to write. Default: all but `process.*` (though `process.pid`
   * stays), `os.*` and `telemetry.*`.
   */
  resourceFilter?: ResourceFilter | undefined;
  /** Adds the keys from which that platform reads a line's level, summary and trace. */
  platform?: Platform | undefined;
}

/**
 * Writes each log record as one line of JSON.
 *
 * @example
 * new SimpleLogRecordProcessor({ exporter: new JsonLinesLogExporter() });
 */
export class JsonLinesLogExporter extends LineExporter {
  constructor(options: JsonLinesLogExporterOptions = {}) {
    checkOptionNames(options, ['destination', 'maxBufferBytes', 'resourceFilter', 'platform']);
    const resourceJson = resourceSerializer(options.resourceFilter);
    const platformJson = platformSerializer(options.platform);
    super(options, (record) => jsonLine(record, resourceJson(record), platformJson(record)));
  }
}
