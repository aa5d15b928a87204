import { JsonLinesLogExporter, PrettyLogExporter } from '@request-end/exporter';
import type { LogRecord } from '../sdk/records.js';
import type { Settings } from '../settings/settings.js';
import { BadVariable } from '../settings/variables.js';

type Exporter = JsonLinesLogExporter | PrettyLogExporter;

/** Writes records as lines: to the file, to stdout, to both or to neither. */
export class Lines {
  readonly #exporters: Exporter[] = [];
  #openStdout: (() => Exporter) | undefined;

  constructor({ file, format, platform, exporters }: Settings) {
    const open = (destination?: string): Exporter =>
      format === 'pretty'
        ? new PrettyLogExporter({ destination })
        : new JsonLinesLogExporter({ destination, platform });
    if (format !== 'none' && file !== undefined) this.#exporters.push(openFile(file, open));
    if (exporters.console.logs || (format !== 'none' && file === undefined)) {
      this.#openStdout = open;
    }
  }

  write(record: LogRecord): void {
    // Not before the first line: a process manager redirects stdout after the preload has run.
    if (this.#openStdout) {
      const open = this.#openStdout;
      this.#openStdout = undefined;
      this.#exporters.push(open());
    }
    for (const exporter of this.#exporters) exporter.export([record], ignore);
  }

  async flush(): Promise<void> {
    await Promise.all(this.#exporters.map((exporter) => exporter.forceFlush()));
  }

  /** `deadline` is by `performance.now()`. */
  flushSync(deadline: number): void {
    for (const exporter of this.#exporters) exporter.flushSync(deadline - performance.now());
  }
}

/** The exporters report their own losses. */
function ignore(): void {}

function openFile(file: string, open: (destination: string) => Exporter): Exporter {
  try {
    return open(file);
  } catch (error) {
    const { message } = ((error as Error).cause ?? error) as Error;
    throw new BadVariable(
      `REQUEST_END_FILE takes the path of a file to append to, but got "${file}" (${message}).`,
    );
  }
}
