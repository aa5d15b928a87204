import { checkOptionNames } from '../../common/check.js';
import { painterFor } from './format/colors.js';
import { prettyBlock } from './format/pretty-block.js';
import { type DestinationOptions, LineExporter } from './line-exporter.js';
import { isTerminal } from './output/open-output.js';

/**
 * @example
 * const options: PrettyLogExporterOptions = { destination: process.stderr };
 */
export interface PrettyLogExporterOptions extends DestinationOptions {}

/**
 * Writes each request as a short block for a person to read, with bars for where its time went.
 * The layout is for development, and may change in any release.
 *
 * @example
 * new SimpleLogRecordProcessor({ exporter: new PrettyLogExporter() });
 */
export class PrettyLogExporter extends LineExporter {
  constructor(options: PrettyLogExporterOptions = {}) {
    checkOptionNames(options, ['destination', 'maxBufferBytes']);
    const paint = painterFor(isTerminal(options.destination));
    super(options, (record) => prettyBlock(record, paint));
  }
}
