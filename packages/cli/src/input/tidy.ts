import { createWriteStream } from 'node:fs';
import { pipeline } from 'node:stream/promises';
import { Failure, messageOf } from '../failure.js';
import { durationOf, EVENT } from '../spec.js';
import { warn } from '../terminal/output.js';
import { type Entry, readEntries } from './entries.js';
import type { Input } from './files.js';
import type { RequestRecord } from './record.js';
import { Skipped } from './skipped.js';

export interface TidyCopy {
  path: string;
  skippedLines: number;
  undatedRecords: number;
  longestLine: number;
}

/** Copies the records of the inputs to `path` in the one plain form that DuckDB is asked to read. */
export async function writeTidyCopy(inputs: Input[], path: string): Promise<TidyCopy> {
  const skipped = new Skipped();
  let undatedRecords = 0;
  let longestLine = 0;

  function tidy(entry: Entry): string {
    const { content } = entry;
    if (typeof content === 'string' || durationOf(content.attributes) === undefined) {
      skipped.add(typeof content === 'string' ? content : 'no-duration', entry);
      return '';
    }
    const line = toLine(content);
    if (content.time === undefined) undatedRecords++;
    longestLine = Math.max(longestLine, line.length);
    return line;
  }

  async function* lines(): AsyncGenerator<string> {
    for await (const entries of readEntries(inputs)) yield entries.map(tidy).join('');
  }

  try {
    await pipeline(lines, createWriteStream(path, { highWaterMark: 2 ** 20 }));
  } catch (error) {
    if (error instanceof Failure) throw error;
    throw new Failure('unreadable', `Cannot copy the records to ${path}: ${messageOf(error)}`);
  }
  for (const warning of skipped.warnings()) warn(warning);
  return { path, skippedLines: skipped.lines, undatedRecords, longestLine };
}

function toLine({ time, ...rest }: RequestRecord): string {
  const json = JSON.stringify({
    type: EVENT,
    timestamp: time === undefined ? null : new Date(time).toISOString(),
    ...rest,
  });
  return `${json.includes('\\ud') ? withoutHalfCharacters(json) : json}\n`;
}

/** A string cut in mid-emoji is fine JSON to Node, but DuckDB refuses the line. */
function withoutHalfCharacters(json: string): string {
  return json.replace(/\\(?:ud[89a-f]..|.)/g, (found) => (found.length > 2 ? '\ufffd' : found));
}
