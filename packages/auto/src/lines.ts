import { JsonLinesLogExporter, PrettyLogExporter } from '@request-end/exporter';
import type { Settings } from './settings/settings.js';
import { BadVariable } from './settings/variables.js';

export type Lines = JsonLinesLogExporter | PrettyLogExporter;

export function openLines({ file, format }: Settings): Lines | undefined {
  if (format === 'none') return undefined;
  const Exporter = format === 'json' ? JsonLinesLogExporter : PrettyLogExporter;
  try {
    return new Exporter({ destination: file });
  } catch (error) {
    if (file === undefined) throw error;
    const { message } = ((error as Error).cause ?? error) as Error;
    throw new BadVariable(
      `REQUEST_END_FILE takes the path of a file to append to, but got "${file}" (${message}).`,
    );
  }
}
